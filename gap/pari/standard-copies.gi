# Copies of abstract fields among GAP's own: a number field that is abelian over Q among the cyclotomics,
# and a finite field as GF(q). A centre is field data, the size of a finite field, or rec(polynomial).

# rec(field, roots) for an irreducible monic integer polynomial, or fail if its roots are not cyclotomic.
Pari@.CyclotomicRoots := function(polynomial)
  local purpose, fixed, field, pari, roots;
  if Length(polynomial) = 2 then
    return rec(field := Common@.rationals, roots := [-polynomial[1]]);
  fi;
  purpose := "a centre that is not given as cyclotomic numbers";
  fixed := Pari@.Call(purpose, "abelian_field", polynomial, Common@.limits.valueConductor);
  if fixed = [] then
    return fail;
  elif fixed = [0] then
    ErrorNoReturn("the conductor of the centre is past the limit of ", Common@.limits.valueConductor);
  fi;
  Common@.CheckValueConductor(fixed[1]);
  field := Kernel@.FixedField(fixed[1], fixed[2]);
  pari := Pari@.Field(field);
  roots := Pari@.Call(purpose, "roots_in", pari.polynomial, polynomial);
  Common@.Ensure(Length(roots) = field[1] and field[1] = Length(polynomial) - 1,
                 "an abelian polynomial splits in the field of its conductor");
  return rec(field := field, roots := Set(roots, pari.read));
end;

# A centre as in a structure, as field data if it is abelian.
Pari@.IdentifiedCenter := function(center)
  local found;
  if IsRecord(center) then
    found := Pari@.CyclotomicRoots(center.polynomial);
    if found <> fail then
      return found.field;
    fi;
  fi;
  return center;
end;

Pari@.AreIsomorphicFields := function(first, second)
  return first = second or IsRecord(first) and IsRecord(second)
    and Pari@.Call("comparing two number fields", "are_isomorphic", first.polynomial,
                   second.polynomial) = [1];
end;

# rec(field, map): an isomorphism from a number field to one of GAP's own, which fixes
# the cyclotomics in it and depends on F alone. It is fail for a number field that is not abelian.
Pari@.StandardCopy := function(F)
  local generator, inPowers, root, found, base;
  if not IsAlgebraicElementCollection(F) then
    return rec(field := F, map := IdFunc);
  fi;
  generator := Common@.FieldGenerator(Rationals, F);
  inPowers := Common@.InPowers(generator, Common@.CoordinatesOver(Rationals, F));
  found := Pari@.CyclotomicRoots(generator.polynomial);
  if found = fail then
    return fail;
  fi;
  base := Common@.AbsoluteGenerator(Common@.BaseField(F));
  root := First(found.roots, r -> base = ValuePol(inPowers(Common@.Lifted(F, base)), r));
  return rec(field := Common@.Field(found.field), map := x -> ValuePol(inPowers(x), root));
end;
