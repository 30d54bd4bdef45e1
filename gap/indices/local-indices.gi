# Lists of pairs [p, m_p].

Private@.AreLocalIndices := function(L)
  local isPair;
  isPair := pair -> IsDenseList(pair) and Length(pair) = 2 and IsPosInt(pair[2])
                    and (pair[1] = infinity or IsPosInt(pair[1]) and IsPrimeInt(pair[1]));
  return IsDenseList(L) and ForAll(L, isPair) and IsDuplicateFree(List(L, pair -> pair[1]));
end;

Private@.CheckLocalIndices := function(L, name)
  if not Private@.AreLocalIndices(L) then
    ErrorNoReturn(name,
                  " must be a list of pairs [p, m], with each prime p, or infinity, at most once");
  fi;
end;

Private@.IndexFromLocalIndices := function(localIndices)
  local index, pair;
  index := 1;
  for pair in localIndices do
    index := LcmInt(index, pair[2]);
  od;
  return index;
end;

Private@.IndexAt := function(localIndices, p)
  return Private@.IndexFromLocalIndices(Filtered(localIndices, pair -> pair[1] = p));
end;

SchurIndices.GlobalSchurIndexFromLocalIndices := function(L)
  Private@.CheckLocalIndices(L, "<L>");
  return Private@.IndexFromLocalIndices(L);
end;
