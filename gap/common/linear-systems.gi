# Linear systems over a field. GAP inverts a cyclotomic by multiplying all its conjugates, which is slow for
# a large conductor.

# The matrix X with X A = B, or fail if the square matrix A is singular. This is Gauss-Jordan elimination
# without fractions (Bareiss), on the columns: each step divides exactly by the pivot of the step before.
Common@.RightQuotient := function(B, A)
  local n, rows, divide, k, i, pivot;
  n := Length(A);
  rows := List(TransposedMat(Concatenation(A, B)), PlainListCopy);
  divide := IdFunc;
  for k in [1 .. n] do
    i := First([k .. n], i -> not IsZero(rows[i][1]));
    if i = fail then
      return fail;
    fi;
    rows{[k, i]} := rows{[i, k]};
    pivot := rows[k];
    rows := List(rows, row -> row{[2 .. Length(row)]} * pivot[1] - pivot{[2 .. Length(row)]} * row[1]);
    rows := List(rows, row -> List(row, divide));
    rows[k] := pivot{[2 .. Length(pivot)]};
    divide := Common@.DivisionBy(pivot[1]);
  od;
  return List(TransposedMat(rows), row -> List(row, divide));
end;
