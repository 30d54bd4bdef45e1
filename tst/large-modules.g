# Large representations, and checks of them that use nothing but the matrices of the generators.

# For a row of representations.g.
RowCharacter := row -> First(IrrByInduction(EvalString(row[1])), chi -> chi[1] = row[2]
  and Conductor(chi) = row[3] and ClassPositionsOfKernel(chi) = [1] and SchurIndex(chi) = row[4]);

# One from each Galois orbit.
OrbitCharacters := G -> IrrByInduction(G){GaloisRepsOfCharacters(Rationals, G)};

sweptGroups := ["MathieuGroup(11)", "MathieuGroup(12)", "MathieuGroup(22)", "PrimitiveGroup(266, 1)",
                "PrimitiveGroup(100, 1)", "PrimitiveGroup(100, 3)", "Sz(IsPermGroup, 8)", "PSU(3, 5)", "Sp(6, 2)",
                "AlternatingGroup(10)"];

# Pairs [chi, F]: each character up to degree 400 over its least field, and each Galois orbit over Q.
SweptCases := function(G)
  local small;
  small := Filtered(IrrByInduction(G), chi -> chi[1] <= 400);
  return Concatenation(List(small, chi -> [chi, MinimalSplittingField(chi)]),
    List(Filtered(Irr(G){GaloisRepsOfCharacters(Rationals, G)},
                  chi -> chi in small and MinimalSplittingField(chi) <> Rationals), chi -> [chi, Rationals]));
end;

EntriesOfMap := map -> Union(List(Concatenation(MappingGeneratorsImages(map)[2]), Set));

# The largest numerator or denominator of a coefficient of an entry.
HeightOfMap := map -> Maximum(List(Union(List(EntriesOfMap(map), x -> CoeffsCyc(x, Conductor(x)))),
                                   x -> Maximum(AbsInt(NumeratorRat(x)), DenominatorRat(x))));

IsHardToPresent := G -> Size(G) > 10 ^ 7 and not (IsPermGroup(G) and NrMovedPoints(G) <= 24);

# As lists of letters: a presentation, or else the orders of some random words.
RelatorsToTest := function(G, generators, source)
  if not IsHardToPresent(G) then
    return List(RelatorsOfFpGroup(Range(IsomorphismFpGroupByGenerators(G, generators))), LetterRepAssocWord);
  fi;
  return List(List([1 .. 40], length -> List([1 .. length], i -> Random(source, 1, Length(generators)))),
              word -> Concatenation(ListWithIdenticalEntries(Order(Product(generators{word})), word)));
end;

# What is wrong with a representation of a character over a field. Modulo a prime, the relators must fix a vector,
# and the traces along a walk must be those of the character.
LargeFaults := function(chi, F, map)
  local G, generators, entries, n, p, reduce, images, matrices, vector, moved, traces, classes, faults,
        source, x, matrix, step, i;
  G := UnderlyingGroup(chi);
  generators := MappingGeneratorsImages(map)[1];
  entries := EntriesOfMap(map);
  n := Lcm(Conductor(F), Conductor(chi));
  p := First([1 + n * (1 + QuoInt(100, n)), 1 + n * (2 + QuoInt(100, n)) .. 1 + 1000 * n],
             p -> IsPrimeInt(p) and ForAll(entries, x -> DenominatorCyc(x) mod p <> 0));
  reduce := x -> ValuePol(CoeffsCyc(x, n) * Z(p) ^ 0, Z(p) ^ ((p - 1) / n));
  images := List(entries, reduce);
  matrices := List(MappingGeneratorsImages(map)[2], matrix ->
    ImmutableMatrix(GF(p), List(matrix, row -> images{List(row, x -> PositionSorted(entries, x))})));
  faults := [];
  if not ForAll(entries, x -> x in F) or F = Rationals and not ForAll(entries, IsInt) then
    Add(faults, "entries");
  fi;
  source := RandomSource(IsMersenneTwister, 1);
  vector := ImmutableVector(GF(p), List(matrices[1], row -> Random(source, GF(p))));
  images := Concatenation(List(Reversed(matrices), Inverse), [fail], matrices);
  for x in RelatorsToTest(G, generators, source) do
    moved := vector;
    for i in x do
      moved := moved * images[i + Length(matrices) + 1];
    od;
    if moved <> vector then
      AddSet(faults, "relations");
    fi;
  od;
  traces := SchurIndex(chi, F) * Sum(Set(Filtered(PrimeResidues(2 * n), t -> ForAll(GeneratorsOfField(F),
    x -> GaloisCyc(x, t) = x)), t -> GaloisCyc(ValuesOfClassFunction(chi), t)));
  classes := ConjugacyClasses(UnderlyingCharacterTable(chi));
  x := One(G);
  matrix := One(matrices[1]);
  for step in [1 .. 24] do
    if not ForAny([1 .. Length(classes)], c -> TraceMat(matrix) = reduce(traces[c])
                  and Order(x) = Order(Representative(classes[c])) and (IsHardToPresent(G) or x in classes[c])) then
      AddSet(faults, "traces");
    fi;
    i := Random(source, 1, Length(generators));
    x := x * generators[i];
    matrix := matrix * matrices[i];
  od;
  if List((x ^ map)[1], reduce) <> matrix[1] then
    Add(faults, "image");
  fi;
  return faults;
end;

# With the bounds on the entries: below 100 over Q, and else below 10^4.
BoundedFaults := function(chi, F)
  local map, faults;
  map := IrreducibleRepresentationOverField(chi, F);
  faults := LargeFaults(chi, F, map);
  if HeightOfMap(map) >= 10 ^ 4 or F = Rationals and HeightOfMap(map) >= 100 then
    Add(faults, HeightOfMap(map));
  fi;
  return faults;
end;
