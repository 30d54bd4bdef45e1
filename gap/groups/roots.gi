# Roots of unity in a finite field, and logarithms to them. GAP's LogFFE is slow in a large field, and fails at times
# for a base that is not primitive. Here the cost follows the order of the base.

# A root of unity of an order that divides |F| - 1. It is a power of GAP's primitive root, if that is at hand.
Groups@.RootOfUnity := function(F, order)
  local base, root;
  if DegreeOverPrimeField(F) > 1 or Size(F) <= Common@.crossovers.factoredPrime then
    return PrimitiveRoot(F) ^ ((Size(F) - 1) / order);
  fi;
  base := One(F);
  repeat
    root := base ^ ((Size(F) - 1) / order);
    base := base + One(F);
  until ForAll(PrimeDivisors(order), p -> not IsOne(root ^ (order / p)));
  return root;
end;

# The order of the group that some units of F generate. Nearly always it has only small primes, and then |F| - 1 is
# not factored.
Groups@.OrderOfUnits := function(F, units)
  local kills, order, p;
  kills := exponent -> ForAll(units, x -> IsOne(x ^ exponent));
  order := Gcd(Size(F) - 1, PowerModInt(Product(Primes), LogInt(Size(F), 2), Size(F) - 1));
  if not kills(order) then
    order := Size(F) - 1;
  fi;
  for p in Common@.PrimesOfIntegers([order]) do
    while order mod p = 0 and kills(order / p) do
      order := order / p;
    od;
  od;
  return order;
end;

# The function that gives the exponent of a power of the root, and fail for any other unit. It finds one digit at a
# time (Pohlig and Hellman), each by baby steps and giant steps.
Groups@.Logarithm := function(root, order)
  local primes, digits;
  primes := Filtered(Factors(order), p -> p > 1);
  digits := List(primes, function(p)
    local base, steps, babies, exponents;
    base := root ^ (order / p);
    steps := RootInt(p - 1) + 1;
    exponents := List([0 .. steps - 1]);
    babies := List(exponents, j -> base ^ j);
    SortParallel(babies, exponents);
    return function(x)
      local giants;
      giants := First([0, steps .. steps * steps], j -> x / base ^ j in babies);
      return giants + exponents[PositionSorted(babies, x / base ^ giants)];
    end;
  end);
  return function(x)
    local exponent, known, i;
    if not IsOne(x ^ order) then
      return fail;
    fi;
    exponent := 0;
    known := 1;
    for i in [1 .. Length(primes)] do
      exponent := exponent + known * (digits[i]((x / root ^ exponent) ^ (order / known / primes[i])) mod primes[i]);
      known := known * primes[i];
    od;
    return exponent;
  end;
end;

# The logarithms of the entries of a list, with each distinct one found once.
Groups@.Logarithms := function(logarithm, list)
  local values, exponents;
  values := Set(list);
  exponents := List(values, logarithm);
  return List(list, x -> exponents[PositionSorted(values, x)]);
end;
