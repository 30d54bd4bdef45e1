Indices@.IsDivisionEntry := x -> IsDenseList(x) and Length(x) = 2 and IsRecord(x[2])
                                 and IsBound(x[2].Center) and IsBound(x[2].LocalIndices);

Indices@.EntryLocalIndices := function(field, D)
  local center, over;
  center := Common@.FieldData(D.Center, "the centre");
  Common@.CheckLocalIndices(D.LocalIndices, "the component LocalIndices");
  over := pair -> [pair[1], Kernel@.ExtendedLocalIndex(field, center, pair[1], pair[2])];
  return Filtered(List(D.LocalIndices, over), pair -> pair[2] > 1);
end;

SchurIndices.LocalSchurIndices := function(x, rest...)
  local field;
  field := Common@.OptionalFieldData(rest);
  if IsClassFunction(x) then
    return Characters@.CharacterLocalIndices(field, Common@.Character(x));
  elif Indices@.IsDivisionEntry(x) then
    return Indices@.EntryLocalIndices(field, x[2]);
  elif Algebras@.IsCyclotomicList(x) then
    return Algebras@.Route()(Algebras@.ExtendedAlgebra(field, x));
  fi;
  return Common@.LocalIndicesOfInvariants(Indices@.BrauerClass(field, x).invariants);
end;

SchurIndices.SchurIndex := function(x, rest...)
  if IsClassFunction(x) then
    return Characters@.CharacterIndex(Common@.OptionalFieldData(rest), Common@.Character(x));
  fi;
  return Common@.IndexFromLocalIndices(
    CallFuncList(SchurIndices.LocalSchurIndices, Concatenation([x], rest)));
end;

SchurIndices.SchurIndexByCharacter := function(F, G, chi)
  return Characters@.CharacterIndex(Common@.FieldData(F, "<F>"), Common@.CharacterOfGroup(G, chi));
end;
