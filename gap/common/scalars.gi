# The fields over which an index can be asked for. "Scalars" are field data for a field of cyclotomics,
# rec(field) for a finite field, and rec(field, element, polynomial, ...) for any other number field. The
# element generates it and has that polynomial over Q. The other parts keep what PARI has said about the field.

InstallMethod(NumberFieldData@, [IsField], function(F)
  local generator;
  generator := Common@.FieldGenerator(Rationals, F);
  # AlgebraicExtensionNC calls its result a field in any case.
  if not Kernel@.IsIrreducible(generator.polynomial) then
    ErrorNoReturn("the field must come from an irreducible polynomial, and does not");
  fi;
  return rec(field := F, element := generator.element, polynomial := generator.polynomial, normGroups := rec(),
             embeddings := []);
end);

Common@.Scalars := function(F, name)
  if Common@.IsAbelianField(F) then
    return Common@.FieldData(F, name);
  elif Common@.IsFiniteField(F) then
    return rec(field := F);
  elif Common@.IsNumberFieldTower(F) then
    return NumberFieldData@(F);
  fi;
  ErrorNoReturn(name, " must be a number field or a finite field");
end;

Common@.OptionalScalars := rest -> Common@.Scalars(Common@.OptionalField(rest), "<F>");

Common@.AreFinite := scalars -> IsRecord(scalars) and not IsBound(scalars.polynomial);

# The field data of the cyclotomics among the scalars.
Common@.CyclotomicPart := function(scalars)
  if IsList(scalars) then
    return scalars;
  elif Common@.AreFinite(scalars) then
    return Common@.rationals;
  fi;
  return Common@.FieldData(Common@.BaseField(scalars.field), "<F>");
end;
