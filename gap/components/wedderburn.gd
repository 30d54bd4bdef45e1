#! @Chapter Group algebras
#! @ChapterLabel GroupAlgebras
#! In this chapter <A>G</A> is a finite group, in any representation, and <A>F</A> is a number
#! field, or a finite field of order prime to <M>|G|</M>, however it was built. Section
#! <Ref Sect="Section_Extensions"/> is about number fields from <C>AlgebraicExtension</C>. A group ring
#! <A>FG</A> may stand for the pair. The rational components are kept with the group, so a second
#! question about it costs little.

#! @Section The Wedderburn decomposition
#! The functions of this section also take an ordinary character table in place of a group. If the
#! table leaves a local index open (<Ref Subsect="Subsection_Open"/>), the error names the
#! character. Section <Ref Sect="Section_Tables"/> says how to settle it.
#! @BeginExampleSession
#! gap> WedderburnDecompositionString(Rationals, CharacterTable("A5"));
#! "Q + M_3(Q(sqrt(5))) + M_4(Q) + M_5(Q)"
#! gap> monster := CharacterTable("M");;
#! gap> Length(WedderburnDecompositionWithDivAlgParts(Rationals, monster));
#! 172
#! @EndExampleSession

#! @Arguments F, G
#! @Returns a list with one entry for each simple component of <A>FG</A>
#! @Description
#! The entry <C>[r, K]</C> stands for the <M>r \times r</M> matrices over the field <M>K</M>. For
#! matrices over a division algebra, a record takes the place of <M>K</M>. Its <C>LocalIndices</C>
#! are the pairs <M>[p, m_p]</M> with <M>m_p > 1</M>, by rising <M>p</M>, with <K>infinity</K> last.
#!
#! The entries are sorted by the degree of the component, then by the degree, conductor and
#! stabiliser (<Ref Subsect="Subsection_Stabiliser"/>) of the centre,
#! then by local indices. So isomorphic groups give equal lists. Over a
#! finite field, the result is that of <Ref Func="WedderburnDecompositionInfo"/>.
#! @BeginExampleSession
#! gap> WedderburnDecompositionWithDivAlgParts(Rationals, QuaternionGroup(8));
#! [ [ 1, Rationals ], [ 1, Rationals ], [ 1, Rationals ], [ 1, Rationals ],
#!   [ 1,
#!       rec( Center := Rationals, DivAlg := true,
#!           LocalIndices := [ [ 2, 2 ], [ infinity, 2 ] ], SchurIndex := 2 ) ] ]
#! gap> FG := GroupRing(CF(4), QuaternionGroup(8));;
#! gap> WedderburnDecompositionWithDivAlgParts(FG);
#! [ [ 1, GaussianRationals ], [ 1, GaussianRationals ],
#!   [ 1, GaussianRationals ], [ 1, GaussianRationals ],
#!   [ 2, GaussianRationals ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("WedderburnDecompositionWithDivAlgParts");

#! @Arguments F, G, H
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Decides whether <A>FG</A> and <A>FH</A> are isomorphic as <A>F</A>-algebras. It compares Hasse
#! invariants, and matches components through the automorphisms of their centres that fix <A>F</A>.
#! Tables suffice if the local indices differ, or if none is above 2.
#! @BeginExampleSession
#! gap> List([Rationals, Field(Sqrt(-7)), CF(4)],
#! >      F -> IsIsomorphicGroupAlgebra(F, DihedralGroup(8), QuaternionGroup(8)));
#! [ false, false, true ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsIsomorphicGroupAlgebra");
