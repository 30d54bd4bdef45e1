# Primes of an abelian field, as the kernel names them: infinity, or [p, g] for a rational prime p and a
# primitive root g, which picks the standard prime above p.

# The place with the least g that is no q-th power modulo p, for each of the given primes q.
Common@.PlaceAvoidingPowers := function(p, primes)
  local g;
  g := 2;
  while ForAny(primes, q -> PowerModInt(g, (p - 1) / q, p) = 1) do
    g := g + 1;
  od;
  return [p, g];
end;

# The primitive root is 0 where each one picks the same prime.
Common@.Place := function(center, p)
  if p = infinity then
    return p;
  elif Gcd(center[2], p - 1) <= 2 then
    return [p, 0];
  fi;
  return Common@.PlaceAvoidingPowers(p, Common@.PrimesOfIntegers([p - 1]));
end;

Common@.IsLargePrime := p -> p <> infinity and p > Common@.crossovers.factoredPrime;

# For a large p, a place whose g takes no factorisation of p - 1, but may pick another prime above it.
Common@.RoughPlace := function(center, p)
  if not Common@.IsLargePrime(p) then
    return Common@.Place(center, p);
  fi;
  return Common@.PlaceAvoidingPowers(p, PrimeDivisors(Gcd(center[2], p - 1)));
end;
