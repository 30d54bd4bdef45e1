# Brauer classes whose centre is rec(polynomial): a number field that is not among the cyclotomics.

Indices@.anyCenter := "a centre that is not abelian";

Indices@.IsOverAnyCenter := class -> IsRecord(class.center) and class.invariants <> [];

# The invariants that a class can have once its centre is identified with that of another. Algebras over one
# field share it.
Indices@.TransportedInvariants := function(class, target)
  local numbers;
  if class.invariants = [] then
    return [[]];
  elif IsIdenticalObj(class, target) then
    return [class.invariants];
  fi;
  numbers := [[0], [0]];
  if IsIdenticalObj(class.scalars, target.scalars)
      or ForAll([class, target], c -> IsCyclotomicCollection(c.scalars)) and class.scalars = target.scalars then
    numbers := [class.scalar, target.scalar];
  fi;
  return Set(Pari@.Call(Indices@.anyCenter, "matched_primes", class.center.polynomial, target.center.polynomial,
                        numbers, List(class.invariants, pair -> Pari@.Place(pair[1]))),
             positions -> ListN(class.invariants, positions, {pair, moved} -> [pair[1], pair[2]{moved}]));
end;

# The local indices over each compositum with a number field F. It holds the scalars of the class as such, if
# it was built on them.
Indices@.LocalIndicesOverAnyCenter := function(F, class)
  local shared;
  shared := [0, [0]];
  if Common@.IsSubfield(F, class.scalars) then
    shared := [Common@.AbsoluteGenerator(class.scalars), class.scalar];
  fi;
  return Set(Pari@.Composita(F, shared[1], class.center.polynomial, shared[2], List(class.invariants, First)),
             compositum -> Brauer@.LocalIndicesByDegrees(class.invariants, compositum.degrees));
end;

# The invariants of a class over Q that becomes the given one of index 2, or fail. It ramifies where the local degree
# is odd. If that makes an odd number of places, a small prime whose local degrees are all even joins them.
Indices@.RationalClassBelow := function(class)
  local finite, primes, degrees, isOdd, places;
  finite := Filtered(class.invariants, pair -> pair[1] <> infinity);
  primes := Concatenation(List(finite, First), Primes{[1 .. 12]});
  degrees := Pari@.Call(Indices@.anyCenter, "local_degrees", class.center.polynomial, primes);
  isOdd := List(degrees, list -> list mod 2);
  if List(finite, pair -> 2 * pair[2]) <> isOdd{[1 .. Length(finite)]}
      or ForAny(class.invariants, pair -> pair[1] = infinity and 0 in pair[2]) then
    return fail;
  fi;
  places := List(class.invariants, First);
  if IsOddInt(Length(places)) then
    Add(places, Concatenation(primes{PositionsProperty(isOdd, IsZero)}, [fail])[1]);
  fi;
  if fail in places then
    return fail;
  fi;
  return List(Set(places), p -> [p, [1 / 2]]);
end;

# It is built over the user's own field, if that is the centre.
Indices@.QuaternionAlgebraOverAnyCenter := function(class)
  local K, rational, found, entries, A;
  K := Algebras@.CenterField(class);
  if class.invariants = [] then
    return Algebras@.QuaternionAlgebra(K, One(K), One(K));
  fi;
  rational := Indices@.RationalClassBelow(class);
  if rational <> fail then
    entries := Brauer@.QuaternionEntries(rec(center := Common@.rationals, invariants := rational), []);
    found := [List(entries, x -> [x]), Common@.PrimesOfIntegers(entries)];
  else
    found := Pari@.Call(Indices@.anyCenter, "entries_over_any_center", class.center.polynomial,
      Filtered(class.invariants, pair -> pair[1] <> infinity),
      Concatenation(List(Filtered(class.invariants, pair -> pair[1] = infinity), Last)));
  fi;
  entries := List(found[1], entry -> ValuePol(entry * One(K), Common@.AbsoluteGenerator(K)));
  A := Algebras@.QuaternionAlgebra(K, entries[1], entries[2]);
  SetKnownPrimes@(A, Union(Algebras@.KnownPrimes(A), found[2], Brauer@.FinitePrimes(class)));
  Common@.Ensure(Algebras@.Structure(A).invariants = class.invariants,
                 "the quaternion algebra has the invariants that were asked for");
  return Algebras@.MarkedIfDivisionRing(A, true);
end;
