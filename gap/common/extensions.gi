# Fields that AlgebraicExtension built, in one step or in several, and their subfields.

# The field of cyclotomics or of finite field elements at the foot of the tower. A subfield that was given
# by generators stands on a copy of the prime field, which acts on itself.
Common@.BaseField := function(F)
  if not IsAlgebraicElementCollection(F) then
    return F;
  elif IsIdenticalObj(F, LeftActingDomain(F)) then
    return PrimeField(Common@.BaseField(FamilyObj(One(F))!.baseField));
  fi;
  return Common@.BaseField(LeftActingDomain(F));
end;

Common@.IsNumberFieldTower := F -> IsAlgebraicElementCollection(F) and IsDomain(F) and IsField(F)
                                   and Common@.IsAbelianField(Common@.BaseField(F));

# An element of the base field, as one of F.
Common@.Lifted := function(F, x)
  if not IsAlgebraicElementCollection(F) then
    return x;
  fi;
  return Common@.Lifted(FamilyObj(One(F))!.baseField, x) * One(F);
end;

# An injective k-linear function from F to row vectors, for a field k in its tower, or below.
Common@.CoordinatesOver := function(k, F)
  local below, basis;
  if IsIdenticalObj(F, k) then
    return x -> [x];
  elif IsAlgebraicElementCollection(F) then
    below := Common@.CoordinatesOver(k, FamilyObj(One(F))!.baseField);
    return x -> Concatenation(List(ExtRepOfObj(x), below));
  fi;
  basis := Basis(AsField(k, F));
  return x -> Coefficients(basis, x);
end;

# rec(element, polynomial), for a multiple of an element whose monic polynomial has no denominators.
Common@.IntegralMultiple := function(element, polynomial)
  local scale;
  if not IsCyc(polynomial[1]) then
    return rec(element := element, polynomial := polynomial);
  fi;
  scale := Lcm(List(polynomial, DenominatorCyc));
  return rec(element := scale * element,
             polynomial := List([1 .. Length(polynomial)],
                                i -> polynomial[i] * scale ^ (Length(polynomial) - i)));
end;

# rec(element, polynomial), for an integer that generates a product of fields with the given basis,
# and the coefficients of its minimal polynomial. A finite one must be a field, over its prime field.
Common@.PrimitiveElement := function(one, basis, coordinates)
  local source, tries, element, powers, relations;
  source := RandomSource(IsMersenneTwister, 1);
  element := basis[Minimum(2, Length(basis))];
  tries := 0;
  while true do
    powers := [one];
    while Length(powers) <= Length(basis) do
      Add(powers, Last(powers) * element);
    od;
    relations := NullspaceMat(List(powers, coordinates));
    if Length(relations) = 1 then
      return Common@.IntegralMultiple(element, relations[1] / Last(relations[1]));
    fi;
    tries := tries + 1;
    element := Sum(basis, x -> Random(source, -tries, tries) * x);
  od;
end;

# Elements that generate a field over its prime field.
Common@.TowerGenerators := function(F)
  if not IsAlgebraicElementCollection(F) then
    return [PrimitiveElement(F)];
  elif IsIdenticalObj(F, LeftActingDomain(F)) then
    return [];
  fi;
  return Concatenation(GeneratorsOfField(F),
                       List(Common@.TowerGenerators(LeftActingDomain(F)), x -> x * One(F)));
end;

# A primitive element of F over a subfield k of its base field, as above.
Common@.FieldGenerator := function(k, F)
  local coordinates, generators, basis, span, x, generator;
  coordinates := Common@.CoordinatesOver(k, F);
  generators := Common@.TowerGenerators(F);
  basis := [One(F)];
  span := MutableBasis(k, [coordinates(One(F))]);
  for x in basis do
    for generator in generators do
      if not IsContainedInSpan(span, coordinates(x * generator)) then
        CloseMutableBasis(span, coordinates(x * generator));
        Add(basis, x * generator);
      fi;
    od;
  od;
  return Common@.PrimitiveElement(One(F), basis, coordinates);
end;
