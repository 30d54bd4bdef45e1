# The characters of the irreducible modules over a field, and the fields over which they split.

SchurIndices.IrreducibleCharactersOverField := function(G, rest...)
  local field, table;
  field := Common@.OptionalFieldData(rest);
  table := Common@.Table(G);
  return Common@.ListWithProgress("characters done", Common@.GaloisRepresentatives(field, table), function(i)
    local chi;
    chi := rec(table := table, position := i);
    return Character(table, Characters@.CharacterIndex(field, chi) * Modules@.GaloisSum(field, chi));
  end);
end;

# The values of the sum of the distinct conjugates of a character over a field.
Modules@.GaloisSum := function(field, chi)
  local values;
  values := Common@.Values(chi);
  return Sum(Common@.GaloisOrbit(values, List(Kernel@.GaloisBasis(field, Conductor(values)), First)));
end;

SchurIndices.MinimalSplittingField := function(chi)
  local fields;
  chi := Common@.Character(chi);
  fields := Kernel@.MinimalSplittingFields(Characters@.CharacterField(chi),
                                           Characters@.CharacterLocalIndices(Common@.rationals, chi),
                                           Lcm(OrdersClassRepresentatives(chi.table)), 1);
  if fields = [] then
    return fail;
  fi;
  return Common@.Field(fields[1]);
end;
