# Small modules of large groups: triples of a name, a function that builds the module, and the dimensions of its
# irreducible pieces.

CubeGroup := {} -> Group(
  (1, 3, 8, 6)(2, 5, 7, 4)(9, 33, 25, 17)(10, 34, 26, 18)(11, 35, 27, 19),
  (9, 11, 16, 14)(10, 13, 15, 12)(1, 17, 41, 40)(4, 20, 44, 37)(6, 22, 46, 35),
  (17, 19, 24, 22)(18, 21, 23, 20)(6, 25, 43, 16)(7, 28, 42, 13)(8, 30, 41, 11),
  (25, 27, 32, 30)(26, 29, 31, 28)(3, 38, 43, 19)(5, 36, 45, 21)(8, 33, 48, 24),
  (33, 35, 40, 38)(34, 37, 39, 36)(3, 9, 46, 32)(2, 12, 47, 29)(1, 14, 48, 27),
  (41, 43, 48, 46)(42, 45, 47, 44)(14, 22, 30, 38)(15, 23, 31, 39)(16, 24, 32, 40));

WithCycles := lengths -> Group(PermList(Concatenation(List([1 .. Length(lengths)], i ->
  Sum(lengths{[1 .. i - 1]}) + Concatenation([2 .. lengths[i]], [1])))));

OnSubsetsOf := {G, k} -> Action(G, Combinations(MovedPoints(G), k), OnSets);

# The signed permutations of n variables, on the monomials up to a degree.
OnMonomials := function(n, degree)
  local monomials, matrix;
  monomials := UnorderedTuples([0 .. n], degree);
  matrix := function(permutation, negated)
    local result, i;
    result := NullMat(Length(monomials), Length(monomials));
    for i in [1 .. Length(monomials)] do
      result[i][PositionSorted(monomials, SortedList(List(monomials[i], x -> (x + 1) ^ permutation - 1)))] :=
        (-1) ^ Number(monomials[i], x -> x = negated);
    od;
    return result;
  end;
  return Group(matrix((2, 3), fail), matrix(PermList(Concatenation([1], [3 .. n + 1], [2])), fail), matrix((), 1));
end;

FreshImf := {n, q} -> Group(GeneratorsOfGroup(ImfMatrixGroup(n, q, 1)));

modulesOfLargeGroups := [
  ["S25", {} -> SymmetricGroup(25), [1, 24]],
  ["S31", {} -> SymmetricGroup(31), [1, 30]],
  ["S100", {} -> SymmetricGroup(100), [1, 99]],
  ["the cube group", CubeGroup, [1, 1, 7, 11, 12, 16]],
  ["cycles 5, 7, 13, 16", {} -> WithCycles([5, 7, 13, 16]), [1, 1, 1, 1, 1, 2, 4, 4, 6, 8, 12]],
  ["S10 wr S10", {} -> WreathProduct(SymmetricGroup(10), SymmetricGroup(10)), [1, 9, 90]],
  ["(S5 wr S2) wr S2", {} -> WreathProductProductAction(WreathProduct(SymmetricGroup(5), SymmetricGroup(2)),
                                                         SymmetricGroup(2)), [1, 1, 2, 16, 16, 64]],
  ["S20 on pairs", {} -> OnSubsetsOf(SymmetricGroup(20), 2), [1, 19, 170]],
  ["C2^13", {} -> Group(List([1, 3 .. 25], i -> (i, i + 1))), ListWithIdenticalEntries(26, 1)],
  ["a Sylow 2-subgroup of S32", {} -> SylowSubgroup(SymmetricGroup(32), 2), [1, 1, 2, 4, 8, 16]],
  ["B8 on monomials", {} -> OnMonomials(8, 4),
   [1, 1, 1, 1, 7, 7, 7, 8, 8, 8, 20, 28, 28, 28, 28, 48, 56, 70, 140]],
  ["Imf(12, 2)", {} -> FreshImf(12, 2), [12]]];

# So many copies of some matrices, after random shears.
MixedCopies := function(source, matrices, count)
  local n, step, i, j, sign, matrix;
  matrices := List(matrices, x -> DiagonalSum(DefaultField(x[1]), ListWithIdenticalEntries(count, x)));
  n := Length(matrices[1]);
  for step in [1 .. 3 * n] do
    i := Random(source, 1, n);
    j := Random(source, Difference([1 .. n], [i]));
    sign := Random(source, [-1, 1]);
    for matrix in matrices do
      matrix[i] := matrix[i] + sign * matrix[j];
      matrix{[1 .. n]}[j] := matrix{[1 .. n]}[j] - sign * matrix{[1 .. n]}[i];
    od;
  od;
  return matrices;
end;
