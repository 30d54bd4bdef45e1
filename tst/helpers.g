# What the .tst files share.
ReadPackage("SchurIndices", "tst/reference.g");
LoadPackage("SmallGrp", false);

# The decomposition, found one character at a time.
DecompositionByCharacters := function(F, G)
  return List(Irr(G){GaloisRepsOfCharacters(F, G)}, function(chi)
    local K, indices;
    K := Field(Concatenation(GeneratorsOfField(F), ValuesOfClassFunction(chi)));
    indices := LocalSchurIndices(chi, F);
    return [chi[1] / SchurIndex(chi, F), rec(Center := K, LocalIndices := indices)];
  end);
end;

DecompositionByInfo := {F, G} ->
  List(WedderburnDecompositionInfo(GroupRing(F, G)), CyclotomicAlgebraWithDivAlgPart);

AtStandardPrimes := x -> List(HasseInvariants(x), pair -> [pair[1], pair[2][1]]);

RowLocalIndices := row -> List(row[2], pair -> [pair[1], DenominatorRat(pair[2])]);

DefiningOrder := A -> Concatenation(A, [1])[3] * RootOfDimensionOfCyclotomicAlgebra(A) / A[1];

# The seed is reset, so that each test draws the same objects in every run.
Drawn := function(count, draw)
  local source;
  source := RandomSource(IsMersenneTwister, 2026);
  return List([1 .. count], i -> draw(source));
end;

RandomField := function(source)
  local n;
  n := Random(source, [1, 3, 4, 5, 7, 8, 9, 12, 13, 15, 16, 20, 21, 24, 28]);
  return NF(n,
    List([1 .. Random(source, 0, 2)], i -> Random(source, Filtered([1 .. n], s -> Gcd(s, n) = 1))));
end;

RandomGroup := function(source)
  local order;
  order := Random(source, [8, 12, 16, 20, 24, 36, 40, 48, 56, 60, 63, 72, 80, 96, 120]);
  return SmallGroup(order, Random(source, 1, NumberSmallGroups(order)));
end;

# A random solution of the linear conditions on the exponents c and d.
RandomAlgebraOver := function(source, F, n)
  local basis, k, pairs, unit, moved, norm, d, conditions, i, j, l, solutions, x;
  basis := Kernel@SchurIndices.GaloisBasis(Common@SchurIndices.FieldData(F, "F"), n);
  k := Length(basis);
  if k = 0 then
    return [1, F];
  fi;
  pairs := Combinations([1 .. k], 2);
  unit := IdentityMat(k + Length(pairs));
  moved := List(basis, u -> u[1] - 1);
  norm := List(basis, u -> Sum([0 .. u[2] - 1], e -> PowerModInt(u[1], e, n)));
  d := {i, j} -> unit[k + Position(pairs, [i, j])];
  conditions := List([1 .. k], i -> moved[i] * unit[i]);
  for j in [1 .. k] do
    for i in [1 .. j - 1] do
      Add(conditions, moved[i] * unit[j] - norm[j] * d(i, j));
      Add(conditions, moved[j] * unit[i] + norm[i] * d(i, j));
      for l in [j + 1 .. k] do
        Add(conditions, moved[l] * d(i, j) - moved[j] * d(i, l) + moved[i] * d(j, l));
      od;
    od;
  od;
  solutions :=
    NullspaceIntMat(Concatenation(TransposedMat(conditions), n * IdentityMat(Length(conditions))));
  x := (List(solutions, row -> Random(source, 1, n)) * solutions){[1 .. Length(unit)]} mod n;
  return [1, F, n, List([1 .. k], i -> [basis[i][2], basis[i][1], x[i]]),
          List([1 .. k - 1], i -> List([i + 1 .. k], j -> x * d(i, j)))];
end;

RandomAlgebra := source -> RandomAlgebraOver(source, RandomField(source),
  Random(source,
         [4, 6, 8, 12, 16, 20, 21, 24, 28, 30, 39, 40, 48, 52, 56, 60, 63, 68, 80, 84, 120]));

RandomScalar := function(source, K)
  local a;
  repeat
    a := Sum(Basis(K), b -> Random(source, -4, 4) * b) / Random(source, 1, 3);
  until a <> 0;
  return a;
end;

# Over K, inside K(zeta_n), of degree at most 6.
RandomCyclicAlgebra := function(source, K)
  local n, over, quotients, fixing;
  repeat
    n := Lcm(Conductor(K), Random(source, [3, 4, 5, 7, 8, 9, 11, 13, 16]));
    over := Group(
      List(Filtered(PrimeResidues(n), s -> ForAll(GeneratorsOfField(K), x -> GaloisCyc(x, s) = x)),
                       s -> PermList(List([1 .. n], j -> (j * s - 1) mod n + 1))));
    quotients := Filtered(NormalSubgroups(over), N -> Index(over, N) in [2 .. 6]
                          and IsCyclic(over / N));
  until quotients <> [];
  fixing := Random(source, Set(quotients, N -> Set(AsList(N), s -> 1 ^ s)));
  return [K, NF(n, fixing), [RandomScalar(source, K)]];
end;

ObeysHasse := x -> IsInt(Sum(HasseInvariants(x), pair -> Sum(pair[2])));

FaithfulCharacter := G -> First(Irr(G), chi -> IsTrivial(KernelOfCharacter(chi)));

# Calls a function, and tells whether it returned. An error prints nothing.
Returns := function(f, arguments)
  local old, returned;
  old := [BreakOnError, SilentNonInteractiveErrors];
  BreakOnError := false;
  SilentNonInteractiveErrors := true;
  returned := CALL_WITH_CATCH(f, arguments)[1];
  BreakOnError := old[1];
  SilentNonInteractiveErrors := old[2];
  return returned;
end;

# The message of the error that a function raises, or "" if it raises none.
ErrorMessage := function(f)
  local message, old, stream;
  message := "";
  stream := OutputTextString(message, false);
  SetPrintFormattingStatus(stream, false);
  old := [BreakOnError, ERROR_OUTPUT];
  BreakOnError := false;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ERROR_OUTPUT := stream;
  CALL_WITH_CATCH(function() f(); return true; end, []);
  BreakOnError := old[1];
  ERROR_OUTPUT := old[2];
  MakeReadOnlyGlobal("ERROR_OUTPUT");
  return Chomp(message);
end;

# Whether a message blames the input. One that reports a bug, or a failure inside GAP or PARI, does not.
IsRefusal := message -> message <> "" and ForAll(
  ["a bug", "no method found", "PARI/GP failed", "List Element", "Record Element", "must have an assigned value"],
  sign -> PositionSublist(message, sign) = fail);

# A copy of a table that knows nothing of its group.
WithoutGroup := table -> ConvertToCharacterTable(rec(
  UnderlyingCharacteristic := 0, Identifier := "copy", Size := Size(table),
  Irr := List(Irr(table), ValuesOfClassFunction),
  SizesCentralizers := SizesCentralizers(table),
  OrdersClassRepresentatives := OrdersClassRepresentatives(table),
  ComputedPowerMaps := List([1 .. Maximum(PrimeDivisors(2 * Size(table)))],
                            p -> PowerMap(table, p))));

# By characters, or an empty list if an index lies outside the bounds from the bare table.
DecompositionWithinBounds := function(F, G)
  local bounds, indices;
  bounds := List(Irr(WithoutGroup(CharacterTable(G))), chi -> SchurIndexBounds(chi, F));
  indices := SchurIndicesOfCharacters(G, F);
  if ForAny([1 .. Length(indices)], i -> indices[i] mod bounds[i][1] <> 0
            or bounds[i][2] mod indices[i] <> 0) then
    return [];
  fi;
  return DecompositionByCharacters(F, G);
end;
