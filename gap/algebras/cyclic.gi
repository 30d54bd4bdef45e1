# Cyclic algebras, between the user's lists and rec(center, top, generator, scalar).

Private@.IsCyclicList := x -> IsDenseList(x) and Length(x) >= 2 and
  (IsDomain(x[1]) and IsField(x[1]) or Length(x) = 2 and IsRat(x[1]) and IsList(x[2]));

Private@.CheckScalar := function(K, a, name)
  if not IsCyc(a) then
    ErrorNoReturn(name, " must be a rational or cyclotomic number");
  elif a = 0 then
    ErrorNoReturn(name, " must not be zero");
  elif not a in K then
    ErrorNoReturn(name, " must lie in the centre ", K);
  fi;
end;

Private@.CyclicData := function(A)
  local algebra;
  if IsDenseList(A) and Length(A) = 2 and IsPosRat(A[1]) then
    A := A[2];
  fi;
  if not (IsDenseList(A) and Length(A) in [3, 4] and IsDenseList(A[3]) and Length(A[3]) = 1) then
    ErrorNoReturn("<A> must be a cyclic algebra [K, L, [a]] or [K, L, [a], b]");
  fi;
  algebra := rec(center := Private@.FieldData(A[1], "the centre <K>"),
                 top := Private@.FieldData(A[2], "the extension <L>"),
                 generator := fail, scalar := A[3][1]);
  Private@.CheckScalar(A[1], algebra.scalar, "the scalar <a>");
  if Length(A) = 3 then
    algebra.generator := Kernel@.DefaultGenerator(algebra).generator;
  elif not IsInt(A[4]) then
    ErrorNoReturn("the generator <b> must be an integer");
  else
    algebra.generator := A[4];
    Kernel@.DefaultGenerator(algebra);
  fi;
  return algebra;
end;

# The generator is named only if the default one would give another algebra.
Private@.CyclicList := function(algebra)
  local A, exponent;
  A := [Private@.Field(algebra.center), Private@.Field(algebra.top), [algebra.scalar]];
  exponent := Kernel@.DefaultGenerator(algebra).exponent;
  if exponent > 1 and algebra.scalar ^ exponent <> algebra.scalar then
    Add(A, algebra.generator);
  fi;
  return A;
end;

# (L/K, sigma_b, scalar), for L the subfield of K(zeta_n) that some units fix.
Private@.CyclicAlgebraInside := function(center, n, fixing, b, scalar)
  local algebra;
  algebra := Kernel@.CyclicSubextension(center, n, fixing, b);
  algebra.center := center;
  algebra.scalar := scalar;
  return algebra;
end;

Private@.ExtendedCyclicAlgebra := function(field, algebra)
  local center, top, lost;
  center := Kernel@.Compositum(field, algebra.center);
  top := algebra.top;
  lost := top[1] / algebra.center[1] / (Kernel@.Compositum(field, top)[1] / center[1]);
  return Private@.CyclicAlgebraInside(center, top[2], top[3],
                                      PowerModInt(algebra.generator, lost, top[2]), algebra.scalar);
end;

Private@.ScalarData := a -> rec(numerator := Private@.Coefficients(a * DenominatorCyc(a)),
                                denominator := DenominatorCyc(a));

# The positive rational that leaves a primitive cyclotomic integer.
Private@.Content := a -> AbsInt(Gcd(Private@.ScalarData(a).numerator)) / DenominatorCyc(a);

# The rational primes below those at which a number is no unit.
Private@.PrimesOfScalar := function(a)
  local content, norm;
  content := Private@.Content(a);
  norm := 1;
  if not IsRat(a) then
    norm := Norm(Private@.Field(Private@.FieldOfValues([a / content])), a / content);
  fi;
  return Union(List([NumeratorRat(content), DenominatorRat(content), norm], PrimeDivisors));
end;

# A prime as the kernel wants it. The root takes a factorisation, so it is left out if unneeded.
Private@.Place := function(center, p, scalar)
  if p = infinity then
    return p;
  elif IsRat(scalar) or Gcd(center[2], p - 1) <= 2 then
    return [p, 0];
  fi;
  return [p, PrimitiveRootMod(p)];
end;

# `compute` gives the invariants above each of the places that it is handed.
Private@.InvariantsAt := function(center, primes, scalar, compute)
  primes := Union(primes, Private@.PrimesOfScalar(scalar), [infinity]);
  return Private@.SumOfInvariants([ListN(primes,
    compute(List(primes, p -> Private@.Place(center, p, scalar))), {p, above} -> [p, above])]);
end;

Private@.CyclicInvariants := function(algebra)
  return Private@.InvariantsAt(algebra.center, PrimeDivisors(algebra.top[2]), algebra.scalar,
    places -> Kernel@.CyclicInvariants(algebra, Private@.ScalarData(algebra.scalar), places));
end;
