#! @Chapter Group algebras
#! @Section Fields from AlgebraicExtension
#! @SectionLabel Extensions
#! <A>F</A> may be any number field from <C>AlgebraicExtension</C>: abelian or not, built in one step or
#! in several, on the rationals or on a field of cyclotomics. This needs PARI/GP. It holds for the
#! functions of this chapter, for <Ref Func="WedderburnDecomposition"/> and
#! <Ref Func="WedderburnDecompositionAsSCAlgebras"/>, and for the primitive central idempotents.
#!
#! The centre of a component is <A>F</A> itself, or else an <C>AlgebraicExtension</C> of <A>F</A>, of degree at
#! most 400. The primes above <M>p</M> may differ, and <M>m_p</M> is the least common multiple of their indices.
#! @BeginExampleSession
#! gap> t := Indeterminate(Rationals);; G := DicyclicGroup(12);;
#! gap> F := AlgebraicExtension(Rationals, t ^ 3 - 2);;
#! gap> entries := WedderburnDecompositionWithDivAlgParts(GroupRing(F, G));;
#! gap> entries[1] = [1, F] and LeftActingDomain(entries[3][2]) = F;
#! true
#! gap> LocalSchurIndices(entries[5]);
#! [ [ 3, 2 ], [ infinity, 2 ] ]
#! @EndExampleSession
#! In a string, an abelian centre has the name of its copy among the cyclotomics, if its conductor is within
#! the limit for numbers. Otherwise <A>F</A> is named by a polynomial, and <C>F * K</C> is its compositum with an
#! abelian field <C>K</C>.
#! @BeginExampleSession
#! gap> WedderburnDecompositionString(F, CyclicGroup(4));
#! "2 Q[x]/(x^3-2) + Q[x]/(x^3-2) * Q(i)"
#! gap> F := AlgebraicExtension(Rationals, t ^ 2 - 5 * t - 1);;
#! gap> WedderburnDecompositionString(F, QuaternionGroup(8));
#! "4 Q(sqrt(29)) + H(Q(sqrt(29)))"
#! @EndExampleSession
#! The values of characters, and the roots of unity in a list from <Ref Func="WedderburnDecompositionInfo"/>,
#! are cyclotomics. Where <A>F</A> has a part in common with them, one identification is chosen, which fixes
#! the cyclotomics that <A>F</A> was built on. For an abelian field it depends on <A>F</A> alone.
#!
#! An entry or a list with such a centre can be given to <Ref Func="SchurIndex"/> and
#! <Ref Func="LocalSchurIndices"/>, with no further field. A list can also be given to
#! <Ref Func="LocalIndicesOfCyclotomicAlgebra"/> and <Ref Func="CyclotomicAlgebraWithDivAlgPart"/>. For
#! other questions, take the algebra from <Ref Func="WedderburnDecomposition"/>.
