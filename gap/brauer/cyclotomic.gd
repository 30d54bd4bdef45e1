#! @Chapter Algebras
#! @ChapterLabel Algebras

#! @Section Algebras as lists
#! @SectionLabel Lists
#! A <E>cyclotomic algebra</E> is a crossed product of <M>F(\zeta)/F</M>, for <M>\zeta = </M>
#! <C>E(n)</C>, whose factor set consists of powers of <M>\zeta</M>. The <M>r \times r</M> matrices
#! over it are written in one of three ways.
#! * <C>[r, F]</C>, for matrices over <M>F</M> itself.
#! * <C>[r, F, n, [a, b, c]]</C>, with one generator.
#! * <C>[r, F, n, [[a1, b1, c1], ...], [[d12, d13, ...], [d23, ...], ...]]</C>, with any number.
#!
#! The generators act on the right, as everything in &GAP; does:
#! <Display>u_i^{-1} \zeta u_i = \zeta^{b_i}, \qquad u_i^{a_i} = \zeta^{c_i}, \qquad
#! u_j u_i = u_i u_j \zeta^{d_{ij}} \quad (i &lt; j).</Display>
#! The Galois group of <M>F(\zeta)/F</M> must be the direct product of the groups
#! <M>\langle b_i \rangle</M>, of orders <M>a_i</M>, and the relations must not contradict each
#! other. Every function checks that. <M>F</M> need not lie in <C>CF(n)</C>, exponents need not be
#! reduced, and <M>r</M> may be a fraction.
#!
#! A <E>cyclic algebra</E> <C>[K, L, [a], b]</C> has <M>u x = \sigma_b(x) u</M> for <M>x</M> in
#! <M>L</M>, and <M>u^{[L:K]} = a</M>. Here <M>L</M> is abelian over the rationals and cyclic over
#! <M>K</M>, <M>\sigma_b</M> raises roots of unity to the power <M>b</M>, and <M>a</M> is any
#! non-zero element of <M>K</M>. In <C>[K, L, [a]]</C>, <M>b</M> is the least positive integer for
#! which <M>\sigma_b</M> generates the Galois group.

#! @Section Cyclotomic algebras

#! @Arguments A
#! @Returns the degree of <A>A</A>, the square root of its dimension over its centre
#! @Description
#! @BeginExampleSession
#! gap> RootOfDimensionOfCyclotomicAlgebra(
#! >      [3, Rationals, 12, [[2, 5, 3], [2, 7, 0]], [[3]]]);
#! 12
#! @EndExampleSession
Common@.DeclareGlobalFunction("RootOfDimensionOfCyclotomicAlgebra");

#! @BeginGroup GlobalSplittingOfCyclotomicAlgebraGroup
#! @Arguments A
#! @Returns a list for an isomorphic algebra
#! @Description
#! Rescales the generators by roots of unity, and splits off matrices, until no smaller <M>n</M> can
#! be reached that way. The exponents that remain are as small as possible. The second function
#! returns <K>fail</K> instead, unless that leaves fewer generators.
#! @BeginExampleSession
#! gap> A := [1, Rationals, 20, [[2, 11, 0], [4, 3, 10]], [[0]]];;
#! gap> B := GlobalSplittingOfCyclotomicAlgebra(A);
#! [ 2, Rationals, 10, [ 4, 3, 5 ] ]
#! gap> ReducingCyclotomicAlgebra(B);
#! fail
#! @EndExampleSession
Common@.DeclareGlobalFunction("GlobalSplittingOfCyclotomicAlgebra");
#! @Arguments A
Common@.DeclareGlobalFunction("ReducingCyclotomicAlgebra");
#! @EndGroup
