#! @Chapter The classical route
#! @Section Characters

#! @BeginGroup LocalIndexAtInftyByCharacterGroup
#! @Arguments F, G, chi
#! @Returns one local index of <A>chi</A> over <A>F</A>
#! @Description
#! At infinity it comes from the Frobenius-Schur indicator. At a finite prime it comes from the
#! classical route (<Ref Subsect="Subsection_Route"/>), applied to a presentation of the
#! component. Any irreducible character of any
#! finite group will do.
#! @BeginExampleSession
#! gap> G := SmallGroup(48, 15);;
#! gap> chi := First(Irr(G), chi -> IsTrivial(KernelOfCharacter(chi)));;
#! gap> LocalIndexAtInftyByCharacter(Rationals, G, chi);
#! 1
#! gap> LocalIndexAtTwoByCharacter(Rationals, G, chi);
#! 2
#! gap> LocalIndexAtOddPByCharacter(Rationals, G, chi, 3);
#! 2
#! @EndExampleSession
Common@.DeclareGlobalFunction("LocalIndexAtInftyByCharacter");
#! @Arguments F, G, chi
Common@.DeclareGlobalFunction("LocalIndexAtTwoByCharacter");
#! @Arguments F, G, chi, p
Common@.DeclareGlobalFunction("LocalIndexAtOddPByCharacter");
#! @EndGroup

#! @BeginGroup LocalIndexAtPByBrauerCharacterGroup
#! @Arguments F, G, chi, p
#! @Returns a positive integer
#! @Description
#! The first is the local index at <A>p</A>, by Benard's theorem. If the defect group is not cyclic,
#! or &GAP; lacks the Brauer table, it takes the classical route
#! (<Ref Subsect="Subsection_Route"/>) instead.
#!
#! The second is the degree by which the <A>m</A>-th Brauer character extends the residue field of
#! <M>F(\chi)</M> at <A>p</A>.
#! @BeginExampleSession
#! gap> G := SmallGroup(80, 28);;
#! gap> chi := First(Irr(G), chi -> IsTrivial(KernelOfCharacter(chi)));;
#! gap> LocalIndexAtPByBrauerCharacter(Rationals, G, chi, 5);
#! 2
#! gap> m := PositionProperty(IBr(G, 5), phi -> Conductor(phi) = 8);;
#! gap> FinFieldExt(Rationals, G, 5, chi, m);
#! 2
#! @EndExampleSession
Common@.DeclareGlobalFunction("LocalIndexAtPByBrauerCharacter");
#! @Arguments F, G, p, chi, m
Common@.DeclareGlobalFunction("FinFieldExt");
#! @EndGroup

#! @Arguments G
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether <A>G</A> is <M>Q_8</M>, or a group of type <M>(Q_8, q)</M> or <M>(QD, q)</M> whose
#! faithful characters have local index 2 at 2 (Section <Ref Sect="Section_ClassicalMethods"/>).
#! @BeginExampleSession
#! gap> Filtered([1 .. 52], n -> IsDyadicSchurGroup(SmallGroup(48, n)));
#! [ 15, 16, 40, 41 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsDyadicSchurGroup");
