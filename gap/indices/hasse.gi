# Brauer classes, each as rec(center, invariants), with the invariants as HasseInvariants has them.

Private@.SumOfInvariants := function(terms)
  local all, sum, p, vector;
  all := Concatenation(terms);
  sum := [];
  for p in Set(all, pair -> pair[1]) do
    vector := Sum(Filtered(all, pair -> pair[1] = p), pair -> pair[2]);
    vector := List(vector, x -> NumeratorRat(x) mod DenominatorRat(x) / DenominatorRat(x));
    if ForAny(vector, x -> x <> 0) then
      Add(sum, [p, vector]);
    fi;
  od;
  return sum;
end;

Private@.LocalIndicesOfInvariants := invariants ->
  List(invariants, pair -> [pair[1], Lcm(List(pair[2], DenominatorRat))]);

# Up to index 2, the local indices tell the invariants, so that a bare table may be enough.
Private@.CharacterClass := function(field, chi)
  local center, localIndices;
  center := Kernel@.Compositum(field, Private@.CharacterField(chi));
  localIndices := Private@.CharacterLocalIndices(field, chi);
  if Private@.IndexFromLocalIndices(localIndices) > 2 then
    return rec(center := center, invariants :=
               Kernel@.Invariants(Kernel@.ExtendScalars(Private@.CharacterAlgebra(chi), field)));
  fi;
  return rec(center := center, invariants := List(localIndices,
             pair -> [pair[1], List(Kernel@.PrimeLabels(center, pair[1]), t -> 1 / 2)]));
end;

Private@.CheckOneCenter := function(classes)
  local centers;
  centers := Set(classes, class -> class.center);
  if Length(centers) > 1 then
    ErrorNoReturn("the algebras must have one centre, and have ", Private@.Field(centers[1]),
                  " and ", Private@.Field(centers[2]));
  fi;
end;

# Of one algebra or character, over the compositum of its centre and the field.
Private@.ClassOfFactor := function(field, x)
  local algebra;
  if IsClassFunction(x) then
    return Private@.CharacterClass(field, Private@.Character(x));
  elif Private@.IsCyclotomicList(x) then
    algebra := Private@.ExtendedAlgebra(field, x);
    return rec(center := algebra.center, invariants := Kernel@.Invariants(algebra));
  elif Private@.IsCyclicList(x) then
    algebra := Private@.ExtendedCyclicAlgebra(field, Private@.CyclicData(x));
    return rec(center := algebra.center, invariants := Private@.CyclicInvariants(algebra));
  elif IsDomain(x) and IsQuaternionCollection(x) then
    algebra := Private@.QuaternionData(x);
    field := Kernel@.Compositum(field, algebra.center);
    return rec(center := field,
               invariants := Private@.QuaternionInvariants(field, algebra.a, algebra.b));
  fi;
  ErrorNoReturn("<x> must be a character, a cyclotomic algebra [r, F, ...], a cyclic algebra ",
                "[K, L, [a]], a quaternion algebra, or a list of these");
end;

Private@.BrauerClass := function(field, x)
  local classes;
  if not (IsDenseList(x) and Length(x) > 0 and (IsList(x[1]) or IsQuaternionCollection(x[1]))) then
    return Private@.ClassOfFactor(field, x);
  fi;
  classes := List(x, factor -> Private@.ClassOfFactor(field, factor));
  Private@.CheckOneCenter(classes);
  return rec(center := classes[1].center,
             invariants := Private@.SumOfInvariants(List(classes, class -> class.invariants)));
end;

SchurIndices.HasseInvariants := function(x, rest...)
  return Private@.BrauerClass(Private@.OptionalFieldData(rest), x).invariants;
end;

SchurIndices.HasseInvariantLabels := function(K, p)
  if p <> infinity then
    Private@.CheckPrime(p);
  fi;
  return Kernel@.PrimeLabels(Private@.FieldData(K, "<K>"), p);
end;

SchurIndices.IsBrauerEquivalent := function(x, y)
  local classes;
  classes := List([x, y], algebra -> Private@.BrauerClass(Private@.rationals, algebra));
  Private@.CheckOneCenter(classes);
  return classes[1].invariants = classes[2].invariants;
end;
