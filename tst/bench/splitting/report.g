CallFuncList(function(own, peer, unit)
  local i, row;
  Print("Splitting over the field of the exponent, with the characters known:\n");
  Add(own, ["all", Sum(own, Last)]);
  for i in [1 .. Length(own)] do
    Print("  ", String(own[i][1], -38), String(Milliseconds(own[i][2]), 12));
    if peer <> fail then
      row := Concatenation(peer, [Sum(peer)])[i];
      Print(", RepnDecomp ", String(Seconds(row), 10), ", ratio ", Int(row / own[i][2]));
    fi;
    Print("\n");
  od;
  Print("The slowest module of a large group; maximal finite group with its form; twice that; three times that: ",
        JoinStringsWithSeparator(List(Result("large"), Milliseconds), "; "), "\n");
  Print("Splitting over Q:\n");
  for i in [1, 1 + Int(settings.STEP) .. 7 - 6 mod Int(settings.STEP)] do
    row := Result("rational", i);
    Print("  ", String(row[1], -36), "dimension ", String(row[2], 4), String(Seconds(row[3]), 10),
          ", entries up to ", row[4], ", ", Megabytes("rational", i), " MB");
    if unit <> fail then
      Print(", ", Decimal(row[3] / unit), " times the baseline's Q[Sp(6,3)]");
    fi;
    Print("\n");
  od;
  Print("\n");
end, [Result("split"), Result("repndecomp"), Result("unit")]);
