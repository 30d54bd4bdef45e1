# A basis of a user's algebra, as rec(field, elements, coefficients), where coefficients(x) is fail outside
# the span. GAP's own Basis fails or errs if the entries of the elements lie outside the field of the algebra.

Algebras@.CheckExaminedDimension := function(dimension)
  if dimension > Common@.limits.examinedDimension then
    Algebras@.RefuseAlgebra("its dimension is past the limit of ", Common@.limits.examinedDimension);
  fi;
end;

# The numbers that an element consists of, or a list with fail in it.
Algebras@.Entries := function(x)
  if IsCyc(x) or IsFFE(x) or IsAlgebraicElement(x) then
    return [x];
  elif IsSCAlgebraObj(x) then
    return Concatenation(List(ExtRepOfObj(x), Algebras@.Entries));
  elif IsOrdinaryMatrix(x) then
    return Concatenation(List(Concatenation(x), Algebras@.Entries));
  fi;
  return [fail];
end;

# The least of GAP's own fields that holds F and some numbers.
Algebras@.FieldWithEntries := function(F, entries)
  if IsAlgebraicElement(entries[1]) then
    return DefaultField(entries[1]);
  elif IsFFE(entries[1]) then
    return GF(Characteristic(F), Lcm(DegreeOverPrimeField(F), DegreeFFE(entries)));
  fi;
  return Common@.Field(Kernel@.Compositum(Common@.FieldData(F, "the field"),
                                          Common@.FieldOfNumbers(entries)));
end;

Algebras@.LieIn := {entries, F} ->
  IsElmsColls(FamilyObj(entries[1]), FamilyObj(F)) and ForAll(Set(entries), c -> Common@.LiesIn(c, F));

# Products of the generators. It starts again in a larger field if one has an entry outside the field E.
Algebras@.BasisOfWords := function(F, generators, E)
  local overF, vector, isNew, outside, dimension, elements, basis;
  overF := Common@.CoordinatesOver(F, E);
  vector := x -> Concatenation(List(Algebras@.Entries(x), overF));
  isNew := Common@.IndependenceTest(F);
  outside := [];
  dimension := 0;
  elements := Common@.Spin(generators, function(x)
    dimension := dimension + 1;
    Algebras@.CheckExaminedDimension(dimension);
    return List(generators, generator -> x * generator);
  end, function(x)
    if outside = [] and not Algebras@.LieIn(Algebras@.Entries(x), E) then
      outside := Algebras@.Entries(x);
    fi;
    return outside = [] and isNew(vector(x));
  end);
  if outside <> [] then
    return Algebras@.BasisOfWords(F, generators, Algebras@.FieldWithEntries(E, outside));
  fi;
  basis := BasisNC(VectorSpace(F, List(elements, vector), "basis"), List(elements, vector));
  return rec(field := F, elements := elements, coefficients := function(x)
    if not Algebras@.LieIn(Algebras@.Entries(x), E) then
      return fail;
    fi;
    return Coefficients(basis, vector(x));
  end);
end;

# GAP's own basis. GAP may call a ring an algebra over scalars that are not central, and then the prime field
# takes their place.
Algebras@.BasisFromGap := function(A)
  local F, basis, scalar, overPrime;
  Algebras@.CheckExaminedDimension(Dimension(A));
  F := LeftActingDomain(A);
  basis := Basis(A);
  scalar := Common@.AbsoluteGenerator(F);
  if ForAll(basis, x -> ForAll(basis, y -> x * (scalar * y) = scalar * (x * y))) then
    return rec(field := F, elements := BasisVectors(basis), coefficients := x -> Coefficients(basis, x));
  fi;
  overPrime := Common@.RelativeBasis(Common@.PrimeField(F), F);
  Algebras@.CheckExaminedDimension(Length(basis) * Length(overPrime.vectors));
  return rec(field := Common@.PrimeField(F), elements := ListX(basis, overPrime.vectors, {x, c} -> c * x),
             coefficients := x -> Concatenation(List(Coefficients(basis, x), overPrime.coefficients)));
end;

Algebras@.Basis := function(A)
  local F, basis;
  F := LeftActingDomain(A);
  if HasDimension(A) then
    Algebras@.CheckExaminedDimension(Dimension(A));
  fi;
  if fail in Algebras@.Entries(Zero(A)) then
    return Algebras@.BasisFromGap(A);
  fi;
  basis := Algebras@.BasisOfWords(F, GeneratorsOfAlgebra(A), F);
  if HasIsFullSCAlgebra(A) and IsFullSCAlgebra(A)
      and Length(basis.elements) > Length(ExtRepOfObj(Zero(A))) then
    ErrorNoReturn("the structure constants of the algebra must lie in its field ", F);
  fi;
  return basis;
end;

Algebras@.Element := {basis, vector} -> Sum(ListN(vector, basis.elements, \*));
