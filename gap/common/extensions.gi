# Fields as towers: those that AlgebraicExtension built, in one step or in several, and their subfields.
# GAP's GeneratorsOfField and PrimitiveElement generate a field only over its LeftActingDomain. The
# functions here reach down to the prime field, for a field of any kind.

# The field of cyclotomics or of finite field elements at the foot of the tower. A subfield that was given
# by generators stands on a copy of the prime field, which acts on itself.
Common@.BaseField := function(F)
  if not IsAlgebraicElementCollection(F) then
    return F;
  elif IsIdenticalObj(F, LeftActingDomain(F)) then
    return PrimeField(Common@.BaseField(Common@.RingBelow(F)));
  fi;
  return Common@.BaseField(LeftActingDomain(F));
end;

Common@.PrimeField := F -> PrimeField(Common@.BaseField(F));

Common@.IsNumberFieldTower := F -> IsAlgebraicElementCollection(F) and IsDomain(F) and IsField(F)
                                   and Common@.IsAbelianField(Common@.BaseField(F));

# The ring in which the elements of R have their coefficients, or fail.
Common@.RingBelow := function(R)
  if IsAlgebraicElementCollection(R) then
    return LeftActingDomain(DefaultField([One(R)]));
  elif HasLeftActingDomain(R) and not IsIdenticalObj(FamilyObj(R), FamilyObj(LeftActingDomain(R))) then
    return LeftActingDomain(R);
  fi;
  return fail;
end;

# A rational, or an element of a ring below R, in the family of the elements of R; or fail.
Common@.Lifted := function(R, x)
  local below;
  if Common@.IsElementFamilyOf(FamilyObj(x), FamilyObj(R)) then
    return x;
  fi;
  below := Common@.RingBelow(R);
  if not IsBool(below) then
    x := Common@.Lifted(below, x);
    if x = fail or not (IsRat(x) or IsAlgebraicElement(x) or x in below) then
      return fail;
    fi;
  elif not IsRat(x) then
    return fail;
  elif Characteristic(R) > 0 and Gcd(DenominatorRat(x), Characteristic(R)) = 1 then
    x := x mod Characteristic(R);  # GAP has no product of a fraction and a residue modulo a large prime.
  fi;
  return x * One(R);
end;

# Elements that generate a field over its prime field.
Common@.FieldGenerators := function(F)
  local below;
  below := LeftActingDomain(F);
  if IsIdenticalObj(F, below) or HasIsPrimeField(below) and IsPrimeField(below) then
    return GeneratorsOfField(F);
  fi;
  return Concatenation(GeneratorsOfField(F), List(Common@.FieldGenerators(below), x -> Common@.Lifted(F, x)));
end;

# An injective k-linear function from F to row vectors over k, for a subfield k.
Common@.CoordinatesOver := function(k, F)
  local below;
  if IsIdenticalObj(F, k) then
    return x -> [x];
  elif IsAlgebraicElementCollection(F) and not IsAlgebraicElementCollection(k) then
    below := Common@.CoordinatesOver(k, Common@.RingBelow(F));
    return x -> Concatenation(List(ExtRepOfObj(x), below));
  fi;
  return Common@.RelativeBasis(k, F).coefficients;
end;

# A basis over k of the ring that some elements of F generate over k.
Common@.GeneratedBasis := function(k, F, generators)
  local isNew, coordinates;
  isNew := Common@.IndependenceTest(k);
  coordinates := Common@.CoordinatesOver(k, F);
  return Common@.Spin([One(F)], x -> List(generators, y -> x * y), x -> isNew(coordinates(x)));
end;

Common@.PrimeBasis := F -> Common@.GeneratedBasis(Common@.PrimeField(F), F, Common@.FieldGenerators(F));

# Whether K is a subfield of L, or of a field in the tower below L.
Common@.IsSubfield := function(L, K)
  local generators;
  generators := List(Common@.FieldGenerators(K), x -> Common@.Lifted(L, x));
  if fail in generators or Characteristic(K) <> Characteristic(L) then
    return false;
  elif not IsAlgebraicElementCollection(L) then
    return IsSubset(L, generators);
  fi;
  return Length(Common@.PrimeBasis(L)) = Length(Common@.GeneratedBasis(
    Common@.PrimeField(L), L, Concatenation(generators, Common@.FieldGenerators(L))));
end;

# rec(vectors, coefficients): a basis of L over a subfield K, and the function that writes an element in it.
# GAP has none in a tower, so there the products with a basis of K make a basis over the prime field.
Common@.RelativeBasis := function(K, L)
  local basis, prime, coordinates, small, multiples, isNew, vectors, rows;
  if not IsAlgebraicElementCollection(L) then
    basis := Basis(AsField(K, L));
    return rec(vectors := BasisVectors(basis), coefficients := x -> Coefficients(basis, x));
  fi;
  prime := Common@.PrimeField(L);
  coordinates := Common@.CoordinatesOver(prime, L);
  small := Common@.PrimeBasis(K);
  multiples := x -> List(small, c -> coordinates(Common@.Lifted(L, c) * x));
  isNew := Common@.IndependenceTest(prime);
  vectors := Filtered(Common@.PrimeBasis(L), x -> ForAll(multiples(x), isNew));
  rows := Concatenation(List(vectors, multiples));
  basis := BasisNC(VectorSpace(prime, rows, "basis"), rows);
  return rec(vectors := vectors, coefficients := function(x)
    x := Coefficients(basis, coordinates(x));
    return List([0, Length(small) .. Length(rows) - Length(small)],
                start -> Sum([1 .. Length(small)], i -> Common@.Lifted(K, x[start + i]) * small[i]));
  end);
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

# rec(element, polynomial): a generator of the commutative semisimple algebra with the given basis, and the
# coefficients of its minimal polynomial. In characteristic 0 it is integral. A finite algebra must be a
# field.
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

# A primitive element of F over a subfield k, with its polynomial as above.
Common@.FieldGenerator := {k, F} -> Common@.PrimitiveElement(
  One(F), Common@.GeneratedBasis(k, F, Common@.FieldGenerators(F)), Common@.CoordinatesOver(k, F));

# The coefficients of an element in the powers of such a generator, as a function; fail outside their span.
Common@.InPowers := function(generator, coordinates)
  local powers;
  powers := List([0 .. Length(generator.polynomial) - 2], i -> coordinates(generator.element ^ i));
  return x -> SolutionMat(powers, coordinates(x));
end;

# The element of F with the given rational coefficients in those powers.
Common@.ValueIn := {F, generator, coefficients} ->
  ValuePol(List(Concatenation(coefficients, [0]), c -> Common@.Lifted(F, c)), generator.element);

# One element that generates a number field or a finite field over its prime field.
Common@.AbsoluteGenerator := function(F)
  if Common@.IsAbelianField(F) then
    return PrimitiveElement(Common@.Field(Common@.FieldData(F, "the field")));
  fi;
  return Common@.FieldGenerator(Common@.PrimeField(F), F).element;
end;

# The coefficients of the monic polynomial with the given roots, of which there is at least one.
Common@.PolynomialWithRoots := roots ->
  PlainListCopy(Iterated(List(roots, root -> [-root, One(root)]), ProductCoeffs));
