# The maps between two given representations.

# Between two summands, given their constituents and the dimension. Unless one is monomial, each map is a sum of
# maps that pass through a constituent.
Representations@.MapsOfSummands := function(setting, source, target, shared, dimension)
  if Representations@.IsMonomial(source) or Representations@.IsMonomial(target) then
    return Representations@.Maps(setting.F, source, target, dimension, dimension);
  fi;
  return Representations@.ComposedMaps(setting.F, source, target, List(shared, function(triple)
    local constituent, count;
    constituent := Representations@.Built(setting, triple[1]);
    count := triple[3] * constituent.endomorphisms;
    return [Representations@.Projections(setting, source, triple),
            Representations@.Maps(setting.F, constituent.module, target, count, count)];
  end));
end;

# For each two kinds of summand, rec(shared, dimension): the triples [position, multiplicity, multiplicity] of
# the constituents of both, and the dimension of the space of maps.
Representations@.SharedConstituents := function(setting, first, second)
  local lists;
  lists := List([first, second], given ->
    List(given.summands, module -> Representations@.ConstituentsOf(setting, module)));
  return List(lists[1], left -> List(lists[2], function(right)
    local shared;
    shared := ListX(left, right, {x, y} -> x[1] = y[1], {x, y} -> [x[1], x[2], y[2]]);
    return rec(shared := shared,
               dimension := Sum(shared, x -> x[2] * x[3] * setting.constituents[x[1]].endomorphisms));
  end));
end;

SchurIndices.IntertwinersOverField := function(rho, sigma, rest...)
  local first, second, F, setting, table, n, m, zero, basis, i, j, entry, map, rows;
  rest := Representations@.Options(rest);
  first := Representations@.Given(rho, "<rho>", rest.degree);
  second := Representations@.Given(sigma, "<sigma>", rest.degree);
  if not (IsIdenticalObj(FamilyObj(first.group), FamilyObj(second.group)) and first.group = second.group) then
    ErrorNoReturn("<rho> and <sigma> must be representations of one group, and have two different groups");
  fi;
  second.group := first.group;
  F := Representations@.GivenField([first, second], rest);
  setting := Representations@.Setting(first, F);
  if second.generators <> first.generators then
    Representations@.ProveRelations(Representations@.Setting(second, F), second);
    second := Representations@.OnGenerators(second, first.generators, List(first.generators, second.image));
  elif second.module.matrices = first.module.matrices then
    second := first;
  fi;
  table := Representations@.SharedConstituents(setting, first, second);
  n := Representations@.DimensionOf(first.module);
  m := Representations@.DimensionOf(second.module);
  Common@.CheckEntryCount("the intertwiners",
    Sum([1 .. Length(first.parts)], i -> (n + m * Length(first.parts[i]))
                                         * Sum(table[first.kinds[i]]{second.kinds}, entry -> entry.dimension)));
  Representations@.ProveRelations(setting, first);
  Representations@.ProveRelations(setting, second);
  zero := Immutable(ListWithIdenticalEntries(m, Zero(F)));
  basis := [];
  for i in [1 .. Length(first.parts)] do
    for j in [1 .. Length(second.parts)] do
      entry := table[first.kinds[i]][second.kinds[j]];
      if entry.dimension = 0 then
        continue;
      elif not IsBound(entry.maps) then
        entry.maps := Representations@.MapsOfSummands(setting, first.summands[first.kinds[i]],
          second.summands[second.kinds[j]], entry.shared, entry.dimension);
      fi;
      for map in entry.maps do
        rows := ListWithIdenticalEntries(n, zero);
        rows{first.parts[i]} := Representations@.Widened(F, map, second.parts[j], m);
        Add(basis, Representations@.Finished(F, rows));
      od;
    od;
  od;
  return basis;
end;
