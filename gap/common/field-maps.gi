# Homomorphisms between number fields, as plain functions, and new fields for them to reach.

# A number, a vector, a matrix or a list of those, with a function applied once to each distinct number.
Common@.MappedEntries := function(f, x)
  local values, images, mapped;
  values := Set(Flat([x]));
  images := List(values, f);
  mapped := function(y)
    if IsList(y) then
      return List(y, mapped);
    fi;
    return images[PositionSorted(values, y)];
  end;
  return mapped(x);
end;

# The homomorphism of fields that takes a generator, as from Common@.FieldGenerator, to an image. `coordinates`
# is as for Common@.InPowers, and `lift` takes the coefficients to the field of the image.
Common@.Substitution := function(generator, coordinates, lift, image)
  local inPowers;
  inPowers := fail;
  return function(x)
    if IsRat(x) then
      return lift(x);
    elif inPowers = fail then
      inPowers := Common@.InPowers(generator, coordinates);
    fi;
    return ValuePol(List(inPowers(x), lift), image);
  end;
end;

# The field that a root of an irreducible monic polynomial generates over F, from its coefficients.
Common@.WithRoot := function(F, polynomial)
  if Length(polynomial) = 2 then
    return F;
  fi;
  return AlgebraicExtensionNC(F, UnivariatePolynomial(F, polynomial), "z");
end;
