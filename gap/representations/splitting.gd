#! @Chapter Splitting a representation
#! @ChapterLabel Splitting
#! In this chapter <A>rho</A> is a homomorphism from a finite group <M>G</M> to matrices, or a
#! matrix group. It may also be a permutation group, a homomorphism to one, or an external set. That stands for the
#! permutation module, with the matrices of <C>PermutationMat</C>. Or it is a module of an algebra: a list of square
#! matrices, or a module of &GAP;'s MeatAxe. Matrices act on rows. The work starts from the generators, so the
#! order of <M>G</M> and the number of its classes do not matter.
#!
#! An external set, a group from <C>Action</C> and an <C>ActionHomomorphism</C> act on their whole domain, fixed
#! points included. Any other permutations act on the points from 1 to the largest that is moved. A
#! degree <A>n</A> overrides both.
#!
#! <A>F</A> is an abelian number field, or a finite field of any characteristic. By default it is the field of
#! the entries or of the MeatAxe's module, and <C>Rationals</C> for permutations. Each result is checked exactly
#! on the generators. A module that is not semisimple has intertwiners and is reducible; in the other functions it
#! is an error. So are matrices that break the relations of <M>G</M>, as <C>GroupHomomorphismByImagesNC</C> allows:
#! see Section&nbsp;<Ref Sect="Section_SplittingMethods"/>.

#! @Section An example: the Petersen graph
#! The vertices of the Petersen graph are the pairs from five points, and two are adjacent if they are
#! disjoint. Its adjacency matrix commutes with <M>S_5</M>. The permutation module has three different
#! constituents, so by Schur's lemma a basis that splits the module makes the matrix diagonal.
#! @BeginExampleSession
#! gap> vertices := Combinations([1 .. 5], 2);;
#! gap> A := List(vertices, u -> List(vertices,
#! >                v -> Number([1], x -> Intersection(u, v) = [])));;
#! gap> G := Action(SymmetricGroup(5), vertices, OnSets);;
#! gap> split := DecompositionOverField(G);;
#! gap> List(split.constituents, c -> [c.character[1], c.multiplicity]);
#! [ [ 1, 1 ], [ 4, 1 ], [ 5, 1 ] ]
#! gap> B := split.basis * A / split.basis;;
#! gap> IsDiagonalMat(B);
#! true
#! gap> DiagonalOfMat(B);
#! [ 3, -2, -2, -2, -2, 1, 1, 1, 1, 1 ]
#! @EndExampleSession
#! If only the dihedral group of order 10 is known to act, constituents occur twice. The matrix then has
#! one block for each homogeneous part. Over a splitting field, that block is <M>M \otimes 1</M> for a
#! matrix <M>M</M> whose size is the multiplicity. So one row from each copy is enough to read it off,
#! and the eigenvalues of <M>A</M> are those of three matrices of size 2.
#! @BeginExampleSession
#! gap> D := Action(Group((1, 2, 3, 4, 5), (2, 5)(3, 4)), vertices, OnSets);;
#! gap> split := DecompositionOverField(D, Field(Sqrt(5)));;
#! gap> List(split.constituents, c -> [c.character[1], c.multiplicity]);
#! [ [ 1, 2 ], [ 2, 2 ], [ 2, 2 ] ]
#! gap> B := split.basis * A / split.basis;;
#! gap> blocks := List([[1, 2], [3, 5], [7, 9]], rows -> B{rows}{rows});;
#! gap> List(blocks, M -> Set(Eigenvalues(CF(5), M)));
#! [ [ 1, 3 ], [ -2, 1 ], [ -2, 1 ] ]
#! @EndExampleSession

#! @Section Irreducible pieces

#! @Arguments rho[, n][, F]
#! @Returns a record with the components <C>basis</C> and <C>constituents</C>
#! @Description
#! Each constituent is a record with a <C>dimension</C>, a <C>multiplicity</C>, and the <C>matrices</C> of the
#! generators, which are irreducible over <A>F</A>. They come by rising dimension. For each generator <M>g</M>,
#! the matrix <C>basis * <A>rho</A>(g) * basis^-1</C> is block diagonal. Its blocks are those matrices, in that order,
#! each as often as it occurs.
#!
#! For a group, a constituent also has its <C>representation</C>, and the <C>character</C> of that, as in
#! <Ref Func="IrreducibleCharactersOverField"/>. The degree <C>character[1]</C> and the value
#! <C>g^character</C> come from the matrices. The classes of the group are found only when all values are asked for,
#! or the kernel. Over a finite field it is a Brauer character. If the characteristic divides <M>|G|</M>, the list of
#! its values needs &GAP;'s Brauer table.
#!
#! In characteristic 0 the entries of the basis are small algebraic integers, as far as those of
#! <A>rho</A> allow. Homogeneous parts are split completely, also where the Schur index is above 1.
#! @BeginExampleSession
#! gap> regular := Action(SL(2, 3), AsList(SL(2, 3)), OnRight);;
#! gap> Set(DecompositionOverField(regular).constituents,
#! >        c -> [c.character[1], c.multiplicity]);
#! [ [ 1, 1 ], [ 2, 1 ], [ 3, 3 ], [ 4, 1 ], [ 4, 2 ] ]
#! gap> Set(DecompositionOverField(regular, GF(5)).constituents,
#! >        c -> [c.character[1], c.multiplicity]);
#! [ [ 1, 1 ], [ 2, 1 ], [ 2, 2 ], [ 3, 3 ], [ 4, 2 ] ]
#! gap> standard := DecompositionOverField(SymmetricGroup(100)).constituents[2];;
#! gap> [standard.character[1], (1, 2, 3) ^ standard.character];
#! [ 99, 96 ]
#! gap> split := DecompositionOverField([[[1, 1], [1, 0]]], Field(Sqrt(5)));;
#! gap> Set(split.constituents, c -> 2 * c.matrices[1][1][1] - 1)
#! >      = Set([Sqrt(5), -Sqrt(5)]);
#! true
#! @EndExampleSession
Common@.DeclareGlobalFunction("DecompositionOverField");

#! @Arguments rho[, n][, F]
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! In characteristic 0 the answer follows from the centre and the Schur index of the commutant, and no
#! submodule is needed. Over a finite field it comes from the MeatAxe.
#! @BeginExampleSession
#! gap> rotations := Group([[0, 1], [-1, 0]]);;
#! gap> List([Rationals, CF(4)], F -> IsIrreducibleOverField(rotations, F));
#! [ true, false ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsIrreducibleOverField");

#! @Section Maps, fields and forms

#! @Arguments rho, sigma[, n][, F]
#! @Returns a basis over <A>F</A> of the matrices <M>X</M> with <M>\rho(g) X = X \sigma(g)</M>
#! @Description
#! Both are representations of one group, perhaps on different generators. If one is a list of matrices, the
#! generators are paired by position. Between permutation modules the basis consists of the matrices of the orbits
#! on pairs of points. For rational matrices it is a basis over <M>\mathbb{Z}</M> of all integral <M>X</M>.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(3);;
#! gap> Set(IntertwinersOverField(G, G));
#! [ [ [ 0, 1, 1 ], [ 1, 0, 1 ], [ 1, 1, 0 ] ], 
#!   [ [ 1, 0, 0 ], [ 0, 1, 0 ], [ 0, 0, 1 ] ] ]
#! gap> plane := First(Irr(G), chi -> chi[1] = 2);;
#! gap> List(IntertwinersOverField(IrreducibleRepresentationOverField(plane), G),
#! >         DimensionsMat);
#! [ [ 2, 3 ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IntertwinersOverField");

#! @Arguments rho[, n], F
#! @Returns a record with the components <C>basis</C>, <C>matrices</C> and <C>representation</C>, or <K>fail</K>
#! @Description
#! The representation is <C>basis * <A>rho</A>(g) * basis^-1</C>, and has its entries in <A>F</A>. It is
#! block diagonal, with blocks that are irreducible over <A>F</A>. The matrices are those of the generators, and
#! a list of matrices gets only them. The field need not lie in that of
#! <A>rho</A>, nor contain it, and the basis has its entries in the compositum.
#!
#! The result is <K>fail</K> if there is no such basis. At level 1, <Ref InfoClass="InfoSchurIndices"/> then
#! names the value of the character, or the local index, that prevents it.
#! @BeginExampleSession
#! gap> Q8 := Group([[E(4), 0], [0, -E(4)]], [[0, 1], [-1, 0]]);;
#! gap> RepresentationOverField(Q8, Field(Sqrt(2)));
#! fail
#! gap> found := RepresentationOverField(Q8, CF(3));;
#! gap> FieldOfMatrixGroup(Range(found.representation));
#! CF(3)
#! gap> found.basis * Q8.1 / found.basis = Q8.1 ^ found.representation;
#! true
#! @EndExampleSession
Common@.DeclareGlobalFunction("RepresentationOverField");

#! @Arguments rho
#! @Returns a positive definite matrix <M>B</M> with <M>\rho(g) B \rho(g)^* = B</M>
#! @Description
#! The characteristic must be 0, and <M>X^*</M> is the transpose of the complex conjugate. The entries of
#! <M>B</M> are small integers of the field of <A>rho</A>, and all its Galois conjugates are positive definite
#! too. For unitary matrices, <M>B</M> is the identity. Each finite group has such a form, and matrices with
#! none are an error.
#! @BeginExampleSession
#! gap> InvariantHermitianForm(Group([[0, 1], [-1, -1]], [[0, 1], [1, 0]]));
#! [ [ 2, -1 ], [ -1, 2 ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("InvariantHermitianForm");

#! @Section The Fourier transform

#! @Arguments FG, chi
#! @Returns an algebra homomorphism from the group ring <A>FG</A> to a full matrix algebra over <A>F</A>
#! @Description
#! It extends the irreducible representation over <A>F</A> that contains <A>chi</A>, which may also be a
#! position in <C>Irr(G)</C>. It is onto if that representation is absolutely irreducible.
#! <C>PreImagesRepresentative</C> gives the one preimage that lies in the component of <A>chi</A>, or
#! <K>fail</K> for a matrix outside the image. Taken over all components, the two are the Fourier transform
#! and its inverse.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(3);; QG := GroupRing(Rationals, G);;
#! gap> maps := List(Irr(G), chi -> ComponentHomomorphism(QG, chi));;
#! gap> x := 5 * (1, 2) ^ Embedding(G, QG) + One(QG);;
#! gap> transform := List(maps, map -> Image(map, x));;
#! gap> Set(transform, TraceMat);
#! [ -4, 2, 6 ]
#! gap> Sum(ListN(maps, transform, PreImagesRepresentative)) = x;
#! true
#! @EndExampleSession
Common@.DeclareGlobalFunction("ComponentHomomorphism");
