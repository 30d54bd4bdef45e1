# Modules, as in common/sparse-modules.gi, on their way to the kernel, and matrices on their way back.

# A matrix as users get it.
Representations@.Finished := function(F, matrix)
  if IsFFECollection(F) and Size(F) <= 256 then
    return ImmutableMatrix(Size(F), matrix);
  fi;
  return MakeImmutable(matrix);
end;

Representations@.DimensionOf := module -> Length(module.matrices[1]);

# Calls a function of the kernel on a working field, some modules over it, and further arguments.
Representations@.Ask := {func, working, modules, rest...} -> CallFuncList(func,
  Concatenation([working.data], List(modules, module -> Common@.ModuleData(working, module)), rest));

Representations@.ReadMatrices := function(working, result)
  local matrices, values, i;
  matrices := result.matrices;
  if result.values <> fail and matrices <> [] then
    if result.basis = fail then
      values := Common@.FieldElements(working.field, result.values);
    else
      values := result.values * Common@.BasisOfPeriods(result.basis);
    fi;
    matrices := List(matrices, matrix -> List(matrix, row -> values{row}));
  fi;
  for i in PositionsProperty(result.denominators, d -> d > 1) do
    matrices[i] := matrices[i] / result.denominators[i];
  od;
  return matrices;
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

Representations@.BlockDiagonal := function(F, blocks)
  local n, rows, block;
  n := Sum(blocks, Length);
  rows := [];
  for block in blocks do
    Append(rows, Representations@.Widened(F, block, Length(rows) + [1 .. Length(block)], n));
  od;
  return Representations@.Finished(F, rows);
end;

# For some independent rows B and a sparse matrix g, the function gives the X with B g = X B, or fail.
Representations@.OnSubspace := function(F, rows)
  local columns, pivots, back;
  columns := TransposedMat(rows);
  pivots := PositionsProperty(SemiEchelonMat(rows).heads, IsPosInt);
  back := columns{pivots} ^ -1;
  return function(matrix)
    local images, i, k;
    images := List(columns, Zero);
    for i in [1 .. Length(matrix)] do
      for k in [1 .. Length(matrix[i][1])] do
        images[matrix[i][1][k]] := images[matrix[i][1][k]] + matrix[i][2][k] * columns[i];
      od;
    od;
    matrix := back * images{pivots};
    if columns * matrix <> images then
      return fail;
    fi;
    return Representations@.Finished(F, TransposedMat(matrix));
  end;
end;
