#! @Chapter Algebras
#! @Section Structure constants

#! @BeginGroup CyclotomicAlgebraAsSCAlgebraGroup
#! @Arguments A
#! @Returns an algebra over its centre; for the last function, a list of them
#! @Description
#! The algebra has the full dimension, matrices included. A split component is a field or a full
#! matrix algebra, and any other is given by structure constants. <C>IsDivisionRing</C> is <K>true</K>
#! exactly for the division algebras.
#!
#! If the size <M>r</M> in <A>A</A> is a fraction, the functions look for a smaller crossed product,
#! or a quaternion algebra as from <Ref Func="AsQuaternionAlgebra"/>,
#! in the class. Failing that, the first one
#! builds the division algebra from its Hasse invariants, with PARI/GP, and the other two compute in
#! the group.
#!
#! <A>F</A> may be a finite field, and <A>A</A> a pair <C>[r, q]</C> from
#! <Ref Func="WedderburnDecompositionInfo"/>.
#! @BeginExampleSession
#! gap> CyclotomicAlgebraAsSCAlgebra([2, Rationals, 4, [2, 3, 2]]);
#! <algebra of dimension 16 over Rationals>
#! gap> SimpleComponentByCharacterAsSCAlgebra(CF(7), QuaternionGroup(8), 5);
#! <algebra of dimension 4 over CF(7)>
#! gap> QG := GroupRing(Rationals, SL(2, 3));;
#! gap> List(WedderburnDecompositionAsSCAlgebras(QG), Dimension);
#! [ 1, 2, 4, 4, 9 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("CyclotomicAlgebraAsSCAlgebra");
#! @Arguments F, G, chi
Common@.DeclareGlobalFunction("SimpleComponentByCharacterAsSCAlgebra");
#! @Arguments FG
Common@.DeclareGlobalFunction("WedderburnDecompositionAsSCAlgebras");
#! @EndGroup
