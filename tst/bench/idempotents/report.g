CallFuncList(function(names, own, peer)
  local i;
  Print("shoda-pairs.g, CPU time for each group:\n");
  for i in [1, 2] do
    Print("  ", String(names[i], -45), Milliseconds(own[i]));
    if peer <> fail then
      Print(", Wedderga ", Milliseconds(peer[i]), ", ratio ", Int(peer[i] / own[i]));
    fi;
    Print("\n");
  od;
  Print("\n");
end, [["StrongShodaPairs", "PrimitiveCentralIdempotentsByCharacterTable"], Result("idempotents"),
      Result("peerIdempotents")]);
