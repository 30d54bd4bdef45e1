# The centre of an algebra that is given by its multiplication table, and copies of abstract fields
# among GAP's own.

# rec(field, roots) for an irreducible monic integer polynomial, or fail if its roots are not cyclotomic.
Algebras@.CyclotomicRoots := function(polynomial)
  local purpose, fixed, field, pari, roots;
  if Length(polynomial) = 2 then
    return rec(field := Common@.rationals, roots := [-polynomial[1]]);
  fi;
  purpose := "a centre that is not given as cyclotomic numbers";
  fixed := Algebras@.CallPari(purpose, "abelian_field", polynomial, Common@.limits.valueConductor);
  if fixed = [] then
    return fail;
  elif fixed = [0] then
    ErrorNoReturn("the conductor of the centre is past the limit of ", Common@.limits.valueConductor);
  fi;
  Common@.CheckValueConductor(fixed[1]);
  field := Kernel@.FixedField(fixed[1], fixed[2]);
  pari := Algebras@.PariField(field);
  roots := Algebras@.CallPari(purpose, "roots_in", pari.polynomial, polynomial);
  Common@.Ensure(Length(roots) = field[1] and field[1] = Length(polynomial) - 1,
                 "an abelian polynomial splits in the field of its conductor");
  return rec(field := field, roots := Set(roots, pari.read));
end;

# A centre as in a structure, as field data if it is abelian.
Algebras@.IdentifiedCenter := function(center)
  local found;
  if IsRecord(center) then
    found := Algebras@.CyclotomicRoots(center.polynomial);
    if found <> fail then
      return found.field;
    fi;
  fi;
  return center;
end;

Algebras@.AreIsomorphicFields := function(first, second)
  return first = second or IsRecord(first) and IsRecord(second)
    and Algebras@.CallPari("comparing two number fields", "are_isomorphic", first.polynomial,
                           second.polynomial) = [1];
end;

# The coefficients of an element in the powers of a generator, as a function; fail outside their span.
Algebras@.InPowers := function(generator, coordinates)
  local powers;
  powers := List([0 .. Length(generator.polynomial) - 2], i -> coordinates(generator.element ^ i));
  return x -> SolutionMat(powers, coordinates(x));
end;

# rec(field, map): an isomorphism from a finite field or a number field to one of GAP's own, which fixes
# the cyclotomics in it and depends on F alone. It is fail for a number field that is not abelian.
Algebras@.StandardCopy := function(F)
  local prime, generator, inPowers, K, root, found, base;
  if not IsAlgebraicElementCollection(F) then
    return rec(field := F, map := IdFunc);
  fi;
  base := Common@.BaseField(F);
  prime := PrimeField(base);
  generator := Common@.FieldGenerator(prime, F);
  inPowers := Algebras@.InPowers(generator, Common@.CoordinatesOver(prime, F));
  if IsFinite(prime) then
    K := GF(Size(F));
    root := Minimum(Common@.KeepingRandomState(
      {} -> RootsOfUPol(K, UnivariatePolynomial(K, generator.polynomial))));
  else
    found := Algebras@.CyclotomicRoots(generator.polynomial);
    if found = fail then
      return fail;
    fi;
    K := Common@.Field(found.field);
    base := Common@.AbsoluteGenerator(base);
    root := First(found.roots, r -> base = ValuePol(inPowers(Common@.Lifted(F, base)), r));
  fi;
  return rec(field := K, map := x -> ValuePol(inPowers(x), root));
end;

# The cyclotomic c with x = c one, or fail.
Algebras@.AsScalar := function(x, one)
  local entries, c;
  entries := List([x, one], Algebras@.Entries);
  if not ForAll(entries[1], IsCyc) then
    return fail;
  fi;
  c := entries[1][PositionNonZero(entries[2])] / entries[2][PositionNonZero(entries[2])];
  if entries[1] <> c * entries[2] then
    return fail;
  fi;
  return c;
end;

# A finite product of fields is one field if the Frobenius map fixes only the scalars (Berlekamp).
Algebras@.FiniteCenter := function(table)
  local q;
  q := Size(table.field);
  if RankMat(List(table.center, z -> table.one * Algebras@.LeftAction(table, z) ^ q - z))
      < Length(table.center) - 1 then
    Algebras@.RefuseNonSimple("its centre is not a field");
  fi;
  return rec(field := q ^ Length(table.center));
end;

# For a centre whose basis has the given values.
Algebras@.NamedCenter := function(table, values)
  return rec(isNamed := true, field := Kernel@.Compositum(Common@.FieldData(table.field, "the field"),
               Common@.FieldOfNumbers(values)),
             asNumber := function(x)
               x := SolutionMat(table.center, x);
               if x = fail then
                 return fail;
               fi;
               return x * values;
             end);
end;

# The centre of a semisimple algebra, which must be a field. The part `field` is as in a structure.
Algebras@.CenterOfTable := function(basis, table)
  local k, one, values, center, overQ, coordinates, generator;
  k := table.field;
  if IsFinite(k) then
    return Algebras@.FiniteCenter(table);
  elif Length(table.center) = 1 then
    table.center := [table.one];
    center := Algebras@.NamedCenter(table, [1]);
    center.isNamed := false;
    return center;
  elif IsCyclotomicCollection(basis.field) then
    one := Algebras@.Element(basis, table.one);
    values := List(table.center, z -> Algebras@.AsScalar(Algebras@.Element(basis, z), one));
    if not fail in values then
      return Algebras@.NamedCenter(table, values);
    fi;
  fi;
  overQ := Common@.CoordinatesOver(Rationals, k);
  coordinates := left -> Concatenation(List(table.one * left, overQ));
  generator := Common@.PrimitiveElement(Algebras@.LeftAction(table, table.one),
    ListX(Basis(AsField(Rationals, k)), table.center, {c, z} -> Algebras@.LeftAction(table, c * z)),
    coordinates);
  if not Kernel@.IsIrreducible(generator.polynomial) then
    Algebras@.RefuseNonSimple("its centre is not a field");
  fi;
  return rec(field := rec(polynomial := generator.polynomial), table := table,
             inPowers := Algebras@.InPowers(generator, coordinates));
end;

# rec(field, isNamed, asNumber), where asNumber takes a vector to a cyclotomic, or to fail outside the
# centre.
Algebras@.EmbeddedCenter := function(center)
  local found, table, inPowers, scalar, root, embedded;
  if not IsRecord(center.field) then
    return center;
  fi;
  found := Algebras@.CyclotomicRoots(center.field.polynomial);
  if found = fail then
    Algebras@.RefuseAlgebra("its centre is not abelian over Q");
  fi;
  table := center.table;
  inPowers := z -> center.inPowers(Algebras@.LeftAction(table, z));
  scalar := Common@.AbsoluteGenerator(table.field);
  root := First(found.roots, r -> ValuePol(inPowers(scalar * table.one), r) = scalar);
  embedded := Algebras@.NamedCenter(table, List(table.center, z -> ValuePol(inPowers(z), root)));
  embedded.isNamed := false;
  return embedded;
end;
