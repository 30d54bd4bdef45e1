Components@.RowEntry := {row, K} -> Common@.Entry(row.degree, K, row.localIndices);

# One entry for each copy of each row, made from the row and its centre.
Components@.Entries := function(rows, makeEntry)
  local entries, row, K, i;
  entries := [];
  for row in rows do
    K := Common@.Field(row.center);
    for i in [1 .. row.count] do
      Add(entries, makeEntry(row, K));
    od;
  od;
  return entries;
end;

Components@.Decomposition := function(arguments, makeEntry)
  local F, G;
  arguments := Common@.FieldAndGroup(arguments);
  F := arguments[1];
  G := arguments[2];
  if Common@.IsFiniteField(F) then
    return Components@.FiniteComponents(F, G, RationalComponents@(G));
  fi;
  return Components@.Entries(Components@.SortedComponents(Common@.FieldData(F, "<F>"), G),
                             makeEntry);
end;

SchurIndices.WedderburnDecompositionWithDivAlgParts := function(arguments...)
  return Components@.Decomposition(arguments, Components@.RowEntry);
end;

SchurIndices.IsIsomorphicGroupAlgebra := function(F, G, H)
  local field;
  Common@.CheckGroup(G);
  Common@.CheckGroup(H);
  if Common@.IsFiniteField(F) then
    return Components@.FiniteComponents(F, G, RationalComponents@(G))
           = Components@.FiniteComponents(F, H, RationalComponents@(H));
  fi;
  field := Common@.FieldData(F, "<F>");
  return Size(G) = Size(H) and Kernel@.AreIsomorphic(Components@.Components(field, G),
                                                     Components@.Components(field, H), field);
end;
