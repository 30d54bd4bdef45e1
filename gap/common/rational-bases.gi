# A number field as a space over Q, so that matrices over it become rational ones, as the kernel reads them.

# rec(field, vectors, coefficients, multiplication), where multiplication(c) is the matrix of x -> xc.
Common@.RationalBasis := function(F)
  local basis;
  if Common@.IsAbelianField(F) then
    F := Common@.Field(Common@.FieldData(F, "the field"));
  fi;
  if IsIdenticalObj(F, Rationals) then
    basis := rec(vectors := [1], coefficients := x -> [x]);
  else
    basis := Common@.RelativeBasis(Rationals, F);
  fi;
  basis.field := F;
  basis.multiplication := c -> List(basis.vectors, x -> basis.coefficients(x * c));
  return basis;
end;

# The matrix whose blocks are block(c), for the entries c.
Common@.BlockMatrix := function(matrix, block)
  local values, blocks;
  values := Union(matrix);
  blocks := List(values, block);
  return ListX(List(matrix, row -> blocks{List(row, c -> PositionSorted(values, c))}), [1 .. Length(blocks[1])],
               {row, i} -> Concatenation(List(row, b -> b[i])));
end;

Common@.OverRationals := function(basis, matrix)
  if IsIdenticalObj(basis.field, Rationals) then
    return matrix;
  fi;
  return Common@.BlockMatrix(matrix, basis.multiplication);
end;

# The vector over the field that a rational one stands for.
Common@.OverField := function(basis, row)
  local size;
  size := Length(basis.vectors);
  if IsIdenticalObj(basis.field, Rationals) then
    return row;
  fi;
  return List([0, size .. Length(row) - size], start ->
              Sum([1 .. size], i -> Common@.Lifted(basis.field, row[start + i]) * basis.vectors[i]));
end;

Common@.MatrixData := function(matrix)
  local denominator;
  if ForAll(matrix, row -> ForAll(row, IsInt)) then
    return rec(numerators := matrix, denominator := 1);
  fi;
  denominator := Lcm(Union(List(matrix, row -> Set(row, DenominatorRat))));
  return rec(numerators := denominator * matrix, denominator := denominator);
end;

Common@.MatrixOfData := data -> data.numerators / data.denominator;
