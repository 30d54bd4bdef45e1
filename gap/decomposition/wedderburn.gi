# The entry [r, K] or [r, D] for a central simple algebra of the given degree.
Private@.Entry := function(degree, K, localIndices)
  local index;
  if Length(localIndices) = 0 then
    return [degree, K];
  fi;
  index := Private@.IndexFromLocalIndices(localIndices);
  return [degree / index, rec(Center := K, DivAlg := true, SchurIndex := index,
                              LocalIndices := List(localIndices, ShallowCopy))];
end;

Private@.RowEntry := {row, K} -> Private@.Entry(row.degree, K, row.localIndices);

# One entry for each copy of each row, made from the row and its centre.
Private@.Entries := function(rows, makeEntry)
  local entries, row, K, i;
  entries := [];
  for row in rows do
    K := Private@.Field(row.center);
    for i in [1 .. row.count] do
      Add(entries, makeEntry(row, K));
    od;
  od;
  return entries;
end;

Private@.Decomposition := function(arguments, makeEntry)
  local F, G;
  arguments := Private@.FieldAndGroup(arguments);
  F := arguments[1];
  G := arguments[2];
  if Private@.IsFiniteField(F) then
    return Private@.FiniteComponents(F, G, RationalComponents@(G));
  fi;
  return Private@.Entries(Private@.SortedComponents(Private@.FieldData(F, "<F>"), G), makeEntry);
end;

SchurIndices.WedderburnDecompositionWithDivAlgParts := function(arguments...)
  return Private@.Decomposition(arguments, Private@.RowEntry);
end;

SchurIndices.IsIsomorphicGroupAlgebra := function(F, G, H)
  local field;
  Private@.CheckGroup(G);
  Private@.CheckGroup(H);
  if Private@.IsFiniteField(F) then
    return Private@.FiniteComponents(F, G, RationalComponents@(G))
           = Private@.FiniteComponents(F, H, RationalComponents@(H));
  fi;
  field := Private@.FieldData(F, "<F>");
  return Size(G) = Size(H) and
         Kernel@.AreIsomorphic(Private@.Components(field, G), Private@.Components(field, H), field);
end;
