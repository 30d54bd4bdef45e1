Private@.IsClassical := function()
  local route;
  route := ValueOption("route");
  if route = fail or route = "direct" then
    return false;
  elif route <> "classical" then
    ErrorNoReturn("the option <route> must be \"direct\" or \"classical\"");
  fi;
  return true;
end;

Private@.DirectLocalIndices := function(algebra)
  if Length(algebra.generators) = 0 and algebra.n = 1 then
    return [];
  fi;
  return Kernel@.LocalIndices(algebra);
end;

# The function from cyclotomic algebras to their local indices that the option `route` names.
Private@.Route := function()
  if Private@.IsClassical() then
    return Private@.ClassicalLocalIndices;
  fi;
  return Private@.DirectLocalIndices;
end;

Private@.IsDivisionEntry := x -> IsDenseList(x) and Length(x) = 2 and IsRecord(x[2])
                                 and IsBound(x[2].Center) and IsBound(x[2].LocalIndices);

Private@.EntryLocalIndices := function(field, D)
  local center, over;
  center := Private@.FieldData(D.Center, "the centre");
  Private@.CheckLocalIndices(D.LocalIndices, "the component LocalIndices");
  over := pair -> [pair[1], Kernel@.ExtendedLocalIndex(field, center, pair[1], pair[2])];
  return Filtered(List(D.LocalIndices, over), pair -> pair[2] > 1);
end;

SchurIndices.LocalSchurIndices := function(x, rest...)
  local field;
  field := Private@.OptionalFieldData(rest);
  if IsClassFunction(x) then
    return Private@.CharacterLocalIndices(field, Private@.Character(x));
  elif Private@.IsDivisionEntry(x) then
    return Private@.EntryLocalIndices(field, x[2]);
  elif Private@.IsCyclotomicList(x) then
    return Private@.Route()(Private@.ExtendedAlgebra(field, x));
  fi;
  return Private@.LocalIndicesOfInvariants(Private@.BrauerClass(field, x).invariants);
end;

SchurIndices.SchurIndex := function(x, rest...)
  if IsClassFunction(x) then
    return Private@.CharacterIndex(Private@.OptionalFieldData(rest), Private@.Character(x));
  fi;
  return Private@.IndexFromLocalIndices(
    CallFuncList(SchurIndices.LocalSchurIndices, Concatenation([x], rest)));
end;

SchurIndices.SchurIndexByCharacter := function(F, G, chi)
  return Private@.CharacterIndex(Private@.FieldData(F, "<F>"), Private@.CharacterOfGroup(G, chi));
end;

SchurIndices.LocalIndicesOfCyclotomicAlgebra := A -> Private@.Route()(Private@.AlgebraData(A));

SchurIndices.CyclotomicAlgebraWithDivAlgPart := function(A)
  local algebra, entry;
  algebra := Private@.AlgebraData(A);
  entry := Private@.Route()(algebra);
  entry := Private@.Entry(A[1] * Private@.Degree(algebra), Private@.Field(algebra.center), entry);
  if not IsInt(entry[1]) then
    ErrorNoReturn("<A> is not an algebra: with r = ", A[1], " its matrices would have size ",
                  entry[1]);
  fi;
  return entry;
end;
