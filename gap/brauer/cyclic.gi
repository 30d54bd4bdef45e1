# Cyclic algebras (L/K, sigma, a), between the user's lists and the kernel's rec(center, top, generator,
# scalar). Its parts are the data of K and of L, the unit by which sigma acts on roots of unity, and a.

# Whether a list is meant as [K, L, [a], ...] or [r, cyclic algebra], and not as a product that starts with
# a field. CyclicData checks that it is one.
Brauer@.IsCyclicList := x -> IsDenseList(x) and
  (Length(x) >= 3 and IsDomain(x[1]) and IsDomain(x[2])
     and (IsCyc(x[3]) or IsDenseList(x[3]) and not IsClassFunction(x[3]) and Length(x[3]) <= 1)
   or Length(x) = 2 and IsRat(x[1]) and IsList(x[2]));

Brauer@.CheckScalar := function(K, a, name)
  if not IsCyc(a) then
    ErrorNoReturn(name, " must be a rational or cyclotomic number");
  elif a = 0 then
    ErrorNoReturn(name, " must not be zero");
  elif not Common@.LiesIn(a, K) then
    ErrorNoReturn(name, " must lie in the centre ", K);
  fi;
end;

# The cyclic algebra with the default generator.
Brauer@.CyclicAlgebra := function(center, top, scalar)
  local algebra;
  algebra := rec(center := center, top := top, generator := fail, scalar := scalar);
  algebra.generator := Kernel@.DefaultGenerator(algebra).generator;
  return algebra;
end;

Brauer@.CyclicData := function(A)
  local center, top, algebra;
  if IsDenseList(A) and Length(A) = 2 and IsPosRat(A[1]) then
    A := A[2];
  fi;
  if not (IsDenseList(A) and Length(A) in [3, 4] and IsDenseList(A[3]) and Length(A[3]) = 1) then
    ErrorNoReturn("<A> must be a cyclic algebra [K, L, [a]] or [K, L, [a], b]");
  fi;
  center := Common@.FieldData(A[1], "the centre <K>");
  top := Common@.FieldData(A[2], "the extension <L>");
  Brauer@.CheckScalar(A[1], A[3][1], "the scalar <a>");
  if Length(A) = 3 then
    return Brauer@.CyclicAlgebra(center, top, A[3][1]);
  elif not IsInt(A[4]) then
    ErrorNoReturn("the generator <b> must be an integer");
  fi;
  algebra := rec(center := center, top := top, generator := A[4], scalar := A[3][1]);
  Kernel@.DefaultGenerator(algebra);  # It refuses a unit that does not generate.
  return algebra;
end;

# The user's list for a cyclic algebra. It names the generator only if the default one would give another.
Brauer@.CyclicList := function(algebra)
  local A, exponent;
  A := [Common@.Field(algebra.center), Common@.Field(algebra.top), [algebra.scalar]];
  exponent := Kernel@.DefaultGenerator(algebra).exponent;
  if exponent > 1 and algebra.scalar ^ exponent <> algebra.scalar then
    Add(A, algebra.generator);
  fi;
  return A;
end;

# (L/K, sigma_b, scalar), for L the subfield of K(zeta_n) that some units fix.
Brauer@.CyclicAlgebraInside := function(center, n, fixing, b, scalar)
  local algebra;
  algebra := Kernel@.CyclicSubextension(center, n, fixing, b);
  algebra.center := center;
  algebra.scalar := scalar;
  return algebra;
end;

# The same class, with the scalars extended to the compositum of a field and the centre.
Brauer@.ExtendedCyclicAlgebra := function(field, algebra)
  local center, top, lost;
  center := Kernel@.Compositum(field, algebra.center);
  top := algebra.top;
  lost := top[1] / algebra.center[1] / (Kernel@.Compositum(field, top)[1] / center[1]);
  return Brauer@.CyclicAlgebraInside(center, top[2], top[3],
                                     PowerModInt(algebra.generator, lost, top[2]), algebra.scalar);
end;

# The Hasse invariants above some primes and infinity, where compute(places, isRough) gives those above each
# place. To order the primes above a large p takes a factorisation of p - 1. So a first, rough call takes any
# order, and a second one follows only where the invariants differ.
Brauer@.InvariantsAt := function(center, primes, compute)
  local above, again;
  primes := Union(primes, [infinity]);
  above := compute(List(primes, p -> Common@.RoughPlace(center, p)), true);
  again := Filtered([1 .. Length(primes)],
                    i -> Common@.IsLargePrime(primes[i]) and Length(Set(above[i])) > 1);
  if again <> [] then
    above{again} := compute(List(primes{again}, p -> Common@.Place(center, p)), false);
  fi;
  return Common@.SumOfInvariants([ListN(primes, above, {p, invariants} -> [p, invariants])]);
end;

Brauer@.CyclicInvariantsAt := function(algebra, primes)
  return Brauer@.InvariantsAt(algebra.center, primes,
    {places, isRough} -> Kernel@.CyclicInvariants(algebra, Common@.ScalarData(algebra.scalar), places));
end;

Brauer@.CyclicInvariants := algebra -> Brauer@.CyclicInvariantsAt(algebra,
  Union(PrimeDivisors(algebra.top[2]), Common@.PrimesOfScalar(algebra.scalar)));
