# Brauer classes, each as rec(center, invariants), with the invariants as HasseInvariants has them.

Indices@.CheckOneCenter := function(classes)
  local centers;
  centers := Set(classes, class -> class.center);
  if Length(centers) > 1 then
    ErrorNoReturn("the algebras must have one centre, and have ", Common@.Field(centers[1]),
                  " and ", Common@.Field(centers[2]));
  fi;
end;

# Of one algebra or character, over the compositum of its centre and the field.
Indices@.ClassOfFactor := function(field, x)
  local algebra;
  if HasBrauerPresentation@(x) then
    return Indices@.BrauerClass(field, BrauerPresentation@(x));
  elif IsClassFunction(x) then
    return Characters@.CharacterClass(field, Common@.Character(x));
  elif Algebras@.IsCyclotomicList(x) then
    algebra := Algebras@.ExtendedAlgebra(field, x);
    return rec(center := algebra.center, invariants := Kernel@.Invariants(algebra));
  elif Algebras@.IsCyclicList(x) then
    algebra := Algebras@.ExtendedCyclicAlgebra(field, Algebras@.CyclicData(x));
    return rec(center := algebra.center, invariants := Algebras@.CyclicInvariants(algebra));
  elif IsDomain(x) and IsQuaternionCollection(x) then
    algebra := Algebras@.QuaternionData(x);
    field := Kernel@.Compositum(field, algebra.center);
    return rec(center := field,
               invariants := Algebras@.QuaternionInvariants(field, algebra.a, algebra.b));
  fi;
  ErrorNoReturn("<x> must be a character, a cyclotomic algebra [r, F, ...], a cyclic algebra ",
                "[K, L, [a]], a quaternion algebra, or a list of these");
end;

Indices@.BrauerClass := function(field, x)
  local classes;
  if not (IsDenseList(x) and Length(x) > 0 and (IsList(x[1]) or IsQuaternionCollection(x[1]))) then
    return Indices@.ClassOfFactor(field, x);
  fi;
  classes := List(x, factor -> Indices@.ClassOfFactor(field, factor));
  Indices@.CheckOneCenter(classes);
  return rec(center := classes[1].center,
             invariants := Common@.SumOfInvariants(List(classes, class -> class.invariants)));
end;

SchurIndices.HasseInvariants := function(x, rest...)
  return Indices@.BrauerClass(Common@.OptionalFieldData(rest), x).invariants;
end;

SchurIndices.HasseInvariantLabels := function(K, p)
  if p <> infinity then
    Common@.CheckPrime(p);
  fi;
  return Kernel@.PrimeLabels(Common@.FieldData(K, "<K>"), p);
end;

SchurIndices.IsBrauerEquivalent := function(x, y)
  local classes;
  classes := List([x, y], algebra -> Indices@.BrauerClass(Common@.rationals, algebra));
  Indices@.CheckOneCenter(classes);
  return classes[1].invariants = classes[2].invariants;
end;
