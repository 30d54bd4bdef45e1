# Algebras that hide where they came from, for the tests and benchmarks of reading an algebra.

RegularMatrices := function(G)
  local elements;
  elements := AsSSortedList(G);
  return List(Concatenation(GeneratorsOfGroup(G), [One(G)]),
              g -> PermutationMat(Permutation(g, elements, OnRight), Size(G)));
end;

# A matrix of determinant 1 that keeps the first unit vector: a product of so many row operations for each row.
Mixing := function(source, size, rounds)
  local T, step, i, j;
  T := IdentityMat(size);
  for step in [1 .. rounds * (size - 1)] do
    i := Random(source, 2, size);
    j := Random(source, Difference([1 .. size], [i]));
    T[i] := T[i] + Random(source, [-1, 1]) * T[j];
  od;
  return T;
end;

# The same matrices in a random basis, which spans a lattice of index 3 * 1000003.
InRandomBasis := function(source, matrices)
  local size, T, inverse;
  size := Length(matrices[1]);
  T := Mixing(source, size, 3){Permuted([1 .. size], Random(source, SymmetricGroup(size)))};
  T[1] := 3 * 1000003 * T[1];
  inverse := T ^ -1 * (3 * 1000003);
  return List(matrices, g -> T * g * inverse / (3 * 1000003));
end;

BareGroupAlgebra := {source, G} -> Algebra(Rationals, InRandomBasis(source, RegularMatrices(G)));

# The crossed product of a cyclotomic algebra, as a user would build it.
UsersCrossedProduct := function(A)
  local own;
  own := Components@SchurIndices.CyclotomicCrossedProduct(Brauer@SchurIndices.CheckedAlgebra(A));
  return SchurIndices.CrossedProduct(LeftActingDomain(own), UnderlyingMagma(own),
    SchurIndices.ActionForCrossedProduct(own), SchurIndices.TwistingForCrossedProduct(own));
end;

# The regular representation of such a one over Q.
BareCrossedProduct := function(source, RG)
  local field, G, basis, coefficients;
  field := Basis(AsField(Rationals, LeftActingDomain(RG)));
  G := AsSSortedList(UnderlyingMagma(RG));
  basis := ListX(Basis(RG), field, \*);
  coefficients := x -> Concatenation(List(Algebras@SchurIndices.CoefficientsAt(G, x), c -> Coefficients(field, c)));
  return Algebra(Rationals, InRandomBasis(source,
    List(GeneratorsOfAlgebraWithOne(RG), g -> List(basis, x -> coefficients(x * g)))));
end;

# From the matrices of x -> x b_j.
AlgebraOfTable := function(right)
  local sparse;
  sparse := v -> [PositionsProperty(v, c -> c <> 0), Filtered(v, c -> c <> 0)];
  return AlgebraByStructureConstants(Rationals,
    Concatenation(List(TransposedMat(right), products -> List(products, sparse)), [0, 0]));
end;

TableInBasis := function(right, T)
  local inverse;
  inverse := T ^ -1;
  return List(T, row -> T * (row * right) * inverse);
end;

# rec(field, u): regular matrices for a basis of the field L of degree n in Q(zeta_p), from 1 on, and for a u
# with u^-1 x u = x^sigma and u^n = a.
CyclicGenerators := function(n, p, a)
  local root, L, basis, times, sigma, u;
  root := PrimitiveRootMod(p);
  L := NF(p, [root ^ n mod p]);
  basis := Basis(L, Concatenation([1], Basis(L){[2 .. n]}));
  times := List(basis, c -> KroneckerProduct(IdentityMat(n), List(basis, x -> Coefficients(basis, x * c))));
  sigma := List(basis, x -> Coefficients(basis, GaloisCyc(x, root)));
  u := PermutationMat(PermList(Concatenation([2 .. n], [1])), n);
  u[n][1] := a;
  return rec(field := times, u := KroneckerProduct(u, sigma));
end;

# The table of that algebra, in a mixed basis that starts with 1.
CyclicTable := function(source, n, p, a)
  local parts;
  parts := CyclicGenerators(n, p, a);
  return TableInBasis(ListX([0 .. n - 1], parts.field, {i, c} -> parts.u ^ i * c), Mixing(source, n ^ 2, 2));
end;

# Whether a list is a basis of an order of an algebra over Q whose components are central simple over abelian
# fields, with the discriminant that the Hasse invariants of those demand. It is that of the regular trace.
IsBasisOfMaximalOrder := function(A, elements, components)
  local basis, left, traces, expected;
  basis := Basis(A, elements);
  left := List(elements, x -> List(elements, y -> Coefficients(basis, x * y)));
  traces := List(left, TraceMat);
  expected := Product(components, function(component)
    local n, K, integers;
    n := component.degree;
    K := component.center;
    integers := CanonicalBasis(K);
    return n ^ (n ^ 2 * Dimension(K))
      * Determinant(List(integers, x -> List(integers, y -> Trace(K, Rationals, x * y)))) ^ (n ^ 2)
      * Product(Filtered(component.localIndices, pair -> pair[1] <> infinity), pair -> pair[1] ^ (n ^ 2
          * (1 - 1 / pair[2]) * Dimension(K) / SchurIndices.RamificationIndexAtP(Rationals, Conductor(K), pair[1])
          * SchurIndices.RamificationIndexAtP(K, Conductor(K), pair[1])));
  end);
  return ForAll(Flat(left), IsInt) and AbsInt(Determinant(List(left, m -> m * traces))) = AbsInt(expected);
end;

ComponentOfEntry := function(entry)
  if IsRecord(entry[2]) then
    return rec(degree := entry[1] * entry[2].SchurIndex, center := entry[2].Center,
               localIndices := entry[2].LocalIndices);
  fi;
  return rec(degree := entry[1], center := entry[2], localIndices := []);
end;

HasRightMaximalOrder := function(G)
  local QG, elements;
  QG := GroupRing(Rationals, G);
  elements := SchurIndices.BasisOfMaximalOrder(QG);
  return IsBasisOfMaximalOrder(QG, elements,
                               List(SchurIndices.WedderburnDecompositionWithDivAlgParts(QG), ComponentOfEntry))
    and ForAll(Coefficients(Basis(QG, elements), One(QG)), IsInt)
    and ForAll(GeneratorsOfGroup(G), g -> ForAll(Coefficients(Basis(QG, elements), g ^ Embedding(G, QG)), IsInt));
end;
