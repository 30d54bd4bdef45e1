Read("tst/algebras.g");

source := RandomSource(IsMersenneTwister, 1);

# For each algebra: its dimension, the time for its matrix units, and their largest numerator or denominator.
jobs.hidden := {} -> List(HiddenCases(source), function(case)
  local A, units, time;
  A := HiddenAlgebra(source, MatrixTable(case.size, case.table), 6);
  time := MeanTime(1, {} -> A, function(A) units := MatrixUnits(A); end);
  return [Dimension(A), time, Maximum(List(Flat(List(Concatenation(units), ExtRepOfObj)),
                                           x -> Maximum(AbsInt(NumeratorRat(x)), DenominatorRat(x))))];
end);

jobs.named := {} -> List([{} -> HeckeAlgebra(5, 2), {} -> TwistedAlgebra(SL(2, 5)), {} -> SchemeOnCosets(PSL(2, 11), 11)],
                         build -> MeanTime(1, build, IrreducibleRepresentationsOverField));

# All matrices of a size over GF(3), in a random basis that starts with 1. PARI builds the same table from that basis.
jobs.finite := function(size)
  local T, basis, back, table;
  repeat
    T := Concatenation([Concatenation(IdentityMat(size, GF(3)))], RandomMat(source, size ^ 2 - 1, size ^ 2, GF(3)));
    back := ImmutableMatrix(3, T) ^ -1;
  until back <> fail;
  basis := List(T, row -> ImmutableMatrix(3, Common@SchurIndices.InRows(row, size)));
  table := List(basis, x -> List(ImmutableMatrix(3, List(basis, y -> Concatenation(x * y))) * back,
                                 Algebras@SchurIndices.Sparse));
  return rec(own := MeanTime(1, {} -> AlgebraByStructureConstants(GF(3), Concatenation(table, [0, Zero(GF(3))])),
                             IsomorphismOntoMatrices),
             pari := 1000 * Pari@SchurIndices.Run("the benchmark", Common@SchurIndices.Fill(Concatenation(
               "default(parisizemax, 2^33);\n",
               "n = #; rows = #; T = Mod(Mat([v~ | v <- rows]), 3); back = T^-1;\n",
               "left = (v -> matrix(n^2, n^2, i, j, if((i - j) % n, 0, v[(i - 1) \\ n * n + (j - 1) \\ n + 1])));\n",
               "table = [lift(back * Mod(left(v), 3) * T) | v <- rows];\n",
               "start = getabstime(); algsplit(algtableinit(table, 3)); print([getabstime() - start])\n"),
               size, List(T, IntVecFFE)))[1]);
end;
