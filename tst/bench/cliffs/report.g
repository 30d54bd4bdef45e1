Numbers := file -> EveryNth(Int(settings.STEP), [1 .. Length(ReferenceRows(file))]);

TimeCell := function(parts...)
  if CallFuncList(Result, parts) = fail then
    return String("-", 12);
  fi;
  return String(Seconds(CallFuncList(Result, parts)), 12);
end;

Label := function(file, number)
  local name;
  name := ReferenceRows(file)[number][1];
  return String(name{[1 .. Minimum(50, Length(name))]}, -50);
end;

Total := {job, numbers} -> Sum(numbers, number -> Result(job, number));

numbers := Numbers("nearly-simple-groups.g");
Print(String("Nearly simple groups", -50), "       whole    InduceReduce  baseline\n");
for number in numbers do
  Print(Label("nearly-simple-groups.g", number), TimeCell("simple", number), TimeCell("unger", number),
        TimeCell("baseline", number), String(Megabytes("simple", number), 6), " MB\n");
od;
Print("  in total ", Seconds(Total("simple", numbers)));
if Result("unger", 1) <> fail then
  Print(", against ", Seconds(Total("unger", numbers)), ": ratio ",
        Decimal(Total("unger", numbers) / Total("simple", numbers)));
fi;

Print("\n\nComposite groups\n");
for number in Numbers("composite-groups.g") do
  Print(Label("composite-groups.g", number), TimeCell("composite", number),
        String(Megabytes("composite", number), 6), " MB\n");
od;
Print(String("GL(2,3) wr S4", -50), TimeCell("wreath"), String(Megabytes("wreath"), 6), " MB\n");

Print("\nLarger groups\n");
for number in Numbers("larger-groups.g") do
  Print(Label("larger-groups.g", number), TimeCell("larger", number),
        String(Megabytes("larger", number), 6), " MB\n");
od;

Print("\nNatural groups\n");
for number in Numbers("natural-groups.g") do
  Print(Label("natural-groups.g", number), TimeCell("natural", number),
        String(Megabytes("natural", number), 6), " MB\n");
od;

Print("\n   p     SL(2,p)     GL(2,p)\n");
for prime in [11, 31, 101, 307, 1009] do
  Print(String(prime, 4), TimeCell("special", prime), TimeCell("general", prime), "\n");
od;

Print("\n k  SL(2,3) x C_p, p near 10^k      Q8 : C(9^k)\n");
for power in [2 .. 6] do
  Print(String(power, 2));
  for job in ["direct", "semidirect"] do
    Print(String(Milliseconds(Result(job, power)), 14), String(Megabytes(job, power), 6), " MB");
  od;
  Print("\n");
od;

times := List(Numbers("large-groups.g"), number -> Result("induction", number));
Print("\nThe groups of large-groups.g that are not solvable: IrrByInduction ",
      Seconds(Sum(times, pair -> pair.own)), ", Irr ", Seconds(Sum(times, pair -> pair.gap)), "\n");
for number in EveryNth(Int(settings.STEP), [1 .. 3]) do
  Print(["(744,5)  ", "(1884,14)", "(1998,26)"][number], ": SchurIndicesOfCharacters",
        TimeCell("indices", number), ", Irr", TimeCell("irr", number), "\n");
od;
Print("\n");
