# Linear systems over a field. GAP inverts a cyclotomic by multiplying all its conjugates, which is slow for
# a large conductor.

# The function that divides by x. A cyclotomic goes down to Q by norms of prime degree.
Common@.DivisionBy := function(x)
  local cofactor, n, pair, order, p, unit, others;
  if not IsCyc(x) or IsRat(x) then
    return y -> y / x;
  fi;
  cofactor := DenominatorCyc(x);
  x := x * cofactor;
  n := Conductor(x);
  for pair in Kernel@.GaloisBasis(Common@.rationals, n) do
    order := pair[2];
    for p in Factors(order) do
      order := order / p;
      unit := PowerModInt(pair[1], order, n);
      if GaloisCyc(x, unit) <> x then
        others := Product([1 .. p - 1], i -> GaloisCyc(x, PowerModInt(unit, i, n)));
        cofactor := cofactor * others;
        x := x * others;
      fi;
    od;
  od;
  return y -> y * cofactor / x;
end;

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
