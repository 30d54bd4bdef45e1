# The maps between modules, and their parts. A module is as in common/sparse-modules.gi.

Representations@.Dense := function(F, matrix)
  return Representations@.Finished(F, List(matrix, function(pair)
    local row;
    row := ListWithIdenticalEntries(Length(matrix), Zero(F));
    row{pair[1]} := pair[2] * One(F);
    return row;
  end));
end;

# A matrix as users get it.
Representations@.Finished := function(F, matrix)
  if IsFFECollection(F) and Size(F) <= 256 then
    return ImmutableMatrix(Size(F), matrix);
  fi;
  return MakeImmutable(matrix);
end;

Representations@.DimensionOf := module -> Length(module.matrices[1]);

Representations@.IsMonomial := module ->
  ForAll(module.matrices, matrix -> ForAll(matrix, row -> Length(row[1]) = 1));

Representations@.TransposedModule := function(module)
  local transposed;
  transposed := function(matrix)
    local result, i, columns, entries, k;
    result := List(matrix, row -> [[], []]);
    for i in [1 .. Length(matrix)] do
      columns := matrix[i][1];
      entries := matrix[i][2];
      for k in [1 .. Length(columns)] do
        Add(result[columns[k]][1], i);
        Add(result[columns[k]][2], entries[k]);
      od;
    od;
    return result;
  end;
  if not IsBound(module.transposed) then
    module.transposed := rec(matrices := List(module.matrices, transposed), values := module.values,
                             field := module.field);
  fi;
  return module.transposed;
end;

Representations@.RefuseRelations := function()
  ErrorNoReturn("the matrices do not obey the relations of the group, so they are no representation");
end;

# Between modules with the right characters, the kernel finds no maps only if one is no representation.
Representations@.ReadMaps := function(working, result)
  local values;
  if result = fail then
    Representations@.RefuseRelations();
  fi;
  values := working.elements(result);
  return List(result.matrices, matrix -> List(matrix, row -> values{row}));
end;

# So many of the X with A X = X B, in a space of the given dimension: a basis if one module is monomial and
# transitive, and embeddings whose images have a direct sum if the source is irreducible.
Representations@.Maps := function(F, source, target, dimension, count)
  local working;
  working := Common@.WorkingField(F, [source, target]);
  return Representations@.ReadMaps(working, Kernel@.ModuleMaps(working.data,
    Common@.ModuleData(working, source), Common@.ModuleData(working, target), dimension, count));
end;

# A small basis of the span of all products P X, for some pairs of a list of P and a list of X.
Representations@.ComposedMaps := function(F, source, target, passages)
  local working, data;
  passages := List(passages, pair -> List(pair, Common@.ModuleOf));
  working := Common@.WorkingField(F, Concatenation([source, target], Concatenation(passages)));
  data := module -> Common@.ModuleData(working, module);
  return Representations@.ReadMaps(working, Kernel@.ComposedMaps(working.data, data(source), data(target),
                                                                 List(passages, pair -> List(pair, data))));
end;

# The finest partition of the basis for which some sparse matrices are block diagonal.
Representations@.DiagonalParts := function(matrices)
  local n, part, parts, start, points, met, x, matrix, y, i;
  n := Length(matrices[1]);
  part := ListWithIdenticalEntries(n, 0);
  parts := [];
  for start in [1 .. n] do
    if part[start] = 0 then
      part[start] := start;
      points := [start];
      met := [];
      for x in points do
        for matrix in matrices do
          for y in matrix[x][1] do
            if part[y] = 0 then
              part[y] := start;
              Add(points, y);
            elif part[y] <> start then
              AddSet(met, part[y]);
            fi;
          od;
        od;
      od;
      for i in met do
        Append(points, parts[i]);
        Unbind(parts[i]);
      od;
      part{points} := ListWithIdenticalEntries(Length(points), start);
      parts[start] := Set(points);
    fi;
  od;
  return Compacted(parts);
end;

# rec(parts, kinds, summands): those parts, the distinct modules on them, and the position of each part's own.
Representations@.DiagonalSummands := function(module)
  local parts, place, part, blocks, distinct;
  parts := Representations@.DiagonalParts(module.matrices);
  if Length(parts) = 1 then
    return rec(parts := parts, kinds := [1], summands := [module]);
  fi;
  place := [];
  for part in parts do
    place{part} := [1 .. Length(part)];
  od;
  blocks := List(parts, part -> List(module.matrices, matrix -> List(matrix{part}, row -> [place{row[1]}, row[2]])));
  distinct := Set(blocks);
  return rec(parts := parts, kinds := List(blocks, block -> PositionSorted(distinct, block)),
             summands := List(distinct, Common@.SparseModule));
end;

# Rows whose entries stand at some of n columns.
Representations@.Widened := function(F, rows, columns, n)
  if Length(columns) = n then
    return rows;
  fi;
  return List(rows, function(entries)
    local row;
    row := ListWithIdenticalEntries(n, Zero(F));
    row{columns} := entries;
    return row;
  end);
end;
