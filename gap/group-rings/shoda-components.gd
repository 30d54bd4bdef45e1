#! @Chapter Components as crossed products
#! @Section Simple components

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
