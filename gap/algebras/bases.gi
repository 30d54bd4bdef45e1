# A basis of a user's algebra, as rec(field, elements, coefficients, product), where product(i, j) gives the
# coefficients of b_i b_j.
# GAP's own Basis fails or errs if the entries of the elements lie outside the field of the algebra.

Algebras@.CheckExaminedDimension := function(dimension)
  if dimension > Common@.limits.examinedDimension then
    Algebras@.RefuseAlgebra("its table is past the dimension ", Common@.limits.examinedDimension);
  fi;
end;

# For matrices over an algebra, GAP's Zero and One of the domain may be matrices over the field.
Algebras@.Generators := function(A)
  local generators;
  if HasGeneratorsOfAlgebraWithOne(A) and IsMatrix(Zero(A)) then
    generators := GeneratorsOfAlgebraWithOne(A);
    if ForAny(generators, x -> not IsIdenticalObj(FamilyObj(x), FamilyObj(Zero(A)))) then
      return Concatenation([One(generators[1])], generators);
    fi;
  fi;
  return GeneratorsOfAlgebra(A);
end;

Algebras@.Zero := function(A)
  if IsMatrix(Zero(A)) and not HasIsFullMatrixModule(A) then
    return Zero(Concatenation(Algebras@.Generators(A), [Zero(A)])[1]);
  fi;
  return Zero(A);
end;

Algebras@.IsNumber := x -> IsCyc(x) or IsFFE(x) or IsAlgebraicElement(x);

Algebras@.IsMatrixOfNumbers := x -> IsOrdinaryMatrix(x) and Algebras@.IsNumber(x[1][1]);

Algebras@.IsFullTable := A -> IsSCAlgebraObj(Algebras@.Zero(A)) and HasIsFullSCAlgebra(A) and IsFullSCAlgebra(A);

# The numbers that an element consists of, or a list with fail in it.
Algebras@.Entries := function(x)
  if Algebras@.IsNumber(x) then
    return [x];
  elif IsSCAlgebraObj(x) then
    return Concatenation(List(ExtRepOfObj(x), Algebras@.Entries));
  elif Algebras@.IsMatrixOfNumbers(x) then
    return Concatenation(x);
  elif IsOrdinaryMatrix(x) then
    return Concatenation(List(Concatenation(x), Algebras@.Entries));
  fi;
  return [fail];
end;

# The least of GAP's own fields that holds F and some numbers.
Algebras@.FieldWithEntries := function(F, entries)
  if IsAlgebraicElement(Last(entries)) then
    return DefaultField(Last(entries));
  elif IsAlgebraicElementCollection(F) or ForAll(entries, IsRat) then
    return F;
  elif IsFFE(entries[1]) then
    return GF(Characteristic(F), Lcm(DegreeOverPrimeField(F), DegreeFFE(entries)));
  fi;
  return Common@.Field(Kernel@.Compositum(Common@.FieldData(F, "the field"),
                                          Common@.FieldOfNumbers(entries)));
end;

Algebras@.LieIn := {entries, F} ->
  Common@.IsElementFamilyOf(FamilyObj(entries[1]), FamilyObj(F))
  and ForAll(Set(entries), c -> Common@.LiesIn(c, F));

# From the function that gives the coefficients of an element, or fail outside the span.
Algebras@.BasisWith := {F, elements, coefficients} ->
  rec(field := F, elements := elements, coefficients := coefficients, product := function(i, j)
    local row;
    row := coefficients(elements[i] * elements[j]);
    if row = fail then
      ErrorNoReturn("the algebra is not associative: the products of its generators from the left do not span it");
    fi;
    return row;
  end);

# The matrix of x -> x b_j.
Algebras@.Right := {basis, j} -> List([1 .. Length(basis.elements)], i -> basis.product(i, j));

Algebras@.HasTermsAsEntries := x -> IsOrdinaryMatrix(x)
  and (IsElementOfFreeMagmaRing(x[1][1]) or SchurIndices.IsElementOfCrossedProduct(x[1][1]));

# A function like Algebras@.Entries, for the products of some generators. Matrices over a group ring or a crossed
# product get their coefficients at the group that the terms generate.
Algebras@.EntryReader := function(generators)
  local G;
  if not Algebras@.HasTermsAsEntries(generators[1]) then
    return Algebras@.Entries;
  fi;
  G := GroupByGenerators(Union(List(Concatenation(Concatenation(generators)), x -> Algebras@.Terms(x).support)));
  Common@.CheckEntryCount("the algebra", Size(G) * Length(generators[1]) ^ 2 * Common@.limits.examinedDimension);
  return matrix -> Concatenation(List(Concatenation(matrix), x -> Algebras@.CoefficientsAt(AsSSortedList(G), x)));
end;

Algebras@.HasReadableElements := A ->
  Algebras@.HasTermsAsEntries(Algebras@.Zero(A)) or not fail in Algebras@.Entries(Algebras@.Zero(A));

# Products of the generators, or fail if there are more than `most`. It starts again in a larger field if one
# has an entry outside the field E.
Algebras@.BasisOfWords := function(F, generators, E, most)
  local entries, overF, vector, isNew, outside, dimension, elements, basis;
  entries := Algebras@.EntryReader(generators);
  overF := Common@.CoordinatesOver(F, E);
  vector := x -> Concatenation(List(entries(x), overF));
  isNew := Common@.IndependenceTest(F);
  outside := [];
  dimension := 0;
  elements := Common@.Spin(generators, function(x)
    dimension := dimension + 1;
    if dimension > most then
      return [];
    fi;
    return List(generators, generator -> x * generator);
  end, function(x)
    if outside = [] and not Algebras@.LieIn(entries(x), E) then
      outside := entries(x);
    fi;
    return outside = [] and isNew(vector(x));
  end);
  if outside <> [] then
    return Algebras@.BasisOfWords(F, generators, Algebras@.FieldWithEntries(E, outside), most);
  elif Length(elements) > most or elements = [] then
    return fail;
  fi;
  basis := BasisNC(VectorSpace(F, List(elements, vector), "basis"), List(elements, vector));
  return Algebras@.BasisWith(F, elements, function(x)
    if not Algebras@.LieIn(entries(x), E) then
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
    return Algebras@.BasisWith(F, BasisVectors(basis), x -> Coefficients(basis, x));
  fi;
  overPrime := Common@.RelativeBasis(Common@.PrimeField(F), F);
  Algebras@.CheckExaminedDimension(Length(basis) * Length(overPrime.vectors));
  return Algebras@.BasisWith(Common@.PrimeField(F), ListX(basis, overPrime.vectors, {x, c} -> c * x),
                             x -> Concatenation(List(Coefficients(basis, x), overPrime.coefficients)));
end;

# The basis in which the structure constants were given. Over GF(p), `residues` is `product` with integers.
Algebras@.BasisOfTable := function(A)
  local F, basis, table, isPrime, one, reader, result;
  F := LeftActingDomain(A);
  basis := CanonicalBasis(A);
  table := StructureConstantsTable(basis);
  isPrime := IsPrimeField(F) and IsFFECollection(F);
  one := One(F);
  reader := {zero, convert} -> function(i, j)
    local terms, row;
    terms := table[i][j];
    if not (isPrime and IsFFECollection(terms[2]) and DegreeFFE(terms[2]) = 1
            or ForAll(terms[2], IsRat) or Algebras@.LieIn(terms[2], F)) then
      ErrorNoReturn("the structure constants of the algebra must lie in its field ", F);
    fi;
    row := ShallowCopy(zero);
    row{terms[1]} := convert(terms[2] * one);
    return row;
  end;
  result := rec(field := F, elements := BasisVectors(basis), coefficients := x -> ExtRepOfObj(x) * one,
                family := FamilyObj(Zero(A)),
                product := reader(ListWithIdenticalEntries(Length(basis), Zero(F)), IdFunc));
  if isPrime then
    result.residues := reader(ListWithIdenticalEntries(Length(basis), 0), values -> List(values, IntFFE));
  fi;
  return result;
end;

Algebras@.Basis := function(A)
  local F, basis;
  F := LeftActingDomain(A);
  if HasDimension(A) then
    Algebras@.CheckExaminedDimension(Dimension(A));
  fi;
  if Algebras@.IsFullTable(A) then
    return Algebras@.BasisOfTable(A);
  elif not Algebras@.HasReadableElements(A) then
    return Algebras@.BasisFromGap(A);
  fi;
  basis := Algebras@.BasisOfWords(F, Algebras@.Generators(A), F, Common@.limits.examinedDimension);
  if basis = fail then
    Algebras@.CheckExaminedDimension(infinity);
  fi;
  return basis;
end;

Algebras@.Element := function(basis, vector)
  if IsBound(basis.family) then
    return ObjByExtRep(basis.family, vector * One(basis.field));
  fi;
  return Sum(ListN(vector, basis.elements, \*));
end;
