#! @Chapter Algebras
#! @Section Quaternion algebras
#! The entries <M>a</M> and <M>b</M> may be of any size, but their norms must be factored. If
#! neither <M>K(\sqrt{a})</M> nor <M>K(\sqrt{b})</M> is abelian over the rationals, the Hilbert
#! symbols come from PARI/GP, and the program <C>gp</C> must be on the <C>PATH</C>.

#! @BeginGroup LocalIndicesOfRationalQuaternionAlgebraGroup
#! @Arguments A
#! @Returns a list of local indices; for the last function, whether it is not empty
#! @Description
#! <A>A</A> is a quaternion algebra, over the rationals or over any abelian number field, in any
#! form of Section <Ref Sect="Section_Objects"/>. <A>a</A> and <A>b</A> are non-zero rationals, the
#! entries of one.
#! @BeginExampleSession
#! gap> A := QuaternionAlgebra(Rationals, -30, -15);;
#! gap> LocalIndicesOfRationalQuaternionAlgebra(A);
#! [ [ 5, 2 ], [ infinity, 2 ] ]
#! gap> LocalIndicesOfRationalSymbolAlgebra(-3, 2/25);
#! [ [ 2, 2 ], [ 3, 2 ] ]
#! gap> IsRationalQuaternionAlgebraADivisionRing(A);
#! true
#! @EndExampleSession
Common@.DeclareGlobalFunction("LocalIndicesOfRationalQuaternionAlgebra");
#! @Arguments a, b
Common@.DeclareGlobalFunction("LocalIndicesOfRationalSymbolAlgebra");
#! @Arguments A
Common@.DeclareGlobalFunction("IsRationalQuaternionAlgebraADivisionRing");
#! @EndGroup

#! @Arguments L, M
#! @Returns the local indices of a tensor product
#! @Description
#! <A>L</A> and <A>M</A> are the local indices, at most 2, of two algebras with one centre. In each,
#! the primes above one rational prime must share their index, as they do over the rationals.
#! @BeginExampleSession
#! gap> LocalIndicesOfTensorProductOfQuadraticAlgs([[2, 2], [3, 2]],
#! >                                               [[2, 2], [infinity, 2]]);
#! [ [ 3, 2 ], [ infinity, 2 ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("LocalIndicesOfTensorProductOfQuadraticAlgs");
