# The characters of the irreducible modules over a field, and the fields over which they split.

SchurIndices.IrreducibleCharactersOverField := function(G, rest...)
  local field, table;
  field := Common@.OptionalFieldData(rest);
  table := Groups@.Table(G);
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
