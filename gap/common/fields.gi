# Abelian number fields, between GAP and the kernel. "Field data" is the list [degree, conductor, stabiliser],
# whose last entry holds the units modulo the conductor that fix the field. A variable called `field` or
# `center` holds field data, and a capital letter holds a GAP field.

Common@.rationals := MakeImmutable([1, 1, [1]]);

Common@.IsAbelianField := F -> IsCyclotomicCollection(F) and IsDomain(F) and IsField(F)
                              and (HasGeneratorsOfDivisionRing(F) or IsNumberField(F));

Common@.FieldData := function(F, name)
  if not Common@.IsAbelianField(F) then
    if Common@.IsNumberFieldTower(F) then
      ErrorNoReturn(name, " must be a field of cyclotomics here, and comes from AlgebraicExtension");
    fi;
    ErrorNoReturn(name, " must be an abelian number field, such as Rationals, CF(n) or NF(n, l)");
  elif not HasConductor(F) then
    return Common@.FieldOfNumbers(Concatenation([1], Common@.FieldGenerators(F)));
  fi;
  return [DegreeOverPrimeField(F), Conductor(F), GaloisStabilizer(F)];
end;

# For functions whose last argument is an optional field.
Common@.OptionalField := function(rest)
  if Length(rest) > 1 then
    ErrorNoReturn("there are too many arguments: only a field <F> may follow the first");
  fi;
  return Concatenation(rest, [Rationals])[1];
end;

Common@.OptionalFieldData := rest -> Common@.FieldData(Common@.OptionalField(rest), "<F>");

# The field with the given data, over its subfield F. NF would find the conductor again, in a time that grows
# with the square of the stabiliser.
Common@.FieldOver := function(F, data)
  local K;
  K := Objectify(NewType(FamilyObj(Rationals), IsField and IsAbelianNumberField and IsFiniteDimensional
                                               and IsAttributeStoringRep), rec());
  SetIsCyclotomicField(K, Length(data[3]) = 1);
  SetLeftActingDomain(K, F);
  SetPrimeField(K, Rationals);
  SetDegreeOverPrimeField(K, data[1]);
  SetDimension(K, data[1] / DegreeOverPrimeField(F));
  SetConductor(K, data[2]);
  SetGaloisStabilizer(K, Immutable(data[3]));
  SetSize(K, infinity);
  SetIsWholeFamily(K, false);
  return K;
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
    K := Common@.FieldOver(Rationals, data);
  fi;
  if Length(bucket) = 32 then
    Remove(bucket, 1);
  fi;
  Add(bucket, [Immutable(data), K]);
  return K;
end;

# Units modulo n that generate the Galois group of K(zeta_n) over K, for abelian or finite scalars.
Common@.GaloisGenerators := function(scalars, n)
  if Common@.AreFinite(scalars) then
    return [Size(scalars.field) mod n];
  fi;
  return List(Kernel@.GaloisBasis(scalars, n), pair -> pair[1]);
end;

Common@.IsRealField := data -> data[2] = 1 or data[2] - 1 in data[3];

# The number of roots of unity in a field.
Common@.RootsOfUnity := data -> Lcm(2, Gcd(Concatenation([data[2]], data[3] - 1)));

# Rows of cyclotomic integers as the kernel reads them: each distinct value once, and positions in that list.
Common@.ValueMatrix := function(rows)
  local values;
  values := Union(List(rows, Set));
  return rec(values := List(values, Common@.Coefficients),
             entries := List(rows, row -> List(row, x -> PositionSorted(values, x))));
end;

# The data of the field that some cyclotomic integers generate.
Common@.FieldOfValues := values -> Kernel@.FieldsOfValues(Common@.ValueMatrix([values]))[1];

# The same for cyclotomics that need not be integers.
Common@.FieldOfNumbers := numbers -> Common@.FieldOfValues(Set(numbers, x -> x * DenominatorCyc(x)));

# The same as x in F. For a cyclotomic, GAP applies each member of the Galois stabiliser, which may be large.
Common@.LiesIn := function(x, F)
  local field;
  if not (IsCyc(x) and HasGaloisStabilizer(F)
          and Length(GaloisStabilizer(F)) > Common@.crossovers.stabiliserForMembership) then
    return x in F;
  fi;
  field := Common@.FieldData(F, "<F>");
  return IsRat(x) or Kernel@.Compositum(field, Common@.FieldOfNumbers([x])) = field;
end;
