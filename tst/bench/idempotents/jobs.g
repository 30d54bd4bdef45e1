# The mean time for a group, of the pairs and of the idempotents. Each call gets a group built anew.
IdempotentTimes := function(copies)
  local rows, time;
  rows := SampleOf("shoda-pairs.g");
  time := {build, name} ->
    MeanTime(copies, {} -> List(rows, build), all -> List(all, ValueGlobal(name))) / Length(rows);
  return [time(RowGroup, "StrongShodaPairs"),
          time(row -> GroupRing(Rationals, RowGroup(row)), "PrimitiveCentralIdempotentsByCharacterTable")];
end;

jobs.idempotents := {} -> IdempotentTimes(3);

jobs.peerIdempotents := function()
  if LoadPackage("Wedderga") = fail then
    Error("PEER_GAP_ROOT must name a GAP root with Wedderga in its pkg folder");
  fi;
  return IdempotentTimes(1);
end;
