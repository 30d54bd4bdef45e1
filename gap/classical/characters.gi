Private@.ClassicalCharacterIndex := function(field, chi, p)
  return Private@.ClassicalLocalIndex(Private@.ClassicalAlgebra(field, chi), p);
end;

SchurIndices.LocalIndexAtInftyByCharacter := function(F, G, chi)
  local field;
  field := Private@.FieldData(F, "<F>");
  chi := Private@.CharacterOfGroup(G, chi);
  if Private@.IsRealField(field) and Indicator(chi.table, [Private@.Values(chi)], 2) = [-1] then
    return 2;
  fi;
  return 1;
end;

SchurIndices.LocalIndexAtPByBrauerCharacter := function(F, G, chi, p)
  local field, index;
  field := Private@.FieldData(F, "<F>");
  chi := Private@.CharacterOfGroup(G, chi);
  Private@.CheckPrime(p);
  if Size(chi.table) mod p <> 0 then
    return 1;
  fi;
  index := Private@.IndexByBrauerCharacter(field, chi, p);
  if index = fail then
    return Private@.ClassicalCharacterIndex(field, chi, p);
  fi;
  return index;
end;

SchurIndices.FinFieldExt := function(F, G, p, chi, phi)
  local field, modular, center;
  field := Private@.FieldData(F, "<F>");
  Private@.CheckPrime(p);
  chi := Private@.CharacterOfGroup(G, chi);
  if not IsClassFunction(phi) then
    modular := chi.table mod p;
    if modular = fail then
      ErrorNoReturn("GAP does not know the Brauer characters of <G> modulo ", p);
    elif not (IsPosInt(phi) and phi <= Length(Irr(modular))) then
      ErrorNoReturn("the Brauer character number <m> must lie between 1 and ",
                    Length(Irr(modular)));
    fi;
    phi := Irr(modular)[phi];
  fi;
  center := Kernel@.Compositum(field, Private@.FieldOfValues(Private@.Values(chi)));
  return Kernel@.BenardDegree(center, Private@.FieldOfValues(ValuesOfClassFunction(phi)), p);
end;

SchurIndices.LocalIndexAtOddPByCharacter := function(F, G, chi, p)
  Private@.CheckOddPrime(p);
  return Private@.ClassicalCharacterIndex(Private@.FieldData(F, "<F>"),
                                          Private@.CharacterOfGroup(G, chi), p);
end;

SchurIndices.LocalIndexAtTwoByCharacter := function(F, G, chi)
  return Private@.ClassicalCharacterIndex(Private@.FieldData(F, "<F>"),
                                          Private@.CharacterOfGroup(G, chi), 2);
end;
