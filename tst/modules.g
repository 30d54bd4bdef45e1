# Checks of representations and matrix units that use GAP's own arithmetic alone.

# The positions of one character from each Galois orbit.
OrbitRepresentatives := G -> GaloisRepsOfCharacters(Rationals, G);

GaloisSumOver := function(F, chi)
  local units;
  units := Filtered(PrimeResidues(Lcm(2, Conductor(F), Conductor(chi))),
                    t -> Conductor(F) = 1 or t mod Conductor(F) in GaloisStabilizer(F));
  return Sum(Set(units, t -> GaloisCyc(ValuesOfClassFunction(chi), t)));
end;

# GAP's test inverts thousands of matrices for a large group, and stores all powers for a pc group. On a
# presentation it does neither. GroupHomomorphismByImages would first decide, in GAP 4.15, whether the
# matrices generate a finite group, which takes minutes.
IsAcceptedByGap := function(G, generators, matrices)
  if Size(G) > 1000 or Length(matrices[1]) > 40 then
    G := Range(IsomorphismFpGroupByGenerators(G, generators));
    generators := GeneratorsOfGroup(G);
  fi;
  return IsMapping(GroupGeneralMappingByImagesNC(G, GroupWithGenerators(matrices), generators, matrices));
end;

# What is wrong with the representation of a character over a field.
RepresentationFaults := function(chi, F)
  local G, map, generators, matrices, entries, faults, table, classes;
  G := UnderlyingGroup(chi);
  map := IrreducibleRepresentationOverField(chi, F);
  generators := MappingGeneratorsImages(map)[1];
  matrices := MappingGeneratorsImages(map)[2];
  entries := Set(Flat(matrices));
  faults := [];
  if not IsAcceptedByGap(G, generators, matrices) then
    Add(faults, "no homomorphism");
  fi;
  if not ForAll(entries, x -> x in F) or F = Rationals and not ForAll(entries, IsInt) then
    Add(faults, "entries");
  fi;
  # Of a large matrix, at some twenty classes.
  table := UnderlyingCharacterTable(chi);
  classes := [1 .. NrConjugacyClasses(table)];
  if Length(matrices[1]) > 40 then
    classes := EveryNth(1 + QuoInt(Length(classes), 20), classes);
  fi;
  if List(ConjugacyClasses(table){classes}, C -> TraceMat(Representative(C) ^ map))
      <> SchurIndex(chi, F) * GaloisSumOver(F, chi){classes} then
    Add(faults, "traces");
  fi;
  return faults;
end;

# For each Galois orbit, over Q and over the minimal splitting field.
GroupFaults := function(G)
  local faults, i, chi, E, F;
  faults := [];
  for i in OrbitRepresentatives(G) do
    chi := Irr(G)[i];
    E := MinimalSplittingField(chi);
    if SchurIndex(chi, E) <> 1 or not IsSubset(E, chi)
        or DegreeOverPrimeField(E) <> SchurIndex(chi) * GaloisSumOver(Rationals, chi)[1] / chi[1] then
      Add(faults, [i, "splitting field"]);
    fi;
    for F in DuplicateFreeList([Rationals, E]) do
      Append(faults, List(RepresentationFaults(chi, F), fault -> [i, fault]));
    od;
  od;
  return faults;
end;

# The relations of the matrix units of each component, and their sum, by GAP's own products.
UnitsAreRight := function(F, G)
  local FG, chi, units, r, total, indices;
  FG := GroupRing(F, G);
  total := Zero(FG);
  for chi in Irr(G){GaloisRepsOfCharacters(F, G)} do
    units := MatrixUnits(FG, chi);
    r := chi[1] / SchurIndex(chi, F);
    indices := Tuples([1 .. r], 2);
    if DimensionsMat(units) <> [r, r] or IsZero(units[1][1])
        or not ForAll(Concatenation(units), e -> IsSubset(F, CoefficientsAndMagmaElements(e){
             [2, 4 .. Length(CoefficientsAndMagmaElements(e))]}))
        or not ForAll(indices, x -> ForAll(indices, y ->
             units[x[1]][x[2]] * units[y[1]][y[2]] = Number([x[2]], j -> j = y[1]) * units[x[1]][y[2]])) then
      return false;
    fi;
    total := total + Sum([1 .. r], i -> units[i][i]);
  od;
  return total = One(FG);
end;

MatrixSizeSum := function(FG)
  if Characteristic(LeftActingDomain(FG)) = 0 then
    return Sum(WedderburnDecompositionWithDivAlgParts(FG), entry -> entry[1]);
  fi;
  return Sum(WedderburnDecompositionInfo(FG), entry -> entry[1]);
end;

# As many orthogonal idempotents as the matrix sizes add up to are primitive.
IdempotentsAreRight := function(F, G)
  local FG, list;
  FG := GroupRing(F, G);
  list := PrimitiveOrthogonalIdempotents(FG);
  return Length(list) = MatrixSizeSum(FG) and Sum(list) = One(FG) and not ForAny(list, IsZero)
         and ForAll(list, e -> e * e = e and ForAll(list, f -> f = e or IsZero(e * f)));
end;

QuaternionEntries := A -> List(GeneratorsOfAlgebra(A){[2, 3]}, x -> ExtRepOfObj(x ^ 2)[1]);

# One presentation for each Brauer class of index 2 among the components of some groups.
QuaternionClasses := function(ids)
  local keys, algebras, id, A, key;
  keys := [];
  algebras := [];
  for id in ids do
    for A in WedderburnDecompositionInfo(GroupRing(Rationals, SmallGroup(id))) do
      key := [Conductor(A[2]), GaloisStabilizer(A[2]), LocalSchurIndices(A)];
      if GlobalSchurIndexFromLocalIndices(key[3]) = 2 and not key in keys then
        AddSet(keys, key);
        Add(algebras, A);
      fi;
    od;
  od;
  return algebras;
end;

# For the costly sweeps: whole, or four times thinner than STEP asks.
Thinned := function(cases)
  if Length(Sampled(cases)) = Length(cases) then
    return cases;
  fi;
  return EveryNth(4, Sampled(cases));
end;

FrobeniusSum := function(F, chi)
  local orbit;
  orbit := [ValuesOfClassFunction(chi)];
  while GaloisCyc(Last(orbit), Size(F) mod Conductor(chi)) <> orbit[1] do
    Add(orbit, GaloisCyc(Last(orbit), Size(F) mod Conductor(chi)));
  od;
  return Sum(orbit);
end;

# GAP's own test of a homomorphism would list the field.
ObeysRelations := function(G, generators, matrices)
  local presented;
  presented := Range(IsomorphismFpGroupByGenerators(G, generators));
  return ForAll(RelatorsOfFpGroup(presented),
                word -> IsOne(MappedWord(word, FreeGeneratorsOfFpGroup(presented), matrices)));
end;

# The traces on the classes, or fail if the matrices are no representation over F.
FiniteTraces := function(chi, F)
  local map, images;
  map := IrreducibleRepresentationOverField(chi, F);
  images := MappingGeneratorsImages(map);
  if not (ForAll(Flat(List(images[2], m -> List(m, Set))), x -> x in F)
          and Length(images[2][1]) = FrobeniusSum(F, chi)[1]
          and ObeysRelations(UnderlyingGroup(chi), images[1], images[2])) then
    return fail;
  fi;
  return List(ConjugacyClasses(UnderlyingCharacterTable(chi)), C -> TraceMat(Representative(C) ^ map));
end;

# With its dimension, the traces determine a module that holds an irreducible one.
FollowsConvention := {chi, F} ->
  FiniteTraces(chi, F) = List(FrobeniusSum(F, chi), x -> FrobeniusCharacterValue(x, Characteristic(F)));

# Where no convention reaches: each character over F has its own irreducible module.
GivesEachModuleOnce := function(G, F)
  local traces;
  traces := List(Irr(G){GaloisRepsOfCharacters(F, G)}, chi -> FiniteTraces(chi, F));
  return not fail in traces and RankMat(traces) = Length(traces);
end;

# A check that is quick enough for all small groups: integer matrices, with the right traces.
HasRationalModules := function(G)
  local maps, classes;
  maps := IrreducibleRepresentationsOverField(G);
  classes := List(MappingGeneratorsImages(maps[1])[1],
                  x -> PositionProperty(ConjugacyClasses(CharacterTable(G)), class -> x in class));
  return ForAll(ListN(maps, IrreducibleCharactersOverField(G), function(map, psi)
    local images;
    images := MappingGeneratorsImages(map)[2];
    return Length(images[1]) = psi[1] and List(images, TraceMat) = psi{classes}
           and ForAll(images, matrix -> ForAll(matrix, row -> ForAll(Set(row), IsInt)));
  end), IdFunc);
end;
