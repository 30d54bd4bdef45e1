#! @Chapter The classical route
#! @ChapterLabel Classical
#! The methods of <Cite Key="Herman"/> are a second way to the local indices, which shares no local
#! formula with the default one. The option <C>route := "classical"</C> selects it, for the
#! components of a group algebra, for characters and for cyclotomic algebras. It is slower, and
#! serves as a check. Section <Ref Sect="Section_ClassicalMethods"/> gives its steps.
#! @BeginExampleSession
#! gap> A := [1, Rationals, 20, [[2, 11, 0], [4, 3, 0]], [[5]]];;
#! gap> LocalIndicesOfCyclotomicAlgebra(A : route := "classical");
#! [ [ 2, 2 ], [ 5, 2 ] ]
#! @EndExampleSession

#! @Section Cyclotomic reciprocity

#! @BeginGroup PPartOfNGroup
#! @Arguments n, p
#! @Returns the largest power of the prime <A>p</A> that divides <A>n</A>; its cofactor
#! @Description
#! @BeginExampleSession
#! gap> [PPartOfN(2275, 5), PDashPartOfN(2275, 5)];
#! [ 25, 91 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("PPartOfN");
#! @Arguments n, p
Common@.DeclareGlobalFunction("PDashPartOfN");
#! @EndGroup

#! @Arguments F, n, p
#! @Returns the largest subextension of <M>F(\zeta_n)/F</M> in which the primes above <A>p</A> split completely
#! @Description
#! @BeginExampleSession
#! gap> PSplitSubextension(Rationals, 60, 5);
#! GaussianRationals
#! @EndExampleSession
Common@.DeclareGlobalFunction("PSplitSubextension");

#! @BeginGroup RamificationIndexAtPGroup
#! @Arguments F, n, p
#! @Returns the numbers <M>e</M>, <M>f</M> and <M>g</M> of a prime above <A>p</A> in <M>F(\zeta_n)/F</M>
#! @Description
#! @BeginExampleSession
#! gap> List([RamificationIndexAtP, ResidueDegreeAtP, SplittingDegreeAtP],
#! >         degree -> degree(CF(12), 120, 5));
#! [ 4, 1, 2 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("RamificationIndexAtP");
#! @Arguments F, n, p
Common@.DeclareGlobalFunction("ResidueDegreeAtP");
#! @Arguments F, n, p
Common@.DeclareGlobalFunction("SplittingDegreeAtP");
#! @EndGroup
