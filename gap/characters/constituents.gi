# Characters as arguments beside a field. One that is irreducible over that field, as
# IrreducibleCharactersOverField gives them, stands for its first constituent.

# The values of the sum of the distinct conjugates of a character over a field.
Characters@.GaloisSum := function(field, chi)
  local values;
  values := Groups@.Values(chi);
  if IsRecord(field) and not Common@.AreFinite(field) then
    field := Pari@.CyclotomicSubfield(field.field, 2 * Size(chi.table)).source;
  fi;
  return Sum(Common@.GaloisOrbit(values, Common@.GaloisGenerators(field, Conductor(values))));
end;

# The values of the character of the irreducible module over a field that contains chi.
Characters@.ValuesOverField := function(scalars, chi)
  if Common@.AreFinite(scalars) then
    return Characters@.GaloisSum(scalars, chi);
  fi;
  return Characters@.CharacterIndex(scalars, chi) * Characters@.GaloisSum(scalars, chi);
end;

# The first constituent of psi if that is irreducible over the scalars, and otherwise psi as it came.
Characters@.Constituent := function(scalars, table, psi)
  local values, position, chi, multiplicity;
  if IsClassFunction(psi) then
    table := UnderlyingCharacterTable(psi);
  fi;
  if not (IsOrdinaryTable(table) and IsDenseList(psi))
      or Common@.AreFinite(scalars) and Gcd(Size(scalars.field), Size(table)) > 1
      or ForAny(Irr(Groups@.Table(table)), chi -> IsIdenticalObj(chi, psi))
      or Length(psi) <> NrConjugacyClasses(table) or not ForAll(psi, IsIntegralCyclotomic) then
    return psi;
  fi;
  values := List(psi, IdFunc);
  position := PositionProperty(Irr(table), chi -> ScalarProduct(table, chi, values) <> 0);
  if position = fail or Irr(table)[position] = values then
    return psi;
  fi;
  chi := rec(table := table, position := position);
  multiplicity := ScalarProduct(table, Irr(table)[position], values);
  if Characters@.ValuesOverField(scalars, chi) = values then
    return Irr(table)[position];
  elif IsPosInt(multiplicity)
      and values = multiplicity * Characters@.GaloisSum(Common@.FieldOfValues(values), chi) then
    if IsList(scalars) then
      scalars := rec(field := Common@.Field(scalars));
    fi;
    ErrorNoReturn("<chi> must be an irreducible character, or irreducible over ", scalars.field,
                  ", and is neither");
  fi;
  return psi;
end;

Characters@.CharacterOver := {scalars, chi} -> Groups@.Character(Characters@.Constituent(scalars, fail, chi));

Characters@.CharacterOfGroupOver := {scalars, G, chi} ->
  Groups@.CharacterOfGroup(G, Characters@.Constituent(scalars, Groups@.Table(G), chi));
