#! @Chapter Group algebras
#! @Section The Wedderburn decomposition

#! @Arguments F, G[, form]
#! @Returns a string
#! @Description
#! The decomposition on one line. <C>M_r(X)</C> is a matrix ring, <C>H(K)</C> is Hamilton's algebra
#! <M>(-1, -1)</M> over <M>K</M>, and <C>D(K; ...)</C> is a division algebra with the local indices
#! shown. Past index 2, two different algebras can have the same local indices; see
#! <Ref Func="HasseInvariants"/>. A field with no usual name is <C>NF(n,l)</C>, which the units in
#! <C>l</C> fix. If <A>form</A> is <C>"latex"</C>, the string is for a formula in LaTeX.
#! @BeginExampleSession
#! gap> WedderburnDecompositionString(Rationals, QuaternionGroup(8));
#! "4 Q + H(Q)"
#! gap> WedderburnDecompositionString(Rationals, DicyclicGroup(12));
#! "2 Q + Q(i) + M_2(Q) + D(Q; m_3=2, m_inf=2)"
#! gap> WedderburnDecompositionString(GF(3), QuaternionGroup(8));
#! "4 GF(3) + M_2(GF(3))"
#! gap> G := SymmetricGroup(3);;
#! gap> Print(WedderburnDecompositionString(Rationals, G, "latex"), "\n");
#! 2\,\mathbb{Q} \oplus M_{2}(\mathbb{Q})
#! @EndExampleSession
Common@.DeclareGlobalFunction("WedderburnDecompositionString");
