# The list for the central simple algebra of the given degree in the class of an algebra.
Private@.Presentation := function(degree, algebra, localIndices)
  if Length(localIndices) = 0 then
    return [degree, Private@.Field(algebra.center)];
  fi;
  return Private@.AlgebraList(degree, Kernel@.Simplified(algebra));
end;

SchurIndices.WedderburnDecompositionInfo := function(arguments...)
  return Private@.Decomposition(arguments, {row, K} ->
    Private@.Presentation(row.degree, row.algebra, row.localIndices));
end;

SchurIndices.WedderburnDecompositionByCharacterDescent := function(F, G)
  return SchurIndices.WedderburnDecompositionInfo(F, G);
end;

SchurIndices.SimpleComponentOfGroupRingByCharacter := function(F, G, chi)
  local degree, algebra, field;
  chi := Private@.CharacterOfGroup(G, chi);
  degree := Private@.Values(chi)[1];
  if Private@.IsFiniteField(F) then
    algebra := Private@.SplitAlgebra(Private@.CharacterField(chi));
    return Private@.FiniteComponents(F, G,
                                     [rec(degree := degree, count := 1, algebra := algebra)])[1];
  fi;
  field := Private@.FieldData(F, "<F>");
  algebra := Kernel@.ExtendScalars(Private@.CharacterAlgebra(chi), field);
  return Private@.Presentation(degree, algebra, Private@.Route()(algebra));
end;

SchurIndices.SimpleComponentByCharacterDescent := function(F, G, chi)
  return SchurIndices.SimpleComponentOfGroupRingByCharacter(F, G, chi);
end;

SchurIndices.SimpleAlgebraByCharacterInfo := function(FG, chi)
  FG := Private@.FieldAndGroup([FG]);
  return SchurIndices.SimpleComponentOfGroupRingByCharacter(FG[1], FG[2], chi);
end;

SchurIndices.GaloisRepsOfCharacters := function(F, G)
  return Private@.GaloisRepresentatives(Private@.FieldData(F, "<F>"), Private@.Table(G));
end;
