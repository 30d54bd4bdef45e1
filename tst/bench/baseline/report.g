if Result("build", 1, 1) = fail then
  Print("BASELINE names no other build to compare with.\n\n");
else
  Best := build -> List(TransposedMat(List([1 .. 5], round -> Result("build", build, round))), Minimum);
  Print("Speed as a multiple of that of ", settings.BASELINE, ", from the best of five rounds:\n");
  Perform(ListN(["groups-128-511.g", "groups-1-127.g", "algebras.g"], Best(1), Best(2),
                {name, own, other} -> Concatenation("  ", String(name, -18), Decimal(other / own))),
          Display);
  Print("\n");
fi;
