#! @Chapter The classical route
#! @Section Defect groups

#! @BeginGroup DefectGroupsOfPBlockGroup
#! @Arguments G, chi, p
#! @Returns a conjugacy class of subgroups; the defect <M>d</M>
#! @Description
#! The defect groups of the <A>p</A>-block of <A>chi</A>, found from a defect class. Their order is
#! <M>p^d</M>.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(5);; chi := First(Irr(G), chi -> chi[1] = 4);;
#! gap> CycleStructurePerm(Representative(DefectGroupsOfPBlock(G, chi, 2)).1);
#! [ 1 ]
#! gap> DefectOfCharacterAtP(G, chi, 2);
#! 1
#! @EndExampleSession
Common@.DeclareGlobalFunction("DefectGroupsOfPBlock");
#! @Arguments G, chi, p
Common@.DeclareGlobalFunction("DefectOfCharacterAtP");
#! @EndGroup

#! @Arguments G, chi, p
#! @Returns a list of conjugacy classes of subgroups
#! @Description
#! The candidates of <Cite Key="Herman"/>: the subgroups of order <M>p^d</M> that are both an
#! intersection of two Sylow <A>p</A>-subgroups, and a Sylow <A>p</A>-subgroup of the centraliser of
#! a <A>p</A>-regular element. The defect groups are among them.
#! @BeginExampleSession
#! gap> List(PossibleDefectGroups(SymmetricGroup(5), 1, 2),
#! >         D -> IdGroup(Representative(D)));
#! [ [ 8, 3 ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("PossibleDefectGroups");

#! @Arguments G, c, p
#! @Returns a Sylow <A>p</A>-subgroup of the centraliser of an element of <C>ConjugacyClasses(<A>G</A>)[<A>c</A>]</C>
#! @Description
#! @BeginExampleSession
#! gap> Size(DefectGroupOfConjugacyClassAtP(SymmetricGroup(5), 1, 2));
#! 8
#! @EndExampleSession
Common@.DeclareGlobalFunction("DefectGroupOfConjugacyClassAtP");
