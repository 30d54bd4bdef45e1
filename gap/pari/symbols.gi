# Symbol algebras (a, b) of degree m, in which i^m = a, j^m = b and ji = E(m) ij, by symbols.gp.

# The pair [a, b], for invariants of a prime power order m. The purpose is as for RunPari.
Pari@.SymbolWithInvariants := function(purpose, center, m, invariants)
  local pari, finite;
  pari := Pari@.Field(center);
  finite := Filtered(invariants, pair -> pair[1] <> infinity);
  return List(Pari@.Call(purpose, "symbol_with_invariants",
    pari.polynomial, pari.integers(), List(finite, pair -> pari.primes(pair[1])),
    Concatenation(List(finite, pair -> pair[2])), (-1) ^ (Length(invariants) - Length(finite)), m,
    pari.write([E(m)])), pari.read);
end;
