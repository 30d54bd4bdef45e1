# Checks of the functions that take a representation, by GAP's own arithmetic alone.

MatricesOn := function(rho, elements, F)
  if IsPermGroup(rho) then
    return List(elements, x -> PermutationMat(x, Maximum(1, LargestMovedPoint(rho)), F));
  elif IsGroup(rho) then
    return elements;
  fi;
  return List(elements, x -> ImagesRepresentative(rho, x));
end;

SomeGenerators := function(rho)
  if not IsGroup(rho) then
    rho := Source(rho);
  fi;
  return Concatenation(GeneratorsOfGroup(rho), ListWithIdenticalEntries(Number([rho], IsTrivial), One(rho)));
end;

DiagonalSum := function(F, blocks)
  local sum, done, block;
  sum := NullMat(Sum(blocks, Length), Sum(blocks, Length), F);
  done := 0;
  for block in blocks do
    sum{done + [1 .. Length(block)]}{done + [1 .. Length(block)]} := List(block, PlainListCopy);
    done := done + Length(block);
  od;
  return sum;
end;

ByMatrices := {G, matrices} ->
  GroupHomomorphismByImagesNC(G, GroupWithGenerators(matrices), SomeGenerators(G), matrices : noassert);

HasEntriesIn := {F, matrix} -> ForAll(Union(List(matrix, Set)), x -> x in F);

# Whether the basis is invertible, and takes the first matrices to the second.
IsChangeOfBasis := {basis, old, new} ->
  RankMat(basis) = Length(old[1]) and Length(basis) = Length(old[1])
  and ForAll([1 .. Length(old)], i -> basis * old[i] = new[i] * basis);

IsDecomposition := function(rho, F, split)
  local generators;
  generators := SomeGenerators(rho);
  return HasEntriesIn(F, split.basis) and IsChangeOfBasis(split.basis, MatricesOn(rho, generators, F),
    List(generators, x -> DiagonalSum(F, Concatenation(List(split.constituents, c ->
      ListWithIdenticalEntries(c.multiplicity, ImagesRepresentative(c.representation, x)))))));
end;

AreIntertwiners := function(rho, sigma, F, maps, dimension)
  local left, right;
  left := MatricesOn(rho, SomeGenerators(rho), F);
  right := MatricesOn(sigma, SomeGenerators(rho), F);
  return Length(maps) = dimension and (maps = [] or RankMat(List(maps, Concatenation)) = dimension)
    and ForAll(maps, X -> HasEntriesIn(F, X) and ForAll([1 .. Length(left)], i -> left[i] * X = X * right[i]));
end;

# The leading minors are positive in each embedding if the trace forms of the pivots are.
IsInvariantPositiveForm := function(rho, form)
  local adjoint, rows, i, j, pivot;
  adjoint := x -> TransposedMat(ComplexConjugate(x));
  rows := List(form, ShallowCopy);
  for i in [1 .. Length(rows)] do
    pivot := CoefficientsOfUnivariatePolynomial(MinimalPolynomial(Rationals, rows[i][i]));
    if not ForAll([2 .. Length(pivot)], k -> pivot[k] * pivot[k - 1] < 0) then
      return false;
    fi;
    pivot := rows[i] / rows[i][i];
    for j in [i + 1 .. Length(rows)] do
      rows[j] := rows[j] - rows[j][i] * pivot;
    od;
  od;
  return form = adjoint(form)
         and ForAll(MatricesOn(rho, SomeGenerators(rho), Rationals), g -> g * form * adjoint(g) = form);
end;

# rec(rho, characters, multiplicities): a sum of irreducibles, of about the given dimension, after random shears.
# Larger irreducibles are left out, since GAP is slow to judge them.
RandomSum := function(source, G, F, size)
  local characters, chosen, blocks, matrices, n, scalars, step, i, j, x, matrix;
  characters := Filtered(IrreducibleCharactersOverField(G, F), chi -> chi[1] <= 2 * size);
  chosen := [Random(source, 1, Length(characters))];
  while Sum(characters{chosen}, First) < size do
    Add(chosen, Random(source, [Random(source, chosen), Random(source, 1, Length(characters))]));
  od;
  blocks := List(characters{chosen}, chi -> IrreducibleRepresentationOverField(chi, F));
  matrices := List(SomeGenerators(G), x -> DiagonalSum(F, List(blocks, block -> ImagesRepresentative(block, x))));
  n := Length(matrices[1]);
  scalars := Concatenation([One(F), -One(F)], GeneratorsOfField(F));
  for step in [1 .. 3 * (n - 1)] do
    i := Random(source, 1, n);
    j := Random(source, Difference([1 .. n], [i]));
    x := Random(source, scalars);
    for matrix in matrices do
      matrix[i] := matrix[i] + x * matrix[j];
      matrix{[1 .. n]}[j] := matrix{[1 .. n]}[j] - x * matrix{[1 .. n]}[i];
    od;
  od;
  chosen := Collected(chosen);
  return rec(rho := ByMatrices(G, matrices), characters := characters{List(chosen, First)},
             multiplicities := List(chosen, Last));
end;

# What goes wrong with two random sums.
SplittingFaults := function(source, G, F, size)
  local first, second, split, total, tests;
  first := RandomSum(source, G, F, size);
  second := RandomSum(source, G, F, size / 2);
  split := DecompositionOverField(first.rho, F);
  total := sum -> Sum(ListN(sum.multiplicities, sum.characters, \*));
  tests := rec(
    multiplicities := SortedList(List(split.constituents, c -> [c.character, c.multiplicity]))
                      = Set(ListN(first.characters, first.multiplicities, {chi, k} -> [chi, k])),
    plain := List(DecompositionOverField(MatricesOn(first.rho, SomeGenerators(G), F), F).constituents, c -> c.dimension)
             = SortedList(List(first.characters, First)),
    blocks := IsDecomposition(first.rho, F, split),
    irreducible := IsIrreducibleOverField(second.rho, F) = (second.multiplicities = [1]),
    intertwiners := ForAll([first, second], other -> AreIntertwiners(other.rho, second.rho, F,
      IntertwinersOverField(other.rho, second.rho, F), ScalarProduct(total(other), total(second)))),
    form := Characteristic(F) > 0 or IsInvariantPositiveForm(second.rho, InvariantHermitianForm(second.rho)));
  return Filtered(Set(RecNames(tests)), name -> not tests.(name));
end;

# Q, two abelian fields, a prime field and one of degree 2.
FieldsFor := function(G)
  local primes;
  primes := Filtered(Primes{[1 .. 8]}, p -> Size(G) mod p <> 0);
  return [Rationals, CF(3), Field(Sqrt(5), Sqrt(-1)), GF(primes[1]), GF(primes[2] ^ 2)];
end;

# The triples [position of the group, field, faults].
SweepSplitting := function(groups, size)
  local source;
  source := RandomSource(IsMersenneTwister, 23);
  return Filtered(Concatenation(List([1 .. Length(groups)], i ->
    List(FieldsFor(groups[i]), F -> [i, F, SplittingFaults(source, groups[i], F, size)]))), row -> row[3] <> []);
end;
