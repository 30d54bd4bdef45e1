# The simple components of a group algebra, as lists for cyclotomic algebras.

# The list for a row that has an algebra, and the centre K.
Components@.Presentation := function(row, K)
  local A;
  if Length(row.localIndices) = 0 then
    return [row.degree, K];
  fi;
  A := Brauer@.AlgebraList(row.degree, Kernel@.Simplified(row.algebra));
  A[2] := K;
  return A;
end;

SchurIndices.WedderburnDecompositionInfo := function(arguments...)
  return Components@.Decomposition(Groups@.FieldAndGroup(arguments), Components@.Presentation);
end;

SchurIndices.WedderburnDecompositionByCharacterDescent := function(F, G)
  return SchurIndices.WedderburnDecompositionInfo(F, G);
end;

# The row of a character over a number field, with its algebra.
Components@.PresentedRow := function(F, G, chi)
  local embedding, algebra;
  embedding := Components@.Embedding(F, Groups@.Table(G));
  chi := Characters@.CharacterOfGroupOver(Common@.Scalars(F, "<F>"), G, chi);
  algebra := Kernel@.ExtendScalars(Characters@.CharacterAlgebra(chi), embedding.source);
  return Components@.LiftedRow(embedding, rec(degree := Groups@.Values(chi)[1], center := algebra.center, count := 1,
                                              algebra := algebra, localIndices := Brauer@.Route()(algebra)));
end;

SchurIndices.SimpleComponentOfGroupRingByCharacter := function(F, G, chi)
  if Common@.IsFiniteField(F) then
    chi := Groups@.CharacterOfGroup(G, chi);
    Groups@.CheckScalarsOfCharacter(Common@.Scalars(F, "<F>"), chi);
    return [Groups@.Values(chi)[1],
            Size(F) ^ Common@.ResidueDegreeOver(F, Common@.FieldOfValues(Groups@.Values(chi)))];
  fi;
  return Components@.Entries([Components@.PresentedRow(F, G, chi)], Components@.Presentation)[1];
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
  return List(Groups@.ComponentCharacters(Components@.Embedding(F, table).source, table), chi -> chi.position);
end;
