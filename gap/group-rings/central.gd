#! @Chapter Shoda pairs, idempotents and codes
#! @Section Central idempotents

#! @Arguments FG
#! @Returns the list of the primitive central idempotents of <A>FG</A>
#! @Description
#! They are sorted by the degree of their characters, and then by that of the character field over
#! <M>&QQ;</M>. The characters come from Clifford descent (<Ref Subsect="Subsection_Descent"/>),
#! so &GAP; computes no character table.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(3);;
#! gap> Last(PrimitiveCentralIdempotentsByCharacterTable(GroupRing(Rationals, G)));
#! (2/3)*()+(-1/3)*(1,2,3)+(-1/3)*(1,3,2)
#! gap> List([Rationals, CF(5), GF(7), GF(49)], F -> Length(
#! >      PrimitiveCentralIdempotentsByCharacterTable(GroupRing(F, SL(2, 5)))));
#! [ 7, 9, 7, 9 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("PrimitiveCentralIdempotentsByCharacterTable");

#! @BeginGroup PrimitiveCentralIdempotentsBySPGroup
#! @Arguments FG
#! @Returns a list of primitive central idempotents of <A>FG</A>
#! @Description
#! Those of the list above whose characters are induced from a Shoda pair, from a strong one, or from an
#! extremely strong one.
#! @BeginExampleSession
#! gap> QG := GroupRing(Rationals, SmallGroup(48, 28));;
#! gap> List([PrimitiveCentralIdempotentsByCharacterTable,
#! >          PrimitiveCentralIdempotentsBySP,
#! >          PrimitiveCentralIdempotentsByStrongSP,
#! >          PrimitiveCentralIdempotentsByESSP], find -> Length(find(QG)));
#! [ 7, 6, 5, 3 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("PrimitiveCentralIdempotentsBySP");
#! @Arguments FG
Common@.DeclareGlobalFunction("PrimitiveCentralIdempotentsByStrongSP");
#! @Arguments FG
Common@.DeclareGlobalFunction("PrimitiveCentralIdempotentsByESSP");
#! @EndGroup

#! @BeginGroup IsCompleteSetOfOrthogonalIdempotentsGroup
#! @Arguments R, list
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether the members of <A>list</A>, none of which may be zero, are orthogonal idempotents with the
#! sum 1. <A>R</A> is any ring with one; in a group algebra the kernel does the products. The second
#! function also asks that they be the primitive central idempotents.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(3);; QG := GroupRing(Rationals, G);;
#! gap> e := AverageSum(QG, Group((1,2)));;
#! gap> IsCompleteSetOfOrthogonalIdempotents(QG, [e, One(QG) - e]);
#! true
#! gap> IsCompleteSetOfPCIs(QG, [e, One(QG) - e]);
#! false
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsCompleteSetOfOrthogonalIdempotents");
#! @Arguments FG, list
Common@.DeclareGlobalFunction("IsCompleteSetOfPCIs");
#! @EndGroup
