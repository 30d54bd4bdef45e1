# Gaussian periods, and the residues of cyclotomic integers modulo primes that split completely.

# The sum of some distinct powers of E(n).
Common@.PowerSum := {n, exponents} -> Common@.RootSum(n, exponents, List(exponents, j -> 1));

# The trace of E(n)^t down to a field of conductor n.
Common@.Period := function(field, t)
  local exponents;
  exponents := Set(field[3] * t mod field[2]);
  return Length(field[3]) / Length(exponents) * Common@.PowerSum(field[2], exponents);
end;

# The least probable prime p past the bound that is 1 modulo n, so that it splits completely in Q(zeta_n).
Common@.SplitPrime := function(n, bound)
  local p;
  p := bound - bound mod n + 1;
  while p <= bound or not IsProbablyPrimeInt(p) do
    p := p + n;
  od;
  return p;
end;

# The residues of the n powers of E(n), from the 0-th on, modulo one prime above such a p. The scalar product
# with CoeffsCyc(x, n) reduces an integer x. Even for a composite p that would be a ring homomorphism, since the
# residue of E(n) is checked to be a zero of the cyclotomic polynomial.
Common@.PowerResidues := function(n, p)
  local base, zeta, powers;
  base := 1;
  repeat
    base := base + 1;
    zeta := PowerModInt(base, (p - 1) / n, p);
  until ForAll(PrimeDivisors(n), q -> GcdInt(PowerModInt(zeta, n / q, p) - 1, p) = 1);
  Common@.Ensure(PowerModInt(zeta, n, p) = 1, "a probable prime obeys Fermat's theorem");
  powers := [1];
  while Length(powers) < n do
    Add(powers, Last(powers) * zeta mod p);
  od;
  return powers;
end;

# rec(prime, residues): those of the conjugates of some integers of a field, modulo a prime past the bound.
Common@.ConjugateResidues := function(field, numbers, bound)
  local n, p, powers, conjugates;
  n := field[2];
  p := Common@.SplitPrime(n, bound);
  powers := Common@.PowerResidues(n, p);
  conjugates := List(Kernel@.PrimeLabels(field, p), t -> powers{[0 .. n - 1] * t mod n + 1});
  return rec(prime := p, residues := List(numbers, x -> conjugates * CoeffsCyc(x, n) mod p));
end;
