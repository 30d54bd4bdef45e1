# An "embedding" takes an abelian field of cyclotomics into a number field. It is a record with these parts.
#   source    field data
#   target    the number field, as a GAP field
#   lift      the function from the one to the other
#   adjoined  the embeddings that Common@.Adjoined has made from it

Common@.Embedding := {source, target, lift} -> rec(source := source, target := target, lift := lift, adjoined := []);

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

# Extends an embedding to an abelian field K that meets the target in the source alone. As K is normal, the
# polynomial of its period over the source stays irreducible over the target.
Common@.Adjoined := function(embedding, K)
  local known, generator, L, coordinates;
  known := First(Concatenation([embedding], embedding.adjoined), other -> other.source = K);
  if known <> fail then
    return known;
  elif K[1] / embedding.source[1] > Common@.limits.examinedDimension then
    ErrorNoReturn("a centre has the degree ", K[1] / embedding.source[1], " over <F>, which is past the limit of ",
                  Common@.limits.examinedDimension, " for an AlgebraicExtension; WedderburnDecompositionString ",
                  "builds no field");
  fi;
  generator := rec(element := Common@.Period(K, 1));
  generator.polynomial := Common@.PolynomialWithRoots(
    Flat(Common@.GaloisOrbit([generator.element], Common@.GaloisGenerators(embedding.source, K[2]))));
  L := Common@.WithRoot(embedding.target, Common@.MappedEntries(embedding.lift, generator.polynomial));
  coordinates := x -> Common@.CoordinatesOver(Common@.Field(embedding.source), Common@.Field(K))(x);
  Add(embedding.adjoined, Common@.Embedding(K, L, Common@.Substitution(generator, coordinates,
    c -> Common@.Lifted(L, embedding.lift(c)), RootOfDefiningPolynomial(L))));
  return Last(embedding.adjoined);
end;
