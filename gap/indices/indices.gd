#! @Chapter Schur indices
#! @ChapterLabel Indices
#! The functions of this chapter take an object <A>x</A> of one of these kinds.
#! * An irreducible character. It stands for its simple component, whose centre is its field.
#! * A character from <Ref Func="IrreducibleCharactersOverField"/>, for the field <A>F</A> of the question.
#!   It stands for its first constituent.
#! * A cyclotomic algebra or a cyclic algebra, as a list (Section <Ref Sect="Section_Lists"/>).
#! * An entry of a decomposition, from any function of Chapter <Ref Chap="Chapter_GroupAlgebras"/>.
#! * An algebra or a field as a &GAP; object (Section <Ref Sect="Section_Objects"/>).
#! * A list of these with one centre, which stands for their tensor product.
#!
#! With a further argument <A>F</A>, scalars are first extended to the compositum of <A>F</A> and
#! the centre. Section <Ref Sect="Section_Scalars"/> says which fields will do.

#! @Section Global and local indices

#! @BeginGroup SchurIndexGroup
#! @Arguments x[, F]
#! @Returns a positive integer
#! @Description
#! The Schur index: the degree of the division algebra in <A>x</A>, and the least common multiple of
#! its local indices. For a character of a table with no group, see Section
#! <Ref Sect="Section_Tables"/>.
#! @BeginExampleSession
#! gap> SchurIndex([1, CF(4), 20, [4, 13, 5]]);
#! 4
#! gap> SchurIndex(QuaternionAlgebra(Rationals, -1, -1), Field(Sqrt(-7)));
#! 2
#! gap> G := SL(2, 5);; chi := First(Irr(G), chi -> chi[1] = 6);;
#! gap> SchurIndex(chi);
#! 2
#! gap> SchurIndexByCharacter(CF(3), G, chi);
#! 1
#! @EndExampleSession
Common@.DeclareGlobalFunction("SchurIndex");
#! @Arguments F, G, chi
Common@.DeclareGlobalFunction("SchurIndexByCharacter");
#! @EndGroup

#! @BeginGroup LocalSchurIndicesGroup
#! @Arguments x[, F]
#! @Returns the pairs <M>[p, m_p]</M> with <M>m_p > 1</M>, by rising <M>p</M>, with <K>infinity</K> last
#! @Description
#! For a character or a cyclotomic algebra, all primes of the centre above <M>p</M> have the index
#! <M>m_p</M>. For other algebras they can differ, and <M>m_p</M> is the least common multiple.
#! @BeginExampleSession
#! gap> LocalSchurIndices([CF(4), CF(20), [2 + E(4)]]);
#! [ [ 5, 2 ] ]
#! gap> LocalIndicesOfCyclotomicAlgebra(
#! >      [1, Rationals, 12, [[2, 5, 9], [2, 7, 0]], [[9]]]);
#! [ [ 2, 2 ], [ 3, 2 ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("LocalSchurIndices");
#! @Arguments A
Common@.DeclareGlobalFunction("LocalIndicesOfCyclotomicAlgebra");
#! @EndGroup

#! @Arguments A
#! @Returns an entry as in <Ref Func="WedderburnDecompositionWithDivAlgParts"/>
#! @Description
#! Writes a cyclotomic algebra as matrices over a division algebra.
#! @BeginExampleSession
#! gap> CyclotomicAlgebraWithDivAlgPart([3/2, NF(8, [1, 7]), 10, [4, 3, 5]]);
#! [ 3,
#!   rec( Center := NF(8,[ 1, 7 ]), DivAlg := true,
#!       LocalIndices := [ [ infinity, 2 ] ], SchurIndex := 2 ) ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("CyclotomicAlgebraWithDivAlgPart");

#! @Arguments L
#! @Returns the least common multiple of the local indices in the list of pairs <A>L</A>
#! @Description
#! @BeginExampleSession
#! gap> GlobalSchurIndexFromLocalIndices([[5, 4], [7, 3]]);
#! 12
#! @EndExampleSession
Common@.DeclareGlobalFunction("GlobalSchurIndexFromLocalIndices");
