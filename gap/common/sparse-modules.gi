# Modules as the kernel takes them. A sparse matrix is a list of rows, each a pair:
# the columns of the entries other than zero, and those entries. A "module" is rec(matrices, values, field): the
# sparse matrices of some generators, the set of their entries, and the data of the field that those generate.
# For GAP's own finite fields that is its degree, and for an AlgebraicExtension it is fail.

Common@.SparseRow := function(row)
  local first, zero, columns;
  first := PositionNonZero(row);
  if first <= Length(row) and PositionNonZero(row, first) > Length(row) then
    return [[first], [row[first]]];
  fi;
  zero := Zero(row[1]);
  columns := Filtered([first .. Length(row)], j -> row[j] <> zero);
  return [columns, PlainListCopy(row{columns})];
end;

Common@.Sparse := matrix -> List(matrix, Common@.SparseRow);

Common@.SparsePermutation := {x, degree} -> List(ListPerm(x, degree), j -> [[j], [1]]);

# The values include any further arguments, which tell the field of zero matrices.
Common@.SparseModule := function(matrices, more...)
  local values, field;
  values := Set(Concatenation(more, Concatenation(List(Concatenation(matrices), Last))));
  if ForAll(values, IsRat) then
    field := Common@.rationals;
  elif IsCyc(values[1]) then
    field := Common@.FieldOfNumbers(Filtered(values, x -> not IsRat(x)));
  elif IsFFE(values[1]) then
    field := Lcm(Set(values, DegreeFFE));
  else
    field := fail;
  fi;
  return rec(matrices := matrices, values := values, field := field);
end;

Common@.ModuleOf := matrices -> Common@.SparseModule(List(matrices, Common@.Sparse), One(matrices[1][1][1]));

# The least subfield of F that holds the entries of some modules, as rec(data, coefficients): the field and a
# function for its elements, as the kernel reads them. If it is finite, it is also the component `field`.
Common@.WorkingField := function(F, modules)
  local fields;
  fields := Set(modules, module -> module.field);
  if Characteristic(F) = 0 then
    return rec(data := Iterated(fields, Kernel@.Compositum), coefficients := Common@.Coefficients);
  elif IsFFECollection(F) then
    F := GF(Characteristic(F), Lcm(Concatenation([1], Filtered(fields, IsInt))));
  fi;
  return Common@.WholeField(F);
end;

Common@.WholeField := F -> rec(field := F, data := PowerBasis@(F).data,
                               coefficients := x -> PowerBasis@(F).polynomial(Common@.Lifted(F, x)));

Common@.ModuleData := function(working, module)
  local values, denominator;
  values := module.values;
  if not IsBound(module.positions) then
    module.positions := List(module.matrices, matrix ->
      List(matrix, row -> [row[1], List(row[2], x -> PositionSorted(values, x))]));
  fi;
  denominator := 1;
  if IsCyc(values[1]) then
    denominator := Lcm(Set(values, DenominatorCyc));
  fi;
  return rec(values := List(values, x -> working.coefficients(denominator * x)), denominator := denominator,
             matrices := module.positions);
end;
