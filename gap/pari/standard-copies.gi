# Copies of abstract fields among GAP's own: a number field that is abelian over Q among the cyclotomics,
# and a finite field as GF(q). A centre is field data, the size of a finite field, or rec(polynomial).

Pari@.abstractField := "a number field that is not given as cyclotomic numbers";

# The data of the field of an irreducible monic integer polynomial. It is fail if that field is not abelian, and
# infinity if its conductor is past the limit.
Pari@.AbelianField := function(polynomial)
  local fixed;
  if Length(polynomial) = 2 then
    return Common@.rationals;
  fi;
  fixed := Pari@.Call(Pari@.abstractField, "abelian_field", polynomial, Common@.limits.valueConductor);
  if fixed = [] then
    return fail;
  elif fixed = [0] or fixed[1] > Common@.limits.valueConductor then
    return infinity;
  fi;
  return Kernel@.FixedField(fixed[1], fixed[2]);
end;

# The same for the scalars of a field from AlgebraicExtension, which keep it.
Pari@.AbelianFieldOfScalars := function(scalars)
  if not IsBound(scalars.abelian) then
    scalars.abelian := Pari@.AbelianField(scalars.polynomial);
  fi;
  return scalars.abelian;
end;

Pari@.WithinLimit := function(field, name)
  if field = infinity then
    ErrorNoReturn("the conductor of ", name, " is past the limit of ", Common@.limits.valueConductor);
  fi;
  return field;
end;

# A centre as in a structure, as field data if it is abelian.
Pari@.IdentifiedCenter := function(center)
  local field;
  if IsRecord(center) then
    field := Pari@.WithinLimit(Pari@.AbelianField(center.polynomial), "the centre");
    if field <> fail then
      return field;
    fi;
  fi;
  return center;
end;

Pari@.AreIsomorphicFields := function(first, second)
  return first = second or IsRecord(first) and IsRecord(second)
    and Pari@.Call("comparing two number fields", "are_isomorphic", first.polynomial,
                   second.polynomial) = [1];
end;

# The roots of a polynomial in the abelian field that each of them generates.
Pari@.CyclotomicRoots := function(field, polynomial)
  local pari, roots;
  if field[1] = 1 then
    return [-polynomial[1]];
  fi;
  pari := Pari@.Field(field);
  roots := Pari@.Call(Pari@.abstractField, "roots_in", pari.polynomial, polynomial);
  Common@.Ensure(Length(roots) = field[1] and field[1] = Length(polynomial) - 1,
                 "an abelian polynomial splits in the field of its conductor");
  return Set(roots, pari.read);
end;

# The isomorphism from the subfield of F with a given generator onto an abelian field of cyclotomics. It fixes
# the cyclotomics in F, which that subfield must hold.
Pari@.MapToCyclotomics := function(F, generator, field)
  local base;
  base := Common@.AbsoluteGenerator(Common@.BaseField(F));
  return First(List(Pari@.CyclotomicRoots(field, generator.polynomial),
                    root -> Common@.Substitution(generator, Common@.CoordinatesOver(Rationals, F), IdFunc, root)),
               map -> map(Common@.Lifted(F, base)) = base);
end;

# The inverse of such a map.
Pari@.MapFromCyclotomics := {F, generator, field, map} -> Common@.Substitution(
  rec(element := map(generator.element), polynomial := generator.polynomial), x -> CoeffsCyc(x, field[2]),
  c -> Common@.Lifted(F, c), generator.element);

# rec(field, map, lift): an isomorphism from a number field to one of GAP's own, and its inverse. It fixes
# the cyclotomics in F and depends on F alone. It is fail for a number field that is not abelian.
Pari@.StandardCopy := function(F)
  local scalars, field, map;
  if not IsAlgebraicElementCollection(F) then
    return rec(field := F, map := IdFunc, lift := IdFunc);
  fi;
  scalars := NumberFieldData@(F);
  field := Pari@.WithinLimit(Pari@.AbelianFieldOfScalars(scalars), "the field");
  if field = fail then
    return fail;
  elif not IsBound(scalars.copy) then
    map := Pari@.MapToCyclotomics(F, scalars, field);
    scalars.copy := rec(field := Common@.Field(field), map := map,
                        lift := Pari@.MapFromCyclotomics(F, scalars, field, map));
  fi;
  return scalars.copy;
end;
