# The division algebra in the class of a cyclotomic algebra, by structure constants. Its centre holds the
# m-th roots of unity for the index m (Benard and Schacher), so each primary part is a symbol algebra:
# i^m = a, j^m = b and ji = E(m) ij.

# The structure constants of the symbol algebra of degree m, in the basis i^r j^s.
Algebras@.SymbolConstants := function(m, symbol)
  local exponents;
  exponents := Tuples([0 .. m - 1], 2);
  return List(exponents, x -> List(exponents, y -> [[(x + y) mod m * [m, 1] + 1],
    [E(m) ^ (x[2] * y[1]) * symbol[1] ^ QuoInt(x[1] + y[1], m) * symbol[2] ^ QuoInt(x[2] + y[2], m)]]));
end;

# The structure constants of a tensor product.
Algebras@.TensorConstants := function(first, second)
  local size;
  size := Length(second);
  return ListX(first, second, {left, right} -> ListX(left, right,
    {x, y} -> [ListX(x[1], y[1], {i, j} -> (i - 1) * size + j), ListX(x[2], y[2], \*)]));
end;

# The structure constants of the division algebra. If the intersection of the centre with Q(zeta_n) leaves the
# same index, they are found over that smaller field.
Algebras@.DivisionAlgebraConstants := function(algebra)
  local indexOf, index, smaller, invariants, products, q, m, part;
  indexOf := algebra -> Common@.IndexFromLocalIndices(Kernel@.LocalIndices(algebra));
  index := indexOf(algebra);
  smaller := ShallowCopy(algebra);
  smaller.center := Kernel@.FixedField(algebra.n, Brauer@.Actions(algebra));
  if indexOf(smaller) = index then
    algebra := smaller;
  fi;
  invariants := Kernel@.Invariants(algebra);
  products := [[[[1], [1]]]];
  for q in PrimeDivisors(index) do
    m := SchurIndices.PPartOfN(index, q);
    part := Common@.SumOfInvariants(
      [List(invariants, pair -> [pair[1], pair[2] * ChineseRem([m, index / m], [1, 0])])]);
    products := Algebras@.TensorConstants(products, Algebras@.SymbolConstants(m,
      Pari@.SymbolWithInvariants("an algebra with a fractional matrix size", algebra.center, m, part)));
  od;
  return products;
end;
