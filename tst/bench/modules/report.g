CallFuncList(function(own, peer)
  local row;
  Print(own.count, " characters of degree above 1 of groups up to order 63, CPU time for all:\n",
        "  over the least field  ", Seconds(own.least), "\n",
        "  over Q                ", Seconds(own.rational), ", with entries up to ", own.entry, "\n");
  if peer <> fail then
    Print("  repsn, over any field ", Seconds(peer), ", ratio ", Decimal(peer / own.least), "\n");
  fi;
  Print("Representations over Q:\n");
  for row in Result("dimensions") do
    Print("  ", String(row[1], -20), "dimension ", String(row[2], 3), String(Milliseconds(row[3]), 14),
          ", entries up to ", row[4], "\n");
  od;
  Print("\n");
end, [Result("representations"), Result("repsn")]);
