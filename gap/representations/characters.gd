#! @Chapter Representations over the least field
#! @ChapterLabel Modules
#! The Schur index says over how small a field a representation can be written. This chapter writes
#! it there. The matrices are also a proof, which anyone can check, that the index is no larger.
#!
#! <A>F</A> is an abelian number field, by default the rationals, or a finite field whose characteristic
#! does not divide the order of the group, or <M>|G|/\chi(1)</M> for one character
#! (Section <Ref Sect="Section_FiniteModules"/>). <A>chi</A> is an irreducible
#! character, and <M>m</M> is its index over <A>F</A>. Section <Ref Sect="Section_ModuleMethods"/> has
#! the methods, and Chapter <Ref Chap="Chapter_Limits"/> the limits and the speed.
#!
#! An abelian field may come from <C>AlgebraicExtension</C> (Section <Ref Sect="Section_Extensions"/>). Matrices
#! and elements of group rings then have their entries in <A>F</A>. Characters keep their values among the
#! cyclotomics, in the copy of <A>F</A> there.

#! @Section Characters and fields

#! @Arguments G[, F]
#! @Returns the characters of the irreducible <A>F</A><A>G</A>-modules
#! @Description
#! Each is the sum of the conjugates of an irreducible character over <A>F</A>, times its index. They
#! come in the order of their first constituents in <C>Irr(<A>G</A>)</C>. <A>G</A> is a group, or an
#! ordinary character table that settles the indices (Section <Ref Sect="Section_Tables"/>).
#!
#! Each function that takes a character and the field <A>F</A> also takes one of these, and treats it as
#! its first constituent.
#! @BeginExampleSession
#! gap> List(IrreducibleCharactersOverField(CharacterTable("2.A5")), Degree);
#! [ 1, 6, 4, 5, 8, 8, 12 ]
#! gap> List(IrreducibleCharactersOverField(CharacterTable("2.A5"), CF(4)),
#! >         Degree);
#! [ 1, 6, 4, 5, 4, 4, 6 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IrreducibleCharactersOverField");

#! @Arguments chi
#! @Returns an abelian number field, or <K>fail</K>
#! @Description
#! A field over which <A>chi</A> can be written, whose degree over the field of <A>chi</A> is the
#! Schur index. It has the least conductor among those that divide the exponent of the group. If none
#! of these will do, it has the least conductor of all.
#!
#! A splitting field of that degree always exists, but it need not be abelian over the rationals. The
#! result is <K>fail</K> only when that is proved.
#! @BeginExampleSession
#! gap> MinimalSplittingField(Irr(QuaternionGroup(8))[5]);
#! GaussianRationals
#! gap> List(Irr(CharacterTable("2.A5")){[6, 8, 9]}, MinimalSplittingField);
#! [ CF(5), CF(3), CF(3) ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("MinimalSplittingField");
