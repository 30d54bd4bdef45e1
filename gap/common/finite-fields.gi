# Finite fields, as GAP's own or from AlgebraicExtension: their extensions, and residue degrees over them.

# Size, Characteristic, DegreeOverPrimeField and One work for each such field, however it was built.
Common@.IsFiniteField := F -> (IsFFECollection(F) or IsAlgebraicElementCollection(F)) and IsDomain(F) and IsField(F)
                              and Common@.IsPrime(Characteristic(F)) and IsFinite(F);

# Whether GAP has its standard field GF(p^degree) at hand. For the degree 1, GAP 4.12's own test depends on what
# the session has done.
Common@.HasStandardField := {p, degree} -> degree = 1 or IsCheapConwayPolynomial(p, degree);

Common@.CheckCharacteristic := function(F, order)
  if order mod Characteristic(F) = 0 then
    ErrorNoReturn("the characteristic ", Characteristic(F), " of <F> must not divide the order of <G>");
  fi;
end;

# Euclid's algorithm, on the coefficients of two polynomials. The last coefficient of f is not zero.
Common@.GcdOfCoefficients := function(f, g)
  local remainder;
  f := ShallowCopy(f);
  g := ShallowCopy(g);
  ShrinkRowVector(g);
  while Length(g) > 0 do
    remainder := f;
    ReduceCoeffs(remainder, g);
    ShrinkRowVector(remainder);
    f := g;
    g := remainder;
  od;
  return f / Last(f);
end;

# Ben-Or's test, for the coefficients of a polynomial over the field with q elements. The kernel's search
# takes only small prime fields, and GAP's own test stalls over a field from AlgebraicExtension.
Common@.IsIrreducibleOverFiniteField := function(q, f)
  local x, power, i;
  x := [Zero(f[1]), One(f[1])];
  if IsFFE(f[1]) and q <= 256 then
    f := ImmutableVector(GF(q), f);
    x := ImmutableVector(GF(q), x);
  fi;
  power := x;
  for i in [1 .. QuoInt(Length(f) - 1, 2)] do
    power := PowerModCoeffs(power, q, f);
    if Length(Common@.GcdOfCoefficients(f, power - x)) > 1 then
      return false;
    fi;
  od;
  return true;
end;

# An extension of a finite field. It is GAP's standard one if F is, and its Conway polynomial is at hand.
Common@.FiniteExtension := function(F, degree)
  local p, source, f;
  p := Characteristic(F);
  if degree = 1 then
    return F;
  elif IsFFECollection(F) and Common@.HasStandardField(p, degree * DegreeOverPrimeField(F)) then
    return GF(p, degree * DegreeOverPrimeField(F));
  elif IsFFECollection(F) and p <= Common@.limits.conductor then
    f := Kernel@.IrreduciblePolynomial(p, degree * DegreeOverPrimeField(F)) * One(F);
    return AlgebraicExtensionNC(GF(p), UnivariatePolynomial(GF(p), f));
  fi;
  source := RandomSource(IsMersenneTwister, 1);
  repeat
    f := Concatenation(List([1 .. degree], i -> Random(source, F)), [One(F)]);
  until Common@.IsIrreducibleOverFiniteField(Size(F), f);
  return AlgebraicExtensionNC(F, UnivariatePolynomial(F, f));
end;

# The degree over a finite field F of the residue field of an abelian field, in which p is unramified.
Common@.ResidueDegreeOver := function(F, field)
  local f;
  f := Kernel@.Reciprocity(Common@.rationals, field[2], Characteristic(F)).f
       / Kernel@.Reciprocity(field, field[2], Characteristic(F)).f;
  return f / Gcd(f, DegreeOverPrimeField(F));
end;
