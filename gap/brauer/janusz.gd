#! @Chapter The classical route
#! @Section Cyclic cyclotomic algebras

#! @BeginGroup LocalIndicesOfCyclicCyclotomicAlgebraGroup
#! @Arguments A
#! @Returns all local indices above 1, or one local index
#! @Description
#! Janusz's norm tests, for a list <C>[r, F, n, [a, b, c]]</C>. The index at infinity is 2 if
#! <M>F</M> is real and <M>\zeta^c = -1</M>. That at 2 is 2 if 4 divides <M>n</M>, <M>\zeta^c</M>
#! has even order, and <M>F</M> has odd local degree. At an odd prime <A>p</A>, it is the order of
#! the <M>p'</M>-part of <M>\zeta^c</M> modulo the local norms.
#! @BeginExampleSession
#! gap> LocalIndicesOfCyclicCyclotomicAlgebra([1, Rationals, 6, [2, 5, 3]]);
#! [ [ 3, 2 ], [ infinity, 2 ] ]
#! gap> A := [1, NF(8, [1, 7]), 8, [2, 7, 4]];;
#! gap> [LocalIndexAtInfty(A), LocalIndexAtTwo(A)];
#! [ 2, 1 ]
#! gap> LocalIndexAtOddP([1, CF(4), 20, [4, 13, 15]], 5);
#! 4
#! @EndExampleSession
Common@.DeclareGlobalFunction("LocalIndicesOfCyclicCyclotomicAlgebra");
#! @Arguments A
Common@.DeclareGlobalFunction("LocalIndexAtInfty");
#! @Arguments A
Common@.DeclareGlobalFunction("LocalIndexAtTwo");
#! @Arguments A, p
Common@.DeclareGlobalFunction("LocalIndexAtOddP");
#! @EndGroup
