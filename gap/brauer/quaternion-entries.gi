# Small entries a and b for the quaternion algebra with given invariants. A class is rec(center, invariants).

# The primes of the centre at which a class ramifies, each as a rational prime and a position above it.
Brauer@.Places := invariants ->
  Union(List(invariants, pair -> List(Positions(pair[2], 1 / 2), i -> [pair[1], i])));

Brauer@.PlacesOf := {class, a, b} -> Brauer@.Places(Brauer@.QuaternionInvariants(class.center, a, b));

Brauer@.FinitePrimes := class -> Difference(List(class.invariants, First), [infinity]);

# A class comes from Q when it is the same at all places above a prime, and each local degree is odd.
Brauer@.IsRationalClass := class ->
  ForAll(class.invariants, pair -> not 0 in pair[2] and IsOddInt(class.center[1] / Length(pair[2])));

# A measure of how long a number looks.
Brauer@.Height := x -> Sum(Common@.ScalarData(x).numerator, AbsInt) * DenominatorCyc(x);

# What makes one pair of entries simpler than another.
Brauer@.Size := pair -> [Number(pair, x -> not IsRat(x)), Product(pair, Brauer@.Height)];

# The coprime integers with the least product, or fail if many tries do not reach them. Each odd ramified
# prime divides one of the two.
Brauer@.LeastIntegers := function(class)
  local needed, places, tries, k, primes, a, pair;
  needed := Difference(Brauer@.FinitePrimes(class), [2]);
  places := Brauer@.Places(class.invariants);
  tries := 0;
  k := 0;
  while tries + 2 ^ Length(needed) <= 1024 do
    k := k + 1;
    primes := Union(needed, PrimeDivisors(k));
    if Product(primes) = k * Product(needed) then
      for a in Set(Combinations(primes), Product) do
        for pair in [[-1, -1], [-1, 1], [1, -1], [1, 1]] do
          pair := [pair[1] * a, pair[2] * Product(primes) / a];
          if a <= AbsInt(pair[2]) and Brauer@.PlacesOf(class, pair[1], pair[2]) = places then
            return pair;
          fi;
        od;
      od;
      tries := tries + 2 ^ Length(primes);
    fi;
  od;
  return fail;
end;

# For a fixed a, the set of primes at which (a, b) ramifies is linear in b modulo 2, so b can be found by
# elimination. A search is rec(a, placesOf, rows). Its rows, in echelon form, are rec(places, factors): the
# set of primes for the product b of those factors.
#
# This starts searches for some a for which K(sqrt(a)) may split the class: from abelian splitting fields if
# the ramified primes are small, and otherwise from multiples of their product.
Brauer@.Searches := function(class)
  local product, indices, fields;
  product := Product(Brauer@.FinitePrimes(class));
  if Brauer@.IsRationalClass(class) or product / Gcd(product, class.center[2]) > 1000 then
    return List([-1, -2, -3, -5] * product,
                a -> rec(a := a, placesOf := b -> Brauer@.PlacesOf(class, a, b), rows := []));
  fi;
  indices := Common@.LocalIndicesOfInvariants(class.invariants);
  fields := Kernel@.MinimalSplittingFields(class.center, indices, 24 * product, 4);
  return List(fields, function(top)
    local extension;
    extension := Brauer@.CyclicAlgebra(class.center, top, 1);
    return rec(a := Brauer@.Radicand(extension), rows := [], placesOf := function(b)
      extension.scalar := b;
      return Brauer@.Places(Brauer@.CyclicInvariants(extension));
    end);
  end);
end;

# The field in which entries are sought. A class that is the same at all places above each prime comes
# from the subfield of odd index.
Brauer@.FieldOfEntries := function(class)
  local n, odd;
  if Brauer@.IsRationalClass(class) then
    return Common@.rationals;
  elif ForAny(class.invariants, pair -> 0 in pair[2]) then
    return class.center;
  fi;
  n := class.center[2];
  odd := List(Kernel@.GaloisBasis(Common@.rationals, n),
              pair -> PowerModInt(pair[1], 2 ^ PValuation(pair[2], 2), n));
  return Kernel@.FixedField(n, Union(class.center[3], odd));
end;

# Small numbers with few primes: for each divisor d of the conductor, the traces of the d-th roots of
# unity plus small integers, and the norms of 1 - zeta_d, unless they have so many factors that they are large.
Brauer@.CyclotomicCandidates := function(field)
  local numbers, d, units, orbit;
  numbers := [];
  for d in Filtered(DivisorsInt(field[2]), d -> d > 2) do
    units := Set(field[3], u -> u mod d);
    for orbit in Set(PrimeResidues(d), j -> Set(units, u -> u * j mod d)) do
      UniteSet(numbers, Common@.PowerSum(d, orbit) + [-2 .. 2]);
      if Length(orbit) <= 64 then
        AddSet(numbers, Product(orbit, j -> 1 - E(d) ^ j));
      fi;
    od;
  od;
  numbers := Set(Filtered(numbers, x -> not IsRat(x)), x -> x / Common@.Content(x));
  numbers := Concatenation(numbers, -numbers);
  StableSortBy(numbers, Brauer@.Height);
  return numbers;
end;

# The candidates for b in one round. Later rounds have more primes, and random numbers with more terms.
Brauer@.Candidates := function(class, field, round)
  local source, basis, numbers;
  if round = 1 then
    return Concatenation([-1, 2, 3, 5, 7], Brauer@.FinitePrimes(class),
                         Brauer@.CyclotomicCandidates(field));
  fi;
  source := RandomSource(IsMersenneTwister, round);
  basis := Concatenation([1], BasisVectors(Basis(Common@.Field(field))));
  numbers := List([1 .. 16 * (field[1] - 1)], i ->
    Sum([0 .. LogInt(round, 2) + 1], j -> Random(source, -round, round) * Random(source, basis)));
  return Concatenation(Filtered([20 * round - 32 .. 20 * round - 13], IsPrimeInt),
                       Filtered(numbers, x -> x <> 0));
end;

# A row, after elimination by those that the search has.
Brauer@.Reduced := function(search, row)
  local sum, known;
  sum := {x, y} -> Difference(Union(x, y), Intersection(x, y));
  for known in search.rows do
    if known.places[1] in row.places then
      row := rec(places := sum(row.places, known.places), factors := sum(row.factors, known.factors));
    fi;
  od;
  return row;
end;

# Adds the candidates to a search, and returns the pairs [a, b] that it then has for the class.
Brauer@.Search := function(class, search, candidates)
  local places, b, row, root;
  places := Brauer@.Places(class.invariants);
  for b in candidates do
    row := rec(places := search.placesOf(b), factors := [b]);
    if row.places = places then
      return [[search.a, b]];
    fi;
    row := Brauer@.Reduced(search, row);
    if row.places <> [] then
      Add(search.rows, row);
    fi;
  od;
  row := Brauer@.Reduced(search, rec(places := places, factors := []));
  if row.places <> [] then
    return [];
  fi;
  b := Product(row.factors);
  root := Product(Collected(Factors(Common@.Content(b))), pair -> pair[1] ^ QuoInt(pair[2], 2));
  return [[search.a, b / root ^ 2]];
end;

# A pair [a, b] for a class of index at most 2. The known pairs have that class already, and one of them is
# returned unless a simpler one turns up.
Brauer@.QuaternionEntries := function(class, known)
  local pair, field, isCostly, searches, progress, round, candidates, search;
  if class.invariants = [] then
    return [1, 1];
  elif Brauer@.IsRationalClass(class) then
    pair := Brauer@.LeastIntegers(class);
    if pair <> fail then
      return pair;
    fi;
    known := Filtered(known, pair -> ForAll(pair, IsInt));
  fi;
  field := Brauer@.FieldOfEntries(class);
  isCostly := class.center[2] > Common@.crossovers.conductorForSimplerEntries;
  if isCostly and known <> [] then
    return known[1];
  fi;
  searches := Brauer@.Searches(class);
  progress := Common@.Progress("rounds of candidates tried", Common@.limits.quaternionRounds);
  for round in [1 .. Common@.limits.quaternionRounds] do
    candidates := Brauer@.Candidates(class, field, round);
    for search in searches do
      if known = [] or not isCostly then
        known := Union(known, Brauer@.Search(class, search, candidates));
      fi;
    od;
    if known <> [] then
      StableSortBy(known, Brauer@.Size);
      return known[1];
    fi;
    progress(round);
  od;
  return Pari@.SymbolWithInvariants("a class that no small entries give", class.center, 2,
                                    class.invariants);
end;
