# Crossed products over towers of fields and over rings that are no fields, and inverses.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> C := Group((1,2));; t := Indeterminate(Rationals);;
gap> ByInvolution := {R, f, square} -> CrossedProduct(R, C,
>      {A, g} -> [IdentityMapping(R), MappingByFunction(R, R, f)][1 ^ g],
>      {A, g, h} -> square ^ ((1 ^ g - 1) * (1 ^ h - 1)));;
gap> Moving := {L, change, root} -> x -> ValuePol(List(ExtRepOfObj(x), c -> change(c) * One(L)), root);;
gap> Inverts := x -> IsOne(x * x ^ -1) and IsOne(x ^ -1 * x);;

# The generator of L is fixed, and the field below it is not: (-1, -1) over Q(sqrt(3)).
gap> L := AlgebraicExtension(CF(4), Indeterminate(CF(4)) ^ 2 - 3);; r := RootOfDefiningPolynomial(L);;
gap> A := ByInvolution(L, Moving(L, ComplexConjugate, r), -One(L));; u := Basis(A)[2];;
gap> [IsCommutative(A), IsSimpleAlgebra(A), One(A) * E(4) in Centre(A), One(A) * r in Centre(A)];
[ false, true, false, true ]
gap> [LocalSchurIndices(A), SchurIndex(A, L), SchurIndex(A, CF(3)), Dimension(RadicalOfAlgebra(A))];
[ [ [ infinity, 2 ] ], 1, 1, 0 ]
gap> K := CenterOfCrossedProduct(A);;
gap> [DegreeOverPrimeField(K), r in K, 1 / 2 in K, E(4) in K, E(4) * r in K, Length(Basis(K)), SchurIndex(K)];
[ 2, true, true, false, false, 2, 1 ]
gap> [Dimension(AsAlgebra(K, A)), Dimension(AsAlgebra(Rationals, A)), Inverts(u * r + One(A) * E(4))];
[ 4, 8, true ]
gap> AsAlgebra(CF(4), A);
Error, <K> must be a field of coefficients that the group fixes
gap> B := ByInvolution(L, Moving(L, ComplexConjugate, -r), -One(L));;
gap> [E(4) * r in CenterOfCrossedProduct(B), SchurIndex(B)];
[ true, 1 ]
gap> B := ByInvolution(L, Moving(L, IdFunc, -r), 5 * One(L));;
gap> [CenterOfCrossedProduct(B), LocalSchurIndices(B)];
[ GaussianRationals, [ [ 5, 2 ] ] ]

# The parts of a crossed product, and the categories
gap> r ^ ActionForCrossedProduct(B)(B, (1,2)) = -r;
true
gap> List([u, r], x -> [IsElementOfCrossedProduct(x), IsCrossedProductObjDefaultRep(x),
>         IsElementOfCrossedProductCollection([x]), IsElementOfCrossedProductFamily(FamilyObj(x))]);
[ [ true, true, true, true ], [ false, false, false, false ] ]

# An action with a kernel
gap> bar := MappingByFunction(L, L, Moving(L, ComplexConjugate, r));;
gap> B := CrossedProduct(L, Group((1,2,3,4)), {A, g} -> [bar, , IdentityMapping(L)][SignPerm(g) + 2],
>                        {A, g, h} -> 1);;
gap> [Dimension(Centre(B)), IsSimpleAlgebra(B), IsCommutative(B)];
[ 2, false, false ]

# The same fault would show in GAP's own fields, when they are written over a subfield.
gap> L := GF(GF(4), Indeterminate(GF(2)) ^ 3 + Indeterminate(GF(2)) + 1);;
gap> A := ByInvolution(L, x -> x ^ 8, One(L));;
gap> [IsCommutative(A), Size(CenterOfCrossedProduct(A))];
[ false, 8 ]
gap> L := Field(CF(4), [Sqrt(2)]);;
gap> A := ByInvolution(L, ComplexConjugate, -1);;
gap> [IsCommutative(A), CenterOfCrossedProduct(A), LocalSchurIndices(A), SchurIndex([1, Rationals, 4, [2, 3, 2]], L)];
[ false, NF(8,[ 1, 7 ]), [ [ infinity, 2 ] ], 1 ]

# One step, two steps, and a finite field
gap> K := AlgebraicExtension(Rationals, t ^ 2 - 3);; r := RootOfDefiningPolynomial(K);;
gap> A := ByInvolution(K, Moving(K, IdFunc, -r), -One(K));; CenterOfCrossedProduct(A);
Rationals
gap> A;
<crossed product with center Rationals over <algebraic extension over the Rati\
onals of degree 2> of a group of size 2>
gap> [LocalSchurIndices(A), StartsWith(ViewString(A), "<crossed"), StartsWith(String(A), "Crossed")];
[ [ [ 2, 2 ], [ 3, 2 ] ], true, true ]
gap> L := AlgebraicExtensionNC(K, Indeterminate(K) ^ 2 + One(K));;
gap> A := ByInvolution(L, Moving(L, IdFunc, -RootOfDefiningPolynomial(L)), -1);;
gap> [CenterOfCrossedProduct(A) = K, LocalSchurIndices(A), Inverts(Basis(A)[2] * r + One(A))];
[ true, [ [ infinity, 2 ] ], true ]
gap> L := AlgebraicExtension(GF(3), ConwayPolynomial(3, 4));;
gap> A := ByInvolution(L, x -> x ^ 9, 1);;
gap> [Size(CenterOfCrossedProduct(A)), IsSimpleAlgebra(A), IsCommutative(A), SchurIndex(A)];
[ 9, true, false, 1 ]

# Rings that are no fields, with actions that know no inverse
gap> A := ByInvolution(GaussianIntegers, ComplexConjugate, -1);; u := Basis(A)[2];;
gap> [u ^ -1 = -u, Inverse(One(A) + u), Inverse(2 * u), Coefficients(Basis(A), u * E(4)), IsCommutative(A)];
[ true, fail, fail, [ 0, -E(4) ], false ]
gap> A := ByInvolution(GaussianIntegers, ComplexConjugate, 1);;
gap> Inverts(One(A) * (1 + E(4)) + Basis(A)[2]);
true
gap> R := PolynomialRing(Rationals, ["x"]);; x := R.1;;
gap> A := ByInvolution(R, f -> Value(f, -x) * One(R), -One(R));; u := Basis(A)[2];;
gap> [IsCommutative(A), x * u = -u * x, (u * x) ^ 2 = One(A) * x ^ 2, Inverts(u / 2), Inverse(u * x)];
[ false, true, true, true, fail ]
gap> IsCommutative(ByInvolution(R, IdFunc, 1));
true
gap> R := PolynomialRing(CF(4), 2);;
gap> conjugate := f -> PolynomialByExtRep(FamilyObj(f), ComplexConjugate(ExtRepPolynomialRatFun(f)));;
gap> IsCommutative(ByInvolution(R, conjugate, 1));
false
gap> G := SymmetricGroup(3);; R := GroupRing(GF(5), G);; a := (1,2) ^ Embedding(G, R);;
gap> c := (1,2,3) ^ Embedding(G, R);;
gap> A := ByInvolution(R, y -> a * y * a, One(R));; u := Basis(A)[2];;
gap> [IsCommutative(A), c * u = u * c ^ 2, (u * c) ^ 2 = One(A), Inverts(u * c), Z(5) * u = 2 * u];
[ false, true, true, true, true ]
gap> A := ByInvolution(R, y -> c ^ 2 * y * c, c ^ 2);; y := Basis(A)[2] * a + One(A) * c;;
gap> LinearCombination(Basis(A), Coefficients(Basis(A), y)) = y;
true
gap> y ^ -1;
Error, inverses in a crossed product need a finite group, and a field or a rin\
g of numbers
gap> R := GroupRing(Integers, Group((1,2,3)));;
gap> List([IdFunc, y -> y ^ (1,2)], f -> IsCommutative(ByInvolution(R, f, 1)));
[ true, false ]
gap> IsCommutative(ByInvolution(Integers mod 6, IdFunc, -1));
true

# Matrices over a division algebra, and a field of large conductor
gap> M := Last(WedderburnDecomposition(Rationals, SmallGroup(32, 50)));; H := LeftActingDomain(M);;
gap> i := One(H) * E(4);; j := Basis(H)[2];;
gap> [Inverts([[i, j], [j, i]]), Inverts([[i, j], [0 * j, i + j]]), Inverts(Basis(M)[2] + Basis(M)[3])];
[ true, true, true ]
gap> [Inverse([[i, j], [j * i, j * j]]), Inverse(Zero(M)), [[i, j], [j, i]] ^ -2 * [[i, j], [j, i]] ^ 2 = One(M)];
[ fail, fail, true ]
gap> A := Last(WedderburnDecomposition(Field(Sqrt(5)), SmallGroup(63, 1)));;
gap> Inverts(Sum(Basis(A), u -> u * RandomScalar(RandomSource(IsMersenneTwister, 1), LeftActingDomain(A))));
true

# Our division algebras know what they are.
gap> List(WedderburnDecompositionAsSCAlgebras(Rationals, SL(2, 3)), IsDivisionRing);
[ true, true, true, false, false ]
gap> chi := FaithfulCharacter(SmallGroup(48, 15));;
gap> List([Rationals, CF(4)], F -> IsDivisionRing(AsQuaternionAlgebra(chi, F)));
[ true, false ]
gap> List([-1, 2, 3, 21], a -> IsDivisionRing(ConvertQuadraticAlgToQuaternionAlg([Rationals, CF(4), [a]])));
[ true, false, true, true ]
gap> List(WedderburnDecomposition(GF(5), SymmetricGroup(3)), IsDivisionRing);
[ true, true, false ]

# A field of scalars that was built over the centre
gap> K := AlgebraicExtension(Rationals, t ^ 2 - 2);; r := RootOfDefiningPolynomial(K);;
gap> A := QuaternionAlgebra(K, r, -One(K));;
gap> List([r, -r, -One(K)], a -> LocalSchurIndices(A, AlgebraicExtensionNC(K, Indeterminate(K) ^ 2 - a)));
[ [  ], [ [ infinity, 2 ] ], [  ] ]
gap> [LocalSchurIndices(A, K), SchurIndex([A, A, A], AlgebraicExtension(K, Indeterminate(K) ^ 2 - r))];
[ [ [ 2, 2 ], [ infinity, 2 ] ], 1 ]

# No discriminant is factored. Large primes may divide it, if they do not ramify.
gap> n := NextPrimeInt(10 ^ 50) * NextPrimeInt(3 * 10 ^ 50);;
gap> Hamilton := function(F)
>      FlushCaches();  # GAP's cache of quaternion algebras cannot compare entries from two such fields.
>      return QuaternionAlgebra(F, -One(F), -One(F));
>    end;;
gap> SchurIndex(Hamilton(AlgebraicExtension(Rationals, t ^ 2 - n)));
2
gap> SchurIndex(Hamilton(AlgebraicExtension(Rationals, t ^ 4 - 2 * (n + 2) * t ^ 2 + (n - 2) ^ 2)));
2
gap> LocalSchurIndices(Hamilton(AlgebraicExtension(Rationals, t ^ 2 - 2 * n ^ 2)));
[ [ infinity, 2 ] ]
gap> LocalSchurIndices(Hamilton(AlgebraicExtension(Rationals, t ^ 3 - 3 * n ^ 2 * t + n ^ 3)));
[ [ 2, 2 ], [ infinity, 2 ] ]

# Two tests of irreducibility over a finite field: ours in GAP, and the search of the kernel.
gap> isIrreducible := Common@SchurIndices.IsIrreducibleOverFiniteField;;
gap> ForAll([2 .. 12], d -> isIrreducible(3, Kernel@SchurIndices.IrreduciblePolynomial(3, d) * Z(3) ^ 0));
true
gap> Number(Tuples(AsList(GF(3)), 4), f -> isIrreducible(3, Concatenation(f, [Z(3) ^ 0]))) = (3 ^ 4 - 3 ^ 2) / 4;
true

# GAP 4.12 sorts the entries of all quaternion algebras so far, and cannot compare those in a tower with cyclotomics.
gap> FlushCaches();
gap> RestoreSession();
