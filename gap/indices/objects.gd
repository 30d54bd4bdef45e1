#! @Chapter Schur indices
#! @Section Algebras as objects
#! @SectionLabel Objects
#! These &GAP; objects can stand for <A>x</A>. Any other algebra gets an error, which says that it is
#! not simple, or lists what is supported.
#! * Each algebra that the package builds.
#! * A number field or a finite field, and a full matrix algebra over one.
#! * A simple algebra of dimension 4 over a centre that is abelian over the rationals.
#! * A simple algebra over a finite field.
#! * A simple algebra of matrices whose size shows that it is split.
#!
#! The last three may be given by matrices, by structure constants, or as a subalgebra or an ideal of
#! another algebra, over any subfield of the centre. The package reads them from their
#! multiplication.
#! @BeginExampleSession
#! gap> A := Algebra(Rationals, [[[E(4), 0], [0, -E(4)]], [[0, 1], [-1, 0]]]);;
#! gap> LocalSchurIndices(A);
#! [ [ 2, 2 ], [ infinity, 2 ] ]
#! gap> b := Basis(QuaternionAlgebra(CF(4), -1, -1));;
#! gap> LocalSchurIndices(Algebra(Rationals, [E(4) * b[2], b[3]]));
#! [  ]
#! gap> SchurIndex(Algebra(Rationals, [[[1, 0], [0, 2]]]));
#! Error, the algebra is not simple: its centre is not a field
#! @EndExampleSession
#! A centre may be a field in its own right, and not one of cyclotomics. That is so for an algebra
#! over <C>AlgebraicExtension(Rationals, f)</C>, and for rational structure constants with a larger
#! centre. Then PARI/GP finds a copy of it among the cyclotomics. Local indices are the same for
#! each copy, but the order of the Hasse invariants is not. A centre whose conductor is past the limit
#! for numbers is refused at once.
#! * Algebras over one <C>AlgebraicExtension</C> share one copy of it, and are compared over it.
#! * Where a choice remains, <Ref Func="HasseInvariants"/> gives the least list.
#! * <Ref Func="IsBrauerEquivalent"/> then asks whether some choice makes the classes equal.
#! * A tensor product that depends on the choice is an error.

#! @Section Other fields of scalars
#! @SectionLabel Scalars
#! For an index or a local index, <A>F</A> may be any number field, from <C>AlgebraicExtension</C> in
#! one step or in several. Its local degrees come from PARI/GP, and no discriminant is factored. The
#! primes above <M>p</M> may then differ, and <M>m_p</M> is the least common multiple of their
#! indices. <Ref Func="HasseInvariants"/> needs an abelian field of cyclotomics.
#! @BeginExampleSession
#! gap> G := QuaternionGroup(8);; chi := First(Irr(G), chi -> chi[1] = 2);;
#! gap> t := Indeterminate(Rationals);;
#! gap> List([t ^ 3 - 2, t ^ 4 - t + 2, t ^ 4 + 2],
#! >      f -> LocalSchurIndices(chi, AlgebraicExtension(Rationals, f)));
#! [ [ [ 2, 2 ], [ infinity, 2 ] ], [ [ 2, 2 ] ], [  ] ]
#! gap> SchurIndex(chi, GF(3));
#! 1
#! @EndExampleSession
#! Such a field can have several composita with the centre. They agree for a character and for a
#! cyclotomic algebra. If they disagree for another algebra, that is an error; build <A>F</A> as an
#! extension of the centre, or of the field over which the algebra was built.
#!
#! Over a finite field, however it was built, each index is 1. A character must have a simple
#! component there, so the characteristic must not divide <M>|G|/\chi(1)</M>.
