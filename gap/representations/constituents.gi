# The irreducible constituents of a given module over a field F. Each is rec(matrices, endomorphisms, embeddings,
# handle): the matrices of the generators, the dimension of their commutant, and maps whose images have the
# homogeneous part as their direct sum. The kernel's handle may be fail.

Representations@.Task := {isFinite, mayGiveUp} ->
  rec(isFinite := isFinite, mayGiveUp := mayGiveUp, effort := Common@.NormEffort());

Representations@.ReadConstituents := function(F, working, result)
  local n;
  n := Sum(result.parts.points, Length);
  return List(result.constituents, c ->
    rec(matrices := List(Representations@.ReadMatrices(working, c.matrices), x -> Representations@.Finished(F, x)),
        embeddings := ListN(Representations@.ReadMatrices(working, c.embeddings), result.parts.points{c.parts},
                            {map, points} -> Representations@.Widened(F, map, points, n)),
        endomorphisms := c.endomorphisms, handle := c.handle));
end;

# Over a larger finite field, a module splits as far as the field of its endomorphisms does.
Representations@.SplittingDegree := {F, working, endomorphisms} ->
  Gcd(endomorphisms, DegreeOverPrimeField(F) / DegreeOverPrimeField(working.field));

Representations@.FiniteConstituents := function(F, working, module)
  local all, outer, degree, inner;
  all := [];
  for outer in Representations@.ReadConstituents(F, working,
      Representations@.Ask(Kernel@.SplitModule, working, [module], fail, Representations@.Task(false, false))) do
    degree := Representations@.SplittingDegree(F, working, outer.endomorphisms);
    if degree = 1 then
      Add(all, outer);
      continue;
    fi;
    for inner in Representations@.FiniteConstituents(F,
        Common@.WholeField(GF(Characteristic(F), degree * DegreeOverPrimeField(working.field))),
        Common@.ModuleOf(outer.matrices)) do
      inner.embeddings := List(outer.embeddings, map -> inner.embeddings[1] * map);
      Add(all, inner);
    od;
  od;
  StableSortBy(all, c -> Length(c.matrices[1]));
  return all;
end;

# These also have their `representation` and `character`. It is fail unless the group is nearly as small as the
# module, or has few classes and only rational characters in the module. Then no limit is near.
Representations@.ConstituentsByCharacters := function(given, F)
  local G, isSmall, table, scalars, traces, counts, all;
  G := given.group;
  if IsMatrixGroup(G) and not HasSize(G) or Size(G) > 2 ^ 30 then
    return fail;
  fi;
  isSmall := Size(G) <= Common@.crossovers.dimensionsForEachEndomorphism * Representations@.DimensionOf(given.module);
  if isSmall and Size(G) > Common@.limits.classes and NrConjugacyClasses(G) > Common@.limits.classes
      or not isSmall and (Representations@.DimensionOf(given.module) <= 2 * Common@.crossovers.rankForCharacters
                          or IsSolvableGroup(G) or NrConjugacyClasses(G) > 64) then
    return fail;
  fi;
  table := Characters@.FullTable(G);
  scalars := Representations@.Scalars(F);
  traces := Representations@.Traces(given, F, given.module, table);
  counts := List(Groups@.ComponentCharacters(scalars, table),
                 chi -> [chi, ScalarProduct(table, traces, Groups@.Values(chi))]);
  counts := Filtered(counts, pair -> pair[2] <> 0);
  if not isSmall and ForAny(counts, pair -> Conductor(Groups@.Values(pair[1])) > 1) then
    return fail;
  fi;
  all := ListN(counts, Representations@.OverNumberField(scalars, List(counts, First)), function(pair, map)
    local values, index, simple, working, found;
    values := Characters@.ValuesOverField(scalars, pair[1]);
    index := Characters@.CharacterIndex(scalars, pair[1]);
    if not IsPosInt(pair[2] / index) then
      Representations@.RefuseRelations();
    fi;
    simple := Common@.ModuleOf(Representations@.ImagesOf(map, given.generators));
    working := Common@.WorkingField(F, [simple, given.module]);
    found := Representations@.ReadConstituents(F, working, Representations@.Ask(Kernel@.FindInModule, working,
      [simple, given.module], index * values[1] / Groups@.Values(pair[1])[1], pair[2] / index))[1];
    found.representation := map;
    found.character := Character(table, values);
    return found;
  end);
  if Sum(all, c -> Length(c.embeddings) * c.character[1]) <> traces[1] then
    Representations@.RefuseRelations();
  fi;
  StableSortBy(all, c -> c.character[1]);
  return all;
end;

Representations@.Constituents := function(given, F)
  local working, split, result;
  working := Common@.WorkingField(F, [given.module]);
  if Characteristic(F) > 0 then
    return Representations@.FiniteConstituents(F, working, given.module);
  fi;
  split := mayGiveUp -> Representations@.Ask(Kernel@.SplitModule, working, [given.module],
    Representations@.Scalars(F), Representations@.Task(given.isFinite, mayGiveUp));
  result := fail;
  if given.group = fail or not HasSize(given.group) or Size(given.group) > Representations@.DimensionOf(given.module)
      or Size(given.group) < 16 then
    result := split(given.group <> fail);
  fi;
  if result = fail then
    result := Representations@.ConstituentsByCharacters(given, F);
    if result <> fail then
      return result;
    fi;
    result := split(false);
  fi;
  return Representations@.ReadConstituents(F, working, result);
end;

# The function that gives the matrix of an element on a constituent, or a matrix with just its trace. A saved
# workspace has lost the handle.
Representations@.ImageOnConstituent := function(given, F, constituent)
  local handle, basis, matrices, inGAP;
  handle := constituent.handle;
  basis := constituent.embeddings[1];
  matrices := constituent.matrices;
  return function(x, onlyTrace)
    local position, matrix, working, result;
    position := Representations@.PositionOfGenerator(given.generators, x);
    if position <> fail then
      return matrices[position];
    fi;
    matrix := given.sparseImage(x);
    if Characteristic(F) = 0 then
      working := Common@.WorkingField(F, [given.module]);
      result := Kernel@.CallHandle(handle, [Common@.ModuleData(working, Common@.SparseModule([matrix])),
                                            onlyTrace and given.isFinite]);
      if result <> fail then
        return MakeImmutable(Representations@.ReadMatrices(working, result)[1]);
      fi;
    fi;
    if not IsBound(inGAP) then
      inGAP := Representations@.OnSubspace(F, basis);
    fi;
    return inGAP(matrix);
  end;
end;

# The record that users get.
Representations@.PublicConstituent := function(given, F, constituent)
  local result, image;
  result := rec(dimension := Length(constituent.matrices[1]), matrices := MakeImmutable(constituent.matrices),
                multiplicity := Length(constituent.embeddings));
  if IsBound(constituent.character) then
    result.character := constituent.character;
    result.representation := constituent.representation;
  elif given.group <> fail then
    image := Representations@.ImageOnConstituent(given, F, constituent);
    result.character := Representations@.LazyCharacter(given, F, result.matrices, image);
    result.representation := Representations@.LazyHomomorphism(given, result.matrices, x -> image(x, false));
  fi;
  return result;
end;
