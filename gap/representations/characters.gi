# The characters of the irreducible modules over a field, and the fields over which they split.

Representations@.Scalars := function(F)
  if Common@.IsFiniteField(F) then
    return rec(field := F);
  fi;
  return Components@.FieldData(F);
end;

SchurIndices.IrreducibleCharactersOverField := function(G, rest...)
  local field, table;
  field := Representations@.ScalarsOfCopy(Common@.OptionalField(rest));
  table := Groups@.Table(G);
  if Common@.AreFinite(field) then
    Common@.CheckCharacteristic(field.field, Size(table));
  fi;
  return Common@.ListWithProgress("characters done", Groups@.ComponentCharacters(field, table),
                                  chi -> Character(table, Characters@.ValuesOverField(field, chi)));
end;

SchurIndices.MinimalSplittingField := function(chi)
  local fields;
  chi := Characters@.CharacterOver(Common@.rationals, chi);
  fields := Kernel@.MinimalSplittingFields(Characters@.CharacterField(chi),
                                           Characters@.CharacterLocalIndices(Common@.rationals, chi),
                                           Lcm(OrdersClassRepresentatives(chi.table)), 1);
  if fields = [] then
    return fail;
  fi;
  return Common@.Field(fields[1]);
end;
