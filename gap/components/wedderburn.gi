# The Wedderburn decomposition as matrices over division algebras, and isomorphism of group algebras.

Components@.RowEntry := {row, K} -> Common@.Entry(row.degree, K, row.localIndices);

# One entry for each copy of each row, made from the row and its centre.
Components@.Entries := function(rows, makeEntry)
  local entries, row, entry, i;
  Components@.CheckLength(Sum(rows, row -> row.count));
  entries := [];
  for row in rows do
    entry := makeEntry(row, Components@.CenterField(row));
    Add(entries, entry);
    for i in [2 .. row.count] do
      Add(entries, StructuralCopy(entry));
    od;
  od;
  return entries;
end;

# The entries of the decomposition, for the pair of a field and a source as in rows.gi.
Components@.Decomposition := function(pair, makeEntry)
  if Common@.IsFiniteField(pair[1]) then
    return Components@.FiniteDecomposition(pair[1], pair[2]);
  fi;
  return Components@.Entries(Components@.Rows(pair[1], pair[2]), makeEntry);
end;

SchurIndices.WedderburnDecompositionWithDivAlgParts := function(arguments...)
  if Components@.IsOtherAlgebra(arguments) then
    return List(Components@.RowsOfArguments(arguments), Components@.AlgebraEntry);
  fi;
  return Components@.Decomposition(Components@.FieldAndSource(arguments), Components@.RowEntry);
end;

# Compares two sources, of which one is a table. Up to index 2, the local indices determine a component.
Components@.AreIsomorphicByIndices := function(F, sources)
  local rows, keys;
  rows := List(sources, source -> Components@.Rows(F, source));
  keys := List(rows, list -> Components@.Counted(list, Components@.AnySortKey));
  if keys[1] <> keys[2] then
    return false;
  elif ForAll(rows[1], row -> Common@.IndexFromLocalIndices(row.localIndices) <= 2) then
    return true;
  elif not ForAll(Filtered(sources, IsCharacterTable), HasUnderlyingGroup) then
    ErrorNoReturn("the local indices agree, but past index 2 a comparison needs groups in place of tables");
  fi;
  return CallFuncList(SchurIndices.IsIsomorphicGroupAlgebra, Concatenation([F], Filtered(sources, IsGroup),
    List(Filtered(sources, IsCharacterTable), UnderlyingGroup)));
end;

SchurIndices.IsIsomorphicGroupAlgebra := function(F, G, H)
  local field;
  G := Components@.Source(G);
  H := Components@.Source(H);
  if Common@.IsFiniteField(F) then
    return Components@.FiniteDecomposition(F, G) = Components@.FiniteDecomposition(F, H);
  fi;
  field := Common@.Scalars(F, "<F>");
  if Size(G) <> Size(H) then
    return false;
  elif IsCharacterTable(G) or IsCharacterTable(H) then
    return Components@.AreIsomorphicByIndices(F, [G, H]);
  elif Common@.IsNumberFieldTower(F) then
    return Components@.IsomorphismTypes(F, G) = Components@.IsomorphismTypes(F, H);
  fi;
  return Kernel@.AreIsomorphic(Components@.Components(field, G), Components@.Components(field, H), field);
end;
