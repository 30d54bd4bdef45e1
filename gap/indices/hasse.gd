#! @Chapter Schur indices
#! @Section Hasse invariants

#! @Arguments x[, F]
#! @Returns a list of pairs <M>[p, [i_1, \ldots, i_g]]</M>
#! @Description
#! The invariants, each a rational in <M>[0, 1)</M>, at the <M>g</M> primes of the centre above
#! <M>p</M>. They identify the division algebra. The primes <M>p</M> rise, with <K>infinity</K>
#! last, and one whose invariants are all 0 is left out. Section <Ref Sect="Section_Conventions"/>
#! fixes their sign, and the order of the primes above <M>p</M>.
#! @BeginExampleSession
#! gap> HasseInvariants([1, CF(4), 20, [4, 13, 5]]);
#! [ [ 5, [ 3/4, 1/4 ] ] ]
#! gap> HasseInvariants(QuaternionAlgebra(Field(Sqrt(2)), -1, Sqrt(2)));
#! [ [ 2, [ 1/2 ] ], [ infinity, [ 0, 1/2 ] ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("HasseInvariants");

#! @Arguments K, p
#! @Returns a rising list of positive integers
#! @Description
#! The <M>t</M> for which the invariants of an algebra with centre <A>K</A> are those at
#! <M>\sigma_t(P)</M>, where <M>P</M> is the standard prime
#! (<Ref Subsect="Subsection_StandardPrime"/>) above <A>p</A>, which may be
#! <K>infinity</K>.
#! @BeginExampleSession
#! gap> HasseInvariantLabels(CF(7), 2);
#! [ 1, 3 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("HasseInvariantLabels");

#! @Arguments x, y
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! Whether two objects with one centre have the same division algebra over it. Different centres
#! are an error. An entry of <Ref Func="WedderburnDecompositionWithDivAlgParts"/> determines its
#! algebra only up to index 2.
#! @BeginExampleSession
#! gap> A := [1, CF(3), 273, [[6, 157, 91], [12, 106, 91]], [[0]]];;
#! gap> B := [1, CF(3), 273, [[6, 157, 91], [12, 106, 182]], [[0]]];;
#! gap> LocalSchurIndices(A) = LocalSchurIndices(B);
#! true
#! gap> IsBrauerEquivalent(A, B);
#! false
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsBrauerEquivalent");
