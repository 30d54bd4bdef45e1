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

#! @BeginGroup SimpleAlgebraByStrongSPGroup
#! @Arguments FG, H, K[, C]
#! @Returns an algebra, or the list that describes it
#! @Description
#! The component of a strong Shoda pair. Over the rationals, it is the matrices of size <M>[G:N]</M> over
#! the crossed product of <M>&QQ;(\zeta_n)</M> by <M>N/H</M>, for <M>n = [H:K]</M> and the normaliser
#! <M>N</M> of <M>K</M>, whether that is split or not. A finite field needs a cyclotomic class <A>C</A>,
#! as in <Ref Func="PrimitiveIdempotentsByStrongSP"/>, and the list is then <C>[r, q]</C>. The test of the
#! pair costs little, so the <C>NC</C> forms make it too.
#! @BeginExampleSession
#! gap> G := Group((1,2,3,4,5,6,7), (2,3,5)(4,7,6));;
#! gap> H := DerivedSubgroup(G);; K := TrivialSubgroup(G);;
#! gap> SimpleAlgebraByStrongSPInfo(GroupRing(Rationals, G), H, K);
#! [ 1, NF(7,[ 1, 2, 4 ]), 7, [ [ 3, 2, 0 ] ], [  ] ]
#! gap> SimpleAlgebraByStrongSP(GroupRing(GF(5), G), H, K, 1);
#! ( GF(5^2)^[ 3, 3 ] )
#! @EndExampleSession
Common@.DeclareGlobalFunction("SimpleAlgebraByStrongSP");
#! @Arguments FG, H, K[, C]
Common@.DeclareGlobalFunction("SimpleAlgebraByStrongSPNC");
#! @Arguments FG, H, K[, C]
Common@.DeclareGlobalFunction("SimpleAlgebraByStrongSPInfo");
#! @Arguments FG, H, K[, C]
Common@.DeclareGlobalFunction("SimpleAlgebraByStrongSPInfoNC");
#! @EndGroup
