# Primes of an abelian field, as the kernel names them: infinity, or [p, g] for a rational prime p and a
# primitive root g, which picks the standard prime above p.

# A prime as the kernel wants it, with the root that picks the standard prime of the centre above it.
Common@.Place := function(center, p)
  if p = infinity then
    return p;
  elif Gcd(center[2], p - 1) <= 2 then
    return [p, 0];
  fi;
  return [p, PrimitiveRootMod(p)];
end;

Common@.IsLargePrime := p -> p <> infinity and p > 2 ^ 32;

# For a large prime, a place whose root may pick another prime above it, but takes no
# factorisation of p - 1.
Common@.RoughPlace := function(center, p)
  local primes, root;
  if not Common@.IsLargePrime(p) then
    return Common@.Place(center, p);
  fi;
  primes := PrimeDivisors(Gcd(center[2], p - 1));
  root := 2;
  while ForAny(primes, q -> PowerModInt(root, (p - 1) / q, p) = 1) do
    root := root + 1;
  od;
  return [p, root];
end;
