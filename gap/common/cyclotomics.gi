# Cyclotomic numbers: their coefficients, conjugates and prime divisors.

Common@.CheckValueConductor := function(n)
  if n > Common@.limits.valueConductor then
    ErrorNoReturn("the conductor ", n, " of a number is past the limit of ",
                  Common@.limits.valueConductor);
  fi;
end;

# The coefficients of a number in the powers of E(n), for its conductor n.
Common@.Coefficients := function(x)
  if IsRat(x) then
    return [x];
  fi;
  Common@.CheckValueConductor(Conductor(x));
  return CoeffsCyc(x, Conductor(x));
end;

# The sum of the given multiples of some distinct powers of E(n).
Common@.RootSum := function(n, exponents, multiples)
  local coefficients;
  coefficients := ListWithIdenticalEntries(n, 0);
  coefficients{exponents + 1} := multiples;
  return CycList(coefficients);
end;

# The distinct conjugates of a list of cyclotomics, under the group that some units generate.
Common@.GaloisOrbit := function(values, units)
  local orbit, unit, coset;
  orbit := [values];
  for unit in units do
    coset := GaloisCyc(orbit, unit);
    while not coset[1] in orbit do
      Append(orbit, coset);
      coset := GaloisCyc(coset, unit);
    od;
  od;
  return orbit;
end;

# The function that divides by x. A cyclotomic goes down to Q by norms of prime degree.
Common@.DivisionBy := function(x)
  local cofactor, n, pair, order, p, unit, others;
  if not IsCyc(x) or IsRat(x) then
    return y -> y / x;
  fi;
  cofactor := DenominatorCyc(x);
  x := x * cofactor;
  n := Conductor(x);
  for pair in Kernel@.GaloisBasis(Common@.rationals, n) do
    order := pair[2];
    for p in Factors(order) do
      order := order / p;
      unit := PowerModInt(pair[1], order, n);
      if GaloisCyc(x, unit) <> x then
        others := Product([1 .. p - 1], i -> GaloisCyc(x, PowerModInt(unit, i, n)));
        cofactor := cofactor * others;
        x := x * others;
      fi;
    od;
  od;
  return y -> y * cofactor / x;
end;

# A number as the kernel reads it.
Common@.ScalarData := a -> rec(numerator := Common@.Coefficients(a * DenominatorCyc(a)),
                               denominator := DenominatorCyc(a));

# The positive rational c for which a / c is a cyclotomic integer with coprime coefficients.
Common@.Content := a -> AbsInt(Gcd(Common@.ScalarData(a).numerator)) / DenominatorCyc(a);

# Some integers. Each prime at which the number a is no unit lies above a prime divisor of one of them.
Common@.Support := function(a)
  local content, norm;
  content := Common@.Content(a);
  norm := 1;
  if not IsRat(a) then
    norm := Kernel@.Norm(Common@.Coefficients(a / content));
  fi;
  return [NumeratorRat(content), DenominatorRat(content), norm];
end;

# The prime divisors of some integers. Those of the smaller ones are divided out of the larger ones.
Common@.PrimesOfIntegers := function(integers)
  local primes, n, p;
  primes := [];
  for n in Set(integers, AbsInt) do
    for p in primes do
      n := n / p ^ PValuation(n, p);
    od;
    if n > 1 then
      UniteSet(primes, PrimeDivisors(n));
    fi;
  od;
  Common@.Ensure(ForAll(primes, Common@.IsPrime), "GAP's probable primes are primes");
  return primes;
end;

Common@.PrimesOfScalar := a -> Common@.PrimesOfIntegers(Common@.Support(a));
