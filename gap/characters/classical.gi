Characters@.ClassicalCharacterIndex := function(field, chi, p)
  return Algebras@.ClassicalLocalIndex(Characters@.ClassicalAlgebra(field, chi), p);
end;

SchurIndices.LocalIndexAtInftyByCharacter := function(F, G, chi)
  local field;
  field := Common@.FieldData(F, "<F>");
  chi := Common@.CharacterOfGroup(G, chi);
  if Common@.IsRealField(field) and Indicator(chi.table, [Common@.Values(chi)], 2) = [-1] then
    return 2;
  fi;
  return 1;
end;

SchurIndices.LocalIndexAtPByBrauerCharacter := function(F, G, chi, p)
  local field, index;
  field := Common@.FieldData(F, "<F>");
  chi := Common@.CharacterOfGroup(G, chi);
  Common@.CheckPrime(p);
  if Size(chi.table) mod p <> 0 then
    return 1;
  fi;
  index := Algebras@.IndexByBrauerCharacter(field, chi, p);
  if index = fail then
    return Characters@.ClassicalCharacterIndex(field, chi, p);
  fi;
  return index;
end;

SchurIndices.FinFieldExt := function(F, G, p, chi, phi)
  local field, modular, center;
  field := Common@.FieldData(F, "<F>");
  Common@.CheckPrime(p);
  chi := Common@.CharacterOfGroup(G, chi);
  if not IsClassFunction(phi) then
    modular := chi.table mod p;
    if modular = fail then
      ErrorNoReturn("GAP does not know the Brauer characters of <G> modulo ", p);
    elif not (IsPosInt(phi) and phi <= Length(Irr(modular))) then
      ErrorNoReturn("the Brauer character number <m> must lie between 1 and ",
                    Length(Irr(modular)));
    fi;
    phi := Irr(modular)[phi];
  elif UnderlyingCharacteristic(phi) <> p or not IsBrauerTable(UnderlyingCharacterTable(phi))
      or not IsIdenticalObj(OrdinaryCharacterTable(UnderlyingCharacterTable(phi)), chi.table)
      or not phi in Irr(UnderlyingCharacterTable(phi)) then
    ErrorNoReturn("<m> must be an irreducible Brauer character of <G> modulo ", p, ", or its number");
  fi;
  center := Kernel@.Compositum(field, Common@.FieldOfValues(Common@.Values(chi)));
  return Kernel@.BenardDegree(center, Common@.FieldOfValues(ValuesOfClassFunction(phi)), p);
end;

SchurIndices.LocalIndexAtOddPByCharacter := function(F, G, chi, p)
  Common@.CheckOddPrime(p);
  return Characters@.ClassicalCharacterIndex(Common@.FieldData(F, "<F>"),
                                          Common@.CharacterOfGroup(G, chi), p);
end;

SchurIndices.LocalIndexAtTwoByCharacter := function(F, G, chi)
  return Characters@.ClassicalCharacterIndex(Common@.FieldData(F, "<F>"),
                                          Common@.CharacterOfGroup(G, chi), 2);
end;
