Read("tst/algebras.g");

source := RandomSource(IsMersenneTwister, 1);

# A division algebra of the given degree over Q.
DivisionTable := n -> CyclicTable(source, n, First(Primes, p -> p mod n = 1), 2 * 3 * 5);

# PARI takes the matrices of multiplication from the left, on columns, and reports its own CPU time. It is stopped
# after a minute.
jobs.cyclic := function(degree)
  local table, left;
  table := DivisionTable(degree);
  left := List(TransposedMat(table), rows -> Concatenation("Mat([", JoinStringsWithSeparator(
    List(rows, row -> Concatenation(String(row), "~"))), "])"));
  return rec(index := MeanTime(3, {} -> AlgebraOfTable(table), SchurIndices.SchurIndex),
             order := MeanTime(3, {} -> AlgebraOfTable(table), SchurIndices.BasisOfMaximalOrder),
             pari := 1000 * Pari@SchurIndices.Run("the benchmark", Concatenation(
               "table = [", JoinStringsWithSeparator(left), "]; K = nfinit(y);\n",
               "start = getabstime(); alarm(60, alginit(K, table)); print([getabstime() - start])\n"))[1]);
end;

jobs.regular := {} -> MeanTime(5, {} -> Algebra(Rationals, RegularMatrices(SmallGroup(63, 1))),
                               SchurIndices.WedderburnDecomposition);

jobs.unit := {} -> MeanTime(1, {} -> GroupRing(Rationals, Sp(6, 3)), Decompose);

# The span of the reflection representation of a symmetric group, in a mixed basis: all matrices of its size.
jobs.span := function(size)
  local basis, T;
  basis := List([1 .. size], i -> IdentityMat(size + 1)[i] - IdentityMat(size + 1)[size + 1]);
  T := Mixing(source, size, 2);
  return MeanTime(1, {} -> Algebra(Rationals, List(GeneratorsOfGroup(SymmetricGroup(size + 1)),
    g -> List(basis, v -> Permuted(v, g){[1 .. size]}) ^ T)), Decompose);
end;

jobs.division := function(degree)
  local generators;
  generators := CyclicGenerators(degree, First(Primes, p -> p mod degree = 1), 2 * 3 * 5);
  return MeanTime(1, {} -> Algebra(Rationals, Concatenation([generators.u], generators.field)), Decompose);
end;
