# Algebras that PARI/GP builds with given invariants.

centerPolynomials := [[0, 1], [1, 0, 1], [-2, 0, 1], [-1, -1, 1], [2, 1, 1], [-2, 0, 0, 1], [-1, -3, 0, 1],
  [-1, -4, 0, 1], [1, -1, 0, 1], [1, 0, 0, 0, 1], [-2, 0, 0, 0, 1], [1, 1, 0, 0, 1], [1, 1, -3, -1, 1]];

# Whether the package finds the invariants of the algebra with that seed. By turns it is given over its centre,
# by rational matrices in a random basis, and inside larger matrices.
AgreesWithPari := function(seed)
  local f, degree, built, expected, K, y, matrices, form, A, found, sorted;
  f := centerPolynomials[seed mod 13 + 1];
  degree := [2, 3, 2, 5, 3, 2, 3][seed mod 7 + 1];
  built := Pari@SchurIndices.Run("a test", Concatenation(
    StringFile(Filename(DirectoriesPackageLibrary("SchurIndices", "gap/pari"), "any-centers.gp")),
    StringFile(Filename(DirectoriesPackageLibrary("SchurIndices", "tst/extended"), "given-invariants.gp")),
    "print(random_algebra(", String(seed), ", ", String(f), ", ", String(degree), "))\n"));
  expected := Filtered(Concatenation(built[1], [[infinity, built[2]]]), pair -> ForAny(pair[2], x -> x <> 0));
  sorted := invariants -> List(invariants, pair -> [pair[1], SortedList(pair[2])]);
  form := seed mod 3;
  if form = 0 and Length(f) > 2 then
    K := AlgebraicExtension(Rationals, UnivariatePolynomial(Rationals, f));
    y := RootOfDefiningPolynomial(K);
    A := Algebra(K, List(built[3], m -> List(m, row -> List(row, c -> ValuePol(c * One(K), y)))));
    found := HasseInvariants(A);
    return found = expected or Pari@SchurIndices.StandardCopy(K) <> fail and sorted(found) = sorted(expected);
  fi;
  y := TransposedMat(CompanionMat(f));
  matrices := List(built[3], m -> Sum([1 .. Length(y)],
                                      k -> KroneckerProduct(List(m, row -> List(row, c -> c[k])), y ^ (k - 1))));
  Add(matrices, KroneckerProduct(IdentityMat(degree ^ 2), y));
  if form = 2 and degree < 5 then
    matrices := Concatenation(List(matrices, m -> KroneckerProduct([[1, 0], [0, 0]], m)),
                              [KroneckerProduct([[0, 1], [1, 0]], One(matrices[1]))]);
  fi;
  A := Algebra(Rationals, InRandomBasis(RandomSource(IsMersenneTwister, seed), matrices));
  return sorted(HasseInvariants(A)) = sorted(expected);
end;
