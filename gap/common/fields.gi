# Abelian number fields and their elements, between GAP and the kernel. "Field data" is the list
# [degree, conductor, stabiliser].

Common@.rationals := MakeImmutable([1, 1, [1]]);

Common@.FieldData := function(F, name)
  if not (IsCyclotomicCollection(F) and IsDomain(F) and IsField(F) and IsNumberField(F)) then
    ErrorNoReturn(name, " must be an abelian number field, such as Rationals, CF(n) or NF(n, l)");
  fi;
  return [DegreeOverPrimeField(F), Conductor(F), GaloisStabilizer(F)];
end;

# For functions whose last argument is an optional field.
Common@.OptionalFieldData := function(rest)
  if Length(rest) > 1 then
    ErrorNoReturn("there are too many arguments: only a field <F> may follow the first");
  elif Length(rest) = 0 then
    return Common@.rationals;
  fi;
  return Common@.FieldData(rest[1], "<F>");
end;

# Making a field costs more than finding a component, so the recent ones are kept, in buckets.
Common@.recentFields := List([1 .. 509], i -> []);

Common@.Field := function(data)
  local bucket, entry, K;
  if data[1] = 1 then
    return Rationals;
  fi;
  bucket := Common@.recentFields[data[2] mod 509 + 1];
  for entry in bucket do
    if entry[1] = data then
      return entry[2];
    fi;
  od;
  if Length(data[3]) = 1 and data[2] <= Common@.limits.valueConductor then
    K := CF(data[2]);
  else
    K := AbelianNumberFieldByReducedGaloisStabilizerInfo(Rationals, data[2], Immutable(data[3]));
  fi;
  if Length(bucket) = 32 then
    Remove(bucket, 1);
  fi;
  Add(bucket, [Immutable(data), K]);
  return K;
end;

Common@.IsRealField := data -> data[2] = 1 or data[2] - 1 in data[3];

Common@.RootsOfUnity := data -> Lcm(2, Gcd(Concatenation([data[2]], data[3] - 1)));

Common@.CheckValueConductor := function(n)
  if n > Common@.limits.valueConductor then
    ErrorNoReturn("the conductor ", n, " of a number is past the limit of ",
                  Common@.limits.valueConductor);
  fi;
end;

Common@.Coefficients := function(x)
  if IsRat(x) then
    return [x];
  fi;
  Common@.CheckValueConductor(Conductor(x));
  return CoeffsCyc(x, Conductor(x));
end;

# Rows of cyclotomic integers, each distinct value once.
Common@.ValueMatrix := function(rows)
  local values;
  values := Union(List(rows, Set));
  return rec(values := List(values, Common@.Coefficients),
             entries := List(rows, row -> List(row, x -> PositionSorted(values, x))));
end;

Common@.FieldOfValues := values -> Kernel@.FieldsOfValues(Common@.ValueMatrix([values]))[1];

# However it was built. Size, Characteristic, DegreeOverPrimeField and One work for all of them.
Common@.IsFiniteField := F -> IsDomain(F) and IsField(F) and Characteristic(F) > 0 and IsFinite(F);

Common@.CheckCharacteristic := function(F, order)
  if order mod Characteristic(F) = 0 then
    ErrorNoReturn("the characteristic ", Characteristic(F), " of <F> must not divide the order of <G>");
  fi;
end;

# rec(element, polynomial): a generator of a finite field over GF(p), and the coefficients of its
# minimal polynomial as integers, from the constant term on.
Common@.FiniteFieldGenerator := function(F)
  local generator;
  generator := Common@.FieldGenerator(GF(Characteristic(F)), F);
  return rec(element := generator.element, polynomial := List(generator.polynomial, IntFFE));
end;

# Ben-Or's test, for the coefficients of a polynomial over the field with q elements.
Common@.IsIrreducibleOverFiniteField := function(q, f)
  local x, power, i, difference;
  x := [Zero(f[1]), One(f[1])];
  power := x;
  for i in [1 .. QuoInt(Length(f) - 1, 2)] do
    power := PowerModCoeffs(power, q, f);
    difference := ShallowCopy(power - x);
    ShrinkRowVector(difference);
    if Length(GcdCoeffs(f, difference)) > 1 then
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
  elif IsFFECollection(F) and IsCheapConwayPolynomial(p, degree * DegreeOverPrimeField(F)) then
    return GF(p, degree * DegreeOverPrimeField(F));
  fi;
  source := RandomSource(IsMersenneTwister, 1);
  repeat
    f := Concatenation(List([1 .. degree], i -> Random(source, F)), [One(F)]);
  until Common@.IsIrreducibleOverFiniteField(Size(F), f);
  return AlgebraicExtensionNC(F, UnivariatePolynomial(F, f));
end;
