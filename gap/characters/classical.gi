# Single local indices of a character, by the classical route or from a Brauer character.

Characters@.ClassicalCharacterIndex := function(F, G, chi, p)
  local field;
  field := Common@.FieldData(F, "<F>");
  return Brauer@.ClassicalLocalIndex(
    Characters@.ClassicalAlgebra(field, Characters@.CharacterOfGroupOver(field, G, chi)), p);
end;

SchurIndices.LocalIndexAtInftyByCharacter := function(F, G, chi)
  local field, squares;
  field := Common@.FieldData(F, "<F>");
  chi := Characters@.CharacterOfGroupOver(field, G, chi);
  squares := Groups@.PowerMap(chi.table, Groups@.ElementOrders(chi.table), 2);
  if Common@.IsRealField(field) and Groups@.Values(chi){squares} * SizesConjugacyClasses(chi.table) < 0 then
    return 2;
  fi;
  return 1;
end;

SchurIndices.LocalIndexAtPByBrauerCharacter := function(F, G, chi, p)
  local field, index;
  field := Common@.FieldData(F, "<F>");
  chi := Characters@.CharacterOfGroupOver(field, G, chi);
  Common@.CheckPrime(p);
  if Size(chi.table) mod p <> 0 then
    return 1;
  fi;
  index := Brauer@.IndexByBrauerCharacter(field, chi, p);
  if index = fail then
    return Brauer@.ClassicalLocalIndex(Characters@.ClassicalAlgebra(field, chi), p);
  fi;
  return index;
end;

Characters@.IsBrauerCharacterOf := function(phi, tables, p)
  local modular;
  modular := UnderlyingCharacterTable(phi);
  return UnderlyingCharacteristic(modular) = p and phi in Irr(modular)
         and ForAny(tables, table -> IsIdenticalObj(table, OrdinaryCharacterTable(modular)));
end;

SchurIndices.FinFieldExt := function(F, G, p, chi, phi)
  local field, modular, center;
  field := Common@.FieldData(F, "<F>");
  Common@.CheckPrime(p);
  chi := Characters@.CharacterOfGroupOver(field, G, chi);
  if not IsClassFunction(phi) then
    modular := chi.table mod p;
    if modular = fail then
      ErrorNoReturn("GAP does not know the Brauer characters of <G> modulo ", p);
    elif not (IsPosInt(phi) and phi <= Length(Irr(modular))) then
      ErrorNoReturn("the Brauer character number <m> must lie between 1 and ",
                    Length(Irr(modular)));
    fi;
    phi := Irr(modular)[phi];
  elif not Characters@.IsBrauerCharacterOf(phi, [chi.table, Groups@.Table(G)], p) then
    ErrorNoReturn("<m> must be an irreducible Brauer character of <G> modulo ", p, ", or its number");
  fi;
  center := Kernel@.Compositum(field, Common@.FieldOfValues(Groups@.Values(chi)));
  return Kernel@.BenardDegree(center, Common@.FieldOfValues(ValuesOfClassFunction(phi)), p);
end;

SchurIndices.LocalIndexAtOddPByCharacter := function(F, G, chi, p)
  Common@.CheckOddPrime(p);
  return Characters@.ClassicalCharacterIndex(F, G, chi, p);
end;

SchurIndices.LocalIndexAtTwoByCharacter := {F, G, chi} -> Characters@.ClassicalCharacterIndex(F, G, chi, 2);
