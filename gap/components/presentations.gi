# The simple components of a group algebra, as lists for cyclotomic algebras.

# The list for the central simple algebra of the given degree in the class of an algebra.
Components@.Presentation := function(degree, algebra, localIndices)
  if Length(localIndices) = 0 then
    return [degree, Common@.Field(algebra.center)];
  fi;
  return Brauer@.AlgebraList(degree, Kernel@.Simplified(algebra));
end;

SchurIndices.WedderburnDecompositionInfo := function(arguments...)
  return Components@.Decomposition(Groups@.FieldAndGroup(arguments), {row, K} ->
    Components@.Presentation(row.degree, row.algebra, row.localIndices));
end;

SchurIndices.WedderburnDecompositionByCharacterDescent := function(F, G)
  return SchurIndices.WedderburnDecompositionInfo(F, G);
end;

SchurIndices.SimpleComponentOfGroupRingByCharacter := function(F, G, chi)
  local algebra, field;
  if Common@.IsFiniteField(F) then
    chi := Groups@.CharacterOfGroup(G, chi);
    Groups@.CheckScalarsOfCharacter(Common@.Scalars(F, "<F>"), chi);
    return [Groups@.Values(chi)[1],
            Size(F) ^ Common@.ResidueDegreeOver(F, Common@.FieldOfValues(Groups@.Values(chi)))];
  fi;
  field := Components@.FieldData(F);
  chi := Characters@.CharacterOfGroupOver(field, G, chi);
  algebra := Kernel@.ExtendScalars(Characters@.CharacterAlgebra(chi), field);
  return Components@.Presentation(Groups@.Values(chi)[1], algebra, Brauer@.Route()(algebra));
end;

SchurIndices.SimpleComponentByCharacterDescent := function(F, G, chi)
  return SchurIndices.SimpleComponentOfGroupRingByCharacter(F, G, chi);
end;

SchurIndices.SimpleAlgebraByCharacterInfo := function(FG, chi)
  FG := Groups@.FieldAndGroup([FG]);
  return SchurIndices.SimpleComponentOfGroupRingByCharacter(FG[1], FG[2], chi);
end;

SchurIndices.GaloisRepsOfCharacters := function(F, G)
  local table;
  table := Groups@.Table(G);
  if Common@.IsFiniteField(F) then
    Common@.CheckCharacteristic(F, Size(table));
    return Groups@.OrbitRepresentatives(table, n -> [Size(F) mod n]);
  fi;
  return List(Groups@.ComponentCharacters(Components@.FieldData(F), table), chi -> chi.position);
end;
