#! @Chapter Schur indices
#! @Section Algebras as objects
#! @SectionLabel Objects
#! Any simple algebra of finite dimension over a number field or a finite field can stand for <A>x</A>,
#! and so can such a field. Chapter <Ref Chap="Chapter_AnyAlgebra"/> says how it is read.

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
