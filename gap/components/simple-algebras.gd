#! @Chapter Components as crossed products
#! @ChapterLabel CrossedProducts
#! @Section Simple components

#! @BeginGroup WedderburnDecompositionGroup
#! @Arguments FG
#! @Returns a list of algebras; one algebra
#! @Description
#! The algebras that <Ref Func="WedderburnDecompositionInfo"/> and <Ref
#! Func="SimpleAlgebraByCharacterInfo"/> describe. Each is a field, a crossed product of
#! <M>K(\zeta_n)</M> by its Galois group over <M>K</M>, or the full matrix algebra over one of these. A
#! split component is never a crossed product. If the matrix size <M>r</M> is a fraction, the entry is the
#! pair <C>[r, A]</C> for the crossed product <C>A</C>. <Ref Func="SchurIndex"/> and <Ref
#! Func="HasseInvariants"/> take each entry. A field and a group may stand for <A>FG</A> in the first
#! function.
#! @BeginExampleSession
#! gap> parts := WedderburnDecomposition(GroupRing(Rationals, SL(2, 3)));
#! [ Rationals, CF(3),
#!   <crossed product with center Rationals over GaussianRationals of a group of \
#! size 2>, ( CF(3)^[ 2, 2 ] ), ( Rationals^[ 3, 3 ] ) ]
#! gap> List(parts, SchurIndex);
#! [ 1, 1, 2, 1, 1 ]
#! gap> WedderburnDecomposition(GF(2), CyclicGroup(5));
#! [ ( GF(2)^[ 1, 1 ] ), ( GF(2^4)^[ 1, 1 ] ) ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("WedderburnDecomposition");
#! @Arguments FG, chi
Common@.DeclareGlobalFunction("SimpleAlgebraByCharacter");
#! @EndGroup
