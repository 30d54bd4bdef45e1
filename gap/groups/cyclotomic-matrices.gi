# Groups of cyclotomic matrices. Reduction modulo an odd prime that is 1 modulo the conductor, and divides no
# denominator, is injective on a finite group (Minkowski). So orbits are sought modulo that prime. If they
# close over the cyclotomics too, up to roots of unity, the group is finite.

# For the first such prime above a bound: rec(field, roots, zeta, reduce, canReduce). The field of the entries has
# so many roots of unity, and `reduce` takes a matrix modulo the prime, with E(roots) going to zeta. `canReduce`
# tells whether an entry allows that.
Groups@.Reduction := function(generators, bound)
  local entries, n, denominator, p, F, zeta, powers, image;
  entries := Set(Flat(generators));
  n := Lcm(2, Conductor(entries));
  Common@.CheckValueConductor(Conductor(entries));
  denominator := Lcm(List(entries, DenominatorCyc));
  p := n * (QuoInt(bound, n) + 1) + 1;
  while not IsPrimeInt(p) or denominator mod p = 0 do
    p := p + n;
  od;
  F := GF(p);
  zeta := Groups@.RootOfUnity(F, n);
  powers := List([0 .. n - 1], j -> zeta ^ j);
  image := function(x)
    if IsRat(x) then
      return (x mod p) * One(F);
    fi;
    return List(CoeffsCyc(x, Conductor(x)), c -> c mod p)
           * powers{[1, 1 + n / Conductor(x) .. n + 1 - n / Conductor(x)]};
  end;
  return rec(field := F, roots := n, zeta := zeta,
             canReduce := x -> n mod Conductor(x) = 0 and DenominatorCyc(x) mod p <> 0,
             reduce := matrix -> Groups@.Matrix(F, List(matrix, row -> List(row, image))));
end;

# A multiple of each finite order of a matrix of that size, over a field with so many roots of unity. An
# eigenvalue has at most that size as its degree over the field.
Groups@.FiniteOrderBound := function(dimension, roots)
  local bound, p, power;
  bound := roots;
  for p in Union(Filtered([2 .. dimension + 1], IsPrimeInt), PrimeDivisors(roots)) do
    power := p;
    while Phi(Lcm(power, roots)) <= dimension * Phi(roots) do
      bound := Lcm(bound, power);
      power := power * p;
    od;
  od;
  return bound;
end;

# Nearly all infinite groups show it modulo the prime, by the order of a random element.
Groups@.CheckElementOrders := function(matrices, reduction)
  local bound, elements;
  bound := Groups@.FiniteOrderBound(Length(matrices[1]), reduction.roots);
  if ForAny(matrices, x -> IsZero(DeterminantMat(x))) then
    Groups@.RefuseInfinite();
  fi;
  elements := Concatenation(matrices, List(Groups@.RandomProducts(matrices, 12), x -> x.matrix));
  if not ForAll(elements, x -> IsOne(x ^ bound)) then
    Groups@.RefuseInfinite();
  fi;
end;

Groups@.ExactSeed := function(seed, generators, reduction)
  local x, root, space;
  if IsBound(seed.position) then
    return One(generators[1])[seed.position];
  fi;
  x := Product(generators{seed.word});
  root := E(reduction.roots) ^ Groups@.Logarithm(reduction.zeta, reduction.roots)(seed.eigenvalue);
  space := TriangulizedNullspaceMat(x - root * One(x));
  return First(space, ReturnTrue);
end;

# Whether an orbit of lines, with its `exponents`, closes over the cyclotomics and spans what it spans modulo
# the prime. The generators then permute the multiples of its vectors by roots of unity.
Groups@.ClosesExactly := function(orbit, generators, reduction)
  local vectors, i, k, image, j;
  vectors := [Groups@.ExactSeed(orbit.seed, generators, reduction)];
  if vectors[1] = fail or reduction.roots mod orbit.scalars <> 0
      or ForAny(vectors[1], x -> DenominatorCyc(x) mod Size(reduction.field) = 0)
      or reduction.reduce(vectors)[1] <> orbit.points[1] then
    return false;
  fi;
  for i in [1 .. Length(orbit.points)] do
    for k in [1 .. Length(generators)] do
      image := vectors[i] * generators[k];
      j := orbit.images[k][i];
      if not IsBound(vectors[j]) then
        vectors[j] := image;
      elif image <> E(orbit.scalars) ^ orbit.exponents[k][i] * vectors[j] then
        return false;
      fi;
    od;
  od;
  return true;
end;
