# The maps between two given representations.

Representations@.Intertwiners := function(F, source, target)
  local working, result, maps, n, m, zero, basis, i, j, map, rows;
  working := Common@.WorkingField(F, [source, target]);
  result := Representations@.Ask(Kernel@.ModuleMaps, working, [source, target]);
  maps := List(result.maps, row -> List(row, entry -> Representations@.ReadMatrices(working, entry)));
  n := Representations@.DimensionOf(source);
  m := Representations@.DimensionOf(target);
  source := result.source;
  target := result.target;
  Common@.CheckEntryCount("the intertwiners", Sum([1 .. Length(source.points)], i ->
    (n + m * Length(source.points[i])) * Sum(maps[source.kinds[i]]{target.kinds}, Length)));
  zero := Immutable(ListWithIdenticalEntries(m, Zero(F)));
  basis := [];
  for i in [1 .. Length(source.points)] do
    for j in [1 .. Length(target.points)] do
      for map in maps[source.kinds[i]][target.kinds[j]] do
        rows := ListWithIdenticalEntries(n, zero);
        rows{source.points[i]} := Representations@.Widened(F, map, target.points[j], m);
        Add(basis, Representations@.Finished(F, rows));
      od;
    od;
  od;
  return basis;
end;

SchurIndices.IntertwinersOverField := function(rho, sigma, rest...)
  local first, second, F;
  rest := Representations@.Options(rest);
  first := Representations@.Given(rho, "<rho>", rest.degree);
  second := Representations@.Given(sigma, "<sigma>", rest.degree);
  F := Representations@.GivenField([first, second], rest);
  if first.group = fail or second.group = fail then
    if Length(first.module.matrices) <> Length(second.module.matrices) then
      ErrorNoReturn("<rho> and <sigma> must have the same number of generators");
    fi;
  elif not (IsIdenticalObj(first.group, second.group) or IsIdenticalObj(FamilyObj(first.group), FamilyObj(second.group))
            and (GeneratorsOfGroup(first.group) = GeneratorsOfGroup(second.group) or first.group = second.group)) then
    ErrorNoReturn("<rho> and <sigma> must be representations of one group, and have two different groups");
  elif second.generators <> first.generators then
    second.module := Common@.SparseModule(List(first.generators, second.sparseImage));
  fi;
  return Representations@.Intertwiners(F, first.module, second.module);
end;
