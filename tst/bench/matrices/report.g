CallFuncList(function(unit, rows)
  local every, inUnits, total, i, own, all, summary;
  every := n -> EveryNth(Int(settings.STEP), [1 .. n]);
  inUnits := time -> Concatenation(String(Seconds(time), 10), " = ", Decimal(time / unit), " U");
  Print("Matrices over the least field. The unit U, for Q[Sp(6,3)] in BASELINE or here, is ", Seconds(unit), ":\n");
  total := 0;
  for i in every(Length(rows)) do
    own := Result("matrices", i);
    total := total + own[1];
    Print("  ", String(rows[i][1]{[1 .. Minimum(36, Length(rows[i][1]))]}, -37), String(rows[i][2], 4),
          inUnits(own[1]), ", height ", own[2], ", ", Megabytes("matrices", i), " MB");
    if Result("repsn", i) <> fail then
      Print(", repsn ", Seconds(Result("repsn", i)));
    fi;
    Print("\n");
  od;
  Print("  ", String("all", -41), inUnits(total), "\n");
  Print("All characters up to degree 400, over the least field and over Q:\n");
  for i in every(10) do
    all := Result("sweep", i)[2];
    Print("  ", String(Result("sweep", i)[1], -24), String(Length(all), 3), " in ", Seconds(Sum(all, First)),
          ", the slowest of degree ", Maximum(all)[3], " in ", Seconds(Maximum(all)[1]),
          ", height ", Maximum(List(all, row -> row[2])), "\n");
  od;
  summary := function(name, results)
    Print(name, ": ", Length(results), " characters in", inUnits(Sum(results, First)), ", the slowest in",
          inUnits(Maximum(results)[1]), "\n  ", Number(results, own -> own[2] >= 10 ^ 4),
          " have a height of five digits or more, and the largest has ",
          Maximum(List(results, own -> Length(String(own[2])))), "\n");
  end;
  summary("Low degrees", List(every(Length(ReferenceRows("low-degrees.g"))), i -> Result("low", i)));
  summary("SL(2,q) up to q = 128", Concatenation(List(every(44), i -> Result("linear", i))));
  Print("M24 over Q:\n");
  for i in every(4) do
    own := Result("growth", i);
    Print("  degree ", String(own[3], 4), inUnits(own[1]), ", height ", own[2], ", ", Megabytes("growth", i), " MB\n");
  od;
  Print("\n");
end, [Result("unit"), ReferenceRows("representations.g")]);
