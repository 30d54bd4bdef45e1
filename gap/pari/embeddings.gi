# An "embedding" takes an abelian field of cyclotomics into a number field. It is a record with these parts.
#   source    field data
#   target    the number field, as a GAP field
#   lift      the function from the one to the other
#   adjoined  the embeddings that Pari@.Adjoined has made from it
#   root      in one of those, the cyclotomic that goes to the root which was adjoined

Pari@.Embedding := {source, target, lift} -> rec(source := source, target := target, lift := lift, adjoined := []);

# The embedding of the abelian subfield that has a given generator. It agrees with the standard copy, if there is one.
Pari@.EmbeddingOfSubfield := function(scalars, generator)
  local F, field, known, map;
  F := scalars.field;
  field := Pari@.WithinLimit(Pari@.AbelianField(generator.polynomial), "a subfield of <F>");
  known := First(scalars.embeddings, pair -> pair[2].source = field);
  if known <> fail then
    return known[2];
  elif field[1] = 1 then
    return Pari@.Embedding(field, F, c -> Common@.Lifted(F, c));
  elif IsList(Pari@.AbelianFieldOfScalars(scalars)) then
    map := Pari@.StandardCopy(F).map;
  else
    map := Pari@.MapToCyclotomics(F, generator, field);
  fi;
  return Pari@.Embedding(field, F, Pari@.MapFromCyclotomics(F, generator, field, map));
end;

# For F from AlgebraicExtension, an embedding onto a subfield k. It holds the cyclotomics
# in F, and each abelian subfield in which only primes of n ramify. So if K is abelian and only those ramify
# in it, then kK stays a field when its scalars grow from k to F.
Pari@.CyclotomicSubfield := function(F, n)
  local scalars, known, found;
  scalars := NumberFieldData@(F);
  known := First(scalars.embeddings, pair -> pair[1] = n);
  if known = fail then
    found := Pari@.Call(Pari@.abstractField, "cyclotomic_subfield", scalars.polynomial,
                        n * Common@.CyclotomicPart(scalars)[2]);
    found := rec(polynomial := found[1], element := Common@.ValueIn(F, scalars, found[2]));
    known := [n, Pari@.EmbeddingOfSubfield(scalars, found)];
    Add(scalars.embeddings, known);
  fi;
  return known[2];
end;

# A subfield of K, of a small conductor, whose compositum with the subfield k is K.
Pari@.Supplement := function(k, K)
  local supplement, p, smaller;
  supplement := K;
  for p in Factors(K[2]) do
    if p > 1 and supplement[2] mod p = 0 then
      smaller := Kernel@.FixedField(supplement[2] / p, supplement[3]);
      if Kernel@.Compositum(k, smaller) = K then
        supplement := smaller;
      fi;
    fi;
  od;
  return supplement;
end;

# rec(element, polynomial): a generator of K over its subfield k, and its polynomial there. One over Q is much
# quicker to find.
Pari@.RelativeGenerator := function(k, K)
  local supplement, period;
  supplement := Pari@.Supplement(k, K);
  period := Common@.Period(supplement, 1);
  if supplement[1] * k[1] = K[1] then
    return rec(element := period, polynomial := Pari@.InPowersOfPeriod(supplement, period, []).polynomial);
  fi;
  return rec(element := period, polynomial := Common@.PolynomialWithRoots(
    Flat(Common@.GaloisOrbit([period], Common@.GaloisGenerators(k, supplement[2])))));
end;

# Extends an embedding to an abelian field K that meets the target in the source alone. As K is normal, the
# polynomial of a generator over the source stays irreducible over the target.
Pari@.Adjoined := function(embedding, K)
  local known, generator, L, coordinates;
  known := First(Concatenation([embedding], embedding.adjoined), other -> other.source = K);
  if known <> fail then
    return known;
  elif K[1] / embedding.source[1] > Common@.limits.examinedDimension then
    ErrorNoReturn("a centre has the degree ", K[1] / embedding.source[1], " over <F>, which is past the limit of ",
                  Common@.limits.examinedDimension, " for an AlgebraicExtension; WedderburnDecompositionString ",
                  "builds no field");
  fi;
  generator := Pari@.RelativeGenerator(embedding.source, K);
  L := Common@.WithRoot(embedding.target, Common@.MappedEntries(embedding.lift, generator.polynomial));
  coordinates := x -> Common@.CoordinatesOver(Common@.Field(embedding.source), Common@.Field(K))(x);
  Add(embedding.adjoined, Pari@.Embedding(K, L, Common@.Substitution(generator, coordinates,
    c -> Common@.Lifted(L, embedding.lift(c)), RootOfDefiningPolynomial(L))));
  Last(embedding.adjoined).root := generator.element;
  return Last(embedding.adjoined);
end;
