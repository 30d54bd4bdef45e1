# Gaussian periods, and the residues of cyclotomic integers modulo primes that split completely.

# The trace of E(n)^t down to a field of conductor n.
Common@.Period := function(field, t)
  local coefficients, j;
  coefficients := ListWithIdenticalEntries(field[2], 0);
  for j in field[3] * t mod field[2] + 1 do
    coefficients[j] := coefficients[j] + 1;
  od;
  return CycList(coefficients);
end;

# The residues of the conjugates of some cyclotomic integers, modulo a prime above the bound.
Common@.ConjugateResidues := function(field, numbers, bound)
  local n, prime, root, zeta, powers, labels, split;
  n := field[2];
  prime := bound - bound mod n + 1;
  repeat
    prime := prime + n;
  until IsProbablyPrimeInt(prime);
  root := 1;
  repeat
    root := root + 1;
    zeta := PowerModInt(root, (prime - 1) / n, prime);
  until ForAll(PrimeDivisors(n), q -> PowerModInt(zeta, n / q, prime) <> 1);
  powers := [1];
  while Length(powers) < n do
    Add(powers, Last(powers) * zeta mod prime);
  od;
  labels := Kernel@.PrimeLabels(field, prime);
  split := List(labels, t -> powers{[0 .. n - 1] * t mod n + 1});
  return rec(prime := prime, residues := List(numbers, x -> split * CoeffsCyc(x, n) mod prime));
end;
