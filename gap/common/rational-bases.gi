# A number field as a space over Q, so that matrices over it become rational ones, as the kernel reads them. A
# finite field is treated alike, with integers that stand for their residues.

# rec(field, vectors, coefficients, multiplication), where multiplication(c) is the matrix of x -> xc.
Common@.RationalBasis := function(F)
  local basis;
  if Common@.IsAbelianField(F) then
    F := Common@.Field(Common@.FieldData(F, "the field"));
  fi;
  if IsIdenticalObj(F, Rationals) then
    basis := rec(vectors := [1], coefficients := x -> [x]);
  elif Characteristic(F) > 0 then
    basis := rec(vectors := List([0 .. PowerBasis@(F).degree - 1], i -> PowerBasis@(F).theta ^ i),
                 coefficients := x -> PowerBasis@(F).polynomial(Common@.Lifted(F, x)));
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
  elif Length(basis.vectors) = 1 and IsFFECollColl(matrix) then
    return List(matrix, IntVecFFE);
  fi;
  return Common@.BlockMatrix(matrix, basis.multiplication);
end;

Common@.InRows := {list, length} -> List([0, length .. Length(list) - length], start -> list{start + [1 .. length]});

# The vector over the field that a rational one stands for.
Common@.OverField := function(basis, row)
  local size;
  size := Length(basis.vectors);
  if IsIdenticalObj(basis.field, Rationals) then
    return row;
  elif IsAlgebraicElementCollection(basis.field) then
    row := List(row, x -> Common@.Lifted(basis.field, x));
  else
    row := row * One(basis.field);
  fi;
  return Common@.InRows(row, size) * basis.vectors;
end;

# The rational vector of one over the field.
Common@.RationalRow := function(basis, vector)
  if Length(basis.vectors) = 1 then
    return Common@.OverRationals(basis, [vector])[1];
  fi;
  return Concatenation(List(vector, basis.coefficients));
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
