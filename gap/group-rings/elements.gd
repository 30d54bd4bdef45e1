#! @Chapter Shoda pairs, idempotents and codes
#! @Section Group rings
#! For an element <M>x</M> of any group ring, <C>x^g</C> and <C>OnPoints(x, g)</C> are its conjugate by a
#! group element, and <C>Centralizer(H, x)</C> is its centraliser in a subgroup.
#! <Index Key="Centralizer" Subkey="of a group ring element"><C>Centralizer</C></Index>

#! @Arguments RG, X
#! @Returns the sum of the set <A>X</A> of group elements, divided by its size
#! @Description
#! That size must be invertible in the ring. For a subgroup, the result is an idempotent.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(4);;
#! gap> e := AverageSum(GroupRing(Rationals, G), Group((1,2)));
#! (1/2)*()+(1/2)*(1,2)
#! gap> e ^ (2,3);
#! (1/2)*()+(1/2)*(1,3)
#! gap> Size(Centralizer(G, e));
#! 4
#! @EndExampleSession
Common@.DeclareGlobalFunction("AverageSum");

#! @BeginGroup IsSemisimpleGroupAlgebraGroup
#! @Arguments RG
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether the group is finite, and the ring is a field of characteristic 0, an abelian number field,
#! the rationals, or a finite field whose characteristic does not divide the order.
#! @BeginExampleSession
#! gap> List([GF(3), GF(5), Rationals],
#! >         F -> IsSemisimpleFiniteGroupAlgebra(GroupRing(F, SymmetricGroup(3))));
#! [ false, true, false ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsSemisimpleZeroCharacteristicGroupAlgebra");
#! @Arguments RG
Common@.DeclareGlobalFunction("IsSemisimpleANFGroupAlgebra");
#! @Arguments RG
Common@.DeclareGlobalFunction("IsSemisimpleRationalGroupAlgebra");
#! @Arguments RG
Common@.DeclareGlobalFunction("IsSemisimpleFiniteGroupAlgebra");
#! @EndGroup
