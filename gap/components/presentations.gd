#! @Chapter Group algebras
#! @Section Presentations of the components

#! @BeginGroup WedderburnDecompositionInfoGroup
#! @Arguments FG
#! @Returns a list of cyclotomic algebras
#! @Description
#! Each simple component as a list (Section <Ref Sect="Section_Lists"/>), in the order of
#! <Ref Func="WedderburnDecompositionWithDivAlgParts"/>. A split component is <C>[r, K]</C>. The
#! size <M>r</M> of another may be a fraction, since only the centre, the dimension and the Brauer
#! class are promised. Over a finite field of order prime to <M>|G|</M>, the pair <C>[r, q]</C>
#! stands for the <M>r \times r</M> matrices over the field with <M>q</M> elements.
#!
#! The two functions give the same result.
#! @BeginExampleSession
#! gap> WedderburnDecompositionInfo(GroupRing(Rationals, DicyclicGroup(12)));
#! [ [ 1, Rationals ], [ 1, Rationals ], [ 1, GaussianRationals ],
#!   [ 2, Rationals ], [ 1, Rationals, 6, [ 2, 5, 3 ] ] ]
#! gap> WedderburnDecompositionInfo(GroupRing(GF(7), AlternatingGroup(5)));
#! [ [ 1, 7 ], [ 3, 49 ], [ 4, 7 ], [ 5, 7 ] ]
#! gap> WedderburnDecompositionByCharacterDescent(Rationals, SymmetricGroup(4));
#! [ [ 1, Rationals ], [ 1, Rationals ], [ 2, Rationals ], [ 3, Rationals ],
#!   [ 3, Rationals ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("WedderburnDecompositionInfo");
#! @Arguments F, G
Common@.DeclareGlobalFunction("WedderburnDecompositionByCharacterDescent");
#! @EndGroup

#! @BeginGroup SimpleAlgebraByCharacterInfoGroup
#! @Arguments FG, chi
#! @Returns a cyclotomic algebra
#! @Description
#! The component of <A>FG</A> that belongs to <A>chi</A>. Wherever a function takes a character
#! beside its group, that may be a character, the list of its values, or its position in
#! <C>Irr(<A>G</A>)</C>. The three functions give the same result.
#! @BeginExampleSession
#! gap> G := QuaternionGroup(8);;
#! gap> SimpleAlgebraByCharacterInfo(GroupRing(Rationals, G), Irr(G)[5]);
#! [ 1, Rationals, 4, [ 2, 3, 2 ] ]
#! gap> SimpleComponentOfGroupRingByCharacter(CF(7), G, 5);
#! [ 1, CF(7), 4, [ 2, 3, 2 ] ]
#! gap> SimpleComponentByCharacterDescent(CF(3), G, 5);
#! [ 2, CF(3) ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("SimpleAlgebraByCharacterInfo");
#! @Arguments F, G, chi
Common@.DeclareGlobalFunction("SimpleComponentOfGroupRingByCharacter");
#! @Arguments F, G, chi
Common@.DeclareGlobalFunction("SimpleComponentByCharacterDescent");
#! @EndGroup

#! @Arguments F, G
#! @Returns a list of positions in <C>Irr(<A>G</A>)</C>
#! @Description
#! The first character from each class of Galois conjugates over <A>F</A>: one for each component.
#! Over a finite field, these are the orbits of its Frobenius map.
#! @BeginExampleSession
#! gap> Length(GaloisRepsOfCharacters(CF(9), SmallGroup(63, 1)));
#! 12
#! @EndExampleSession
Common@.DeclareGlobalFunction("GaloisRepsOfCharacters");
