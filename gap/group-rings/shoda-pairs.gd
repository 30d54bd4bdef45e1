#! @Chapter Shoda pairs, idempotents and codes
#! @ChapterLabel Idempotents
#! The functions of this chapter and the next have the names and the arguments of those of
#! <Package>Wedderga</Package>. Here <A>FG</A> is the group ring of a finite group <M>G</M> over an
#! abelian number field, or over a finite field whose characteristic does not divide <M>|G|</M>.
#! Section <Ref Sect="Section_Limits"/> gives the limits on their size.
#!
#! A list from Shoda pairs is not complete if the group is not monomial in the sense asked. It says so
#! at level 1 of <Ref InfoClass="InfoSchurIndices"/>.

#! @Section Shoda pairs
#! Let <M>K</M> be normal in a subgroup <M>H</M> of <M>G</M>, with <M>H/K</M> cyclic, and let
#! <M>N</M> be the normaliser of <M>K</M>. Then <M>(H, K)</M> is a <E>Shoda pair</E> if a linear
#! character of <M>H</M> with kernel <M>K</M> induces an irreducible one of <M>G</M>. So it belongs to one
#! simple component of <M>&QQ;G</M>. It is <E>strong</E> if also <M>H</M> is normal in <M>N</M>, and the
#! idempotent of <M>&QQ;H</M> for those linear characters is orthogonal to its other conjugates. It is
#! <E>extremely strong</E> if <M>H</M> is normal in <M>G</M>.

#! @BeginGroup StrongShodaPairsGroup
#! @Arguments G
#! @Returns a list of pairs <C>[H, K]</C>
#! @Description
#! There is one pair for each component of <M>&QQ;G</M> that has a pair of that kind. They are sorted
#! by <M>[G:H]</M>, and then by <M>[H:K]</M>. Most are leaves (<Ref Subsect="Subsection_Leaf"/>)
#! of Clifford descent (<Ref Subsect="Subsection_Descent"/>). For the other
#! components an exhaustive search, which the character guides, finds a pair or proves that there is none.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(4);;
#! gap> List(StrongShodaPairs(G), pair -> List(pair, Size));
#! [ [ 24, 24 ], [ 24, 12 ], [ 12, 4 ], [ 8, 4 ], [ 8, 4 ] ]
#! gap> SetInfoLevel(InfoSchurIndices, 1);
#! gap> Length(ExtremelyStrongShodaPairs(G));
#! #I  the list is not complete (3 of 5): the group is not normally monomial
#! 3
#! gap> SetInfoLevel(InfoSchurIndices, 0);
#! @EndExampleSession
Common@.DeclareGlobalFunction("StrongShodaPairs");
#! @Arguments G
Common@.DeclareGlobalFunction("ExtremelyStrongShodaPairs");
#! @EndGroup

#! @BeginGroup IsShodaPairGroup
#! @Arguments G, H, K
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! <A>H</A> and <A>K</A> may be any subgroups of <A>G</A>.
#! @BeginExampleSession
#! gap> G := AlternatingGroup(5);; H := AlternatingGroup(4);;
#! gap> List([IsShodaPair, IsStrongShodaPair],
#! >         test -> test(G, H, DerivedSubgroup(H)));
#! [ true, false ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsShodaPair");
#! @Arguments G, H, K
Common@.DeclareGlobalFunction("IsStrongShodaPair");
#! @Arguments G, H, K
Common@.DeclareGlobalFunction("IsExtremelyStrongShodaPair");
#! @EndGroup

#! @BeginGroup IsStronglyMonomialGroup
#! @Arguments G
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether each component of <M>&QQ;G</M> has a strong pair, or an extremely strong one. The answer
#! needs no pairs, at any order, for a group that is not solvable, for a metabelian one and, in the
#! first function, for one that is abelian-by-supersolvable.
#! @BeginExampleSession
#! gap> List([SymmetricGroup(4), SL(2, 3)], IsStronglyMonomial);
#! [ true, false ]
#! gap> List([SymmetricGroup(4), AlternatingGroup(4)], IsNormallyMonomial);
#! [ false, true ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsStronglyMonomial");
#! @Arguments G
Common@.DeclareGlobalFunction("IsNormallyMonomial");
#! @EndGroup

#! @Arguments G, H, K
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! For a strong Shoda pair, whether <M>H/K</M> has a complement in <M>N/K</M>. That is when its crossed
#! product has the factor set 1 for some choice of coset representatives.
#! @BeginExampleSession
#! gap> List([DihedralGroup(16), QuaternionGroup(16)], function(G)
#! >      local pair;
#! >      pair := Last(StrongShodaPairs(G));
#! >      return IsTwistingTrivial(G, pair[1], pair[2]);
#! >    end);
#! [ true, false ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsTwistingTrivial");
