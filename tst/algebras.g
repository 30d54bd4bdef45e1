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

# The matrices of x -> x b_j over the field, for a basis of a GAP algebra.
RightMatrices := basis -> List(basis, y -> List(basis, x -> Coefficients(basis, x * y)));

# Those of the r x r matrices over an algebra that has the given ones.
MatrixTable := function(r, right)
  local unit;
  unit := {i, j} -> List([1 .. r], k -> List([1 .. r], l -> Number([1], x -> [k, l] = [i, j])));
  return ListX([1 .. r], [1 .. r], right,
               {i, j, x} -> KroneckerProduct(KroneckerProduct(IdentityMat(r), unit(i, j)), x));
end;

# Those of Q[x] / (f), from the coefficients of a monic f.
FieldTable := function(f)
  local x;
  x := TransposedMat(CompanionMat(UnivariatePolynomial(Rationals, f)));
  return List([0 .. Length(f) - 2], i -> x ^ i);
end;

QuaternionTable := {a, b} -> RightMatrices(Basis(QuaternionAlgebra(Rationals, a, b)));

# An algebra with the given integer table, in a mixed basis of the suborder Z[x] + n O, for a random x.
HiddenAlgebra := function(source, right, n)
  local d, one, x, rows, i;
  d := Length(right);
  one := SolutionMat(List(right, Concatenation), Concatenation(IdentityMat(d)));
  x := List([1 .. d], i -> Random(source, 0, n - 1)) * right;
  rows := [one];
  for i in [1 .. 2 * RootInt(d) + 12] do
    Add(rows, Last(rows) * x mod n);
  od;
  rows := HermiteNormalFormIntegerMat(Concatenation(rows, n * IdentityMat(d))){[1 .. d]};
  return AlgebraOfTable(TableInBasis(right, TransposedMat(Mixing(source, d, 2)) * Mixing(source, d, 3) * rows));
end;

# Whether they are matrix units of the given size whose diagonal adds up to the identity.
AreMatrixUnits := function(A, e, r)
  local one;
  one := Sum([1 .. r], i -> e[i][i]);
  return Length(e) = r and ForAll(GeneratorsOfAlgebra(A), x -> one * x = x)
    and ForAll(Tuples([1 .. r], 2), ij -> e[ij[1]][1] * e[1][ij[2]] = e[ij[1]][ij[2]]
               and e[1][ij[1]] * e[ij[2]][1] = Number([1], x -> ij[1] = ij[2]) * e[1][1]);
end;

# rec(name, size, table), for matrices over Q, number fields, quaternion algebras and an algebra of index 3.
HiddenCases := source -> Concatenation(
  List([2 .. 12], r -> rec(name := "Q", size := r, table := [[[1]]])),
  ListX([[-10007, 0, 1], [-5, 0, 1], [23, 0, 1], [-79, 0, 1], [1, 0, 1], [1000003, 0, 1], [-2, 0, 0, 1], [-1, -1, 0, 1],
         [1, -4, 1, 1], [-101, 0, 0, 1], [1, 1, 1, 1, 1], [-2, 0, 0, 0, 1], [1, 0, -10, 0, 1], [7, 3, 0, 0, 1],
         [-1, -1, 0, 0, 0, 1], [-3, 0, 0, 0, 0, 1], [1, 1, 1, 1, 1, 1, 1], [-2, 0, 0, 0, 0, 0, 1],
         [1, 0, 0, 1, 0, 0, 1], [5, 2, 0, -1, 0, 0, 1]], [2, 3],
        {f, r} -> rec(name := String(f), size := r, table := FieldTable(f))),
  ListX([[-1, -1], [-1, -3], [-1, -11], [-1, 103], [-1, -1019], [2, 5], [3, -7], [-2, -5], [5, 13], [-7, -100003]], [2, 3],
        {pair, r} -> rec(name := String(pair), size := r, table := QuaternionTable(pair[1], pair[2]))),
  [rec(name := "index 3", size := 2, table := CyclicTable(source, 3, 7, 2))]);

# Of the symmetric group, by its regular matrices.
HeckeAlgebra := function(n, q)
  local elements, length;
  elements := AsSSortedList(SymmetricGroup(n));
  length := w -> Number(Combinations([1 .. n], 2), pair -> pair[1] ^ w > pair[2] ^ w);
  return AlgebraWithOne(Rationals, List([1 .. n - 1], i -> List(elements, function(w)
    local row;
    row := 0 * [1 .. Length(elements)];
    row[PositionSorted(elements, w * (i, i + 1))] := 1;
    if length(w * (i, i + 1)) < length(w) then
      row := q * row;
      row[PositionSorted(elements, w)] := q - 1;
    fi;
    return row;
  end)));
end;

# The twisted group algebra of G modulo its centre, which has the order 2.
TwistedAlgebra := function(G)
  local map, elements, lifts, lift;
  map := NaturalHomomorphismByNormalSubgroup(G, Centre(G));
  elements := AsSSortedList(Image(map));
  lifts := Concatenation([One(G)], List(elements{[2 .. Length(elements)]}, x -> PreImagesRepresentative(map, x)));
  lift := x -> lifts[PositionSorted(elements, x)];
  return SchurIndices.CrossedProduct(Rationals, Image(map), {A, g} -> IdentityMapping(Rationals),
                                     {A, g, h} -> (-1) ^ Number([1], i -> lift(g) * lift(h) <> lift(g * h)));
end;

# The adjacency algebra of the action on the cosets of a Sylow subgroup.
SchemeOnCosets := function(G, p)
  G := Action(G, RightTransversal(G, SylowSubgroup(G, p)), OnRight);
  return Algebra(Rationals, SchurIndices.IntertwinersOverField(G, G));
end;
