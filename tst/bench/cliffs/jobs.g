TimeOnRow := {file, number, work} -> MeanTime(1, {} -> RowGroup(ReferenceRows(file)[number]), work);
DecomposeGroup := G -> ValueGlobal("WedderburnDecompositionWithDivAlgParts")(Rationals, G);

jobs.simple := number -> TimeOnRow("nearly-simple-groups.g", number, DecomposeGroup);
jobs.baseline := jobs.simple;
jobs.composite := number -> TimeOnRow("composite-groups.g", number, DecomposeGroup);
jobs.natural := number -> TimeOnRow("natural-groups.g", number, DecomposeGroup);
jobs.larger := number -> TimeOnRow("larger-groups.g", number, DecomposeGroup);
jobs.special := p -> MeanTime(1, {} -> SL(2, p), DecomposeGroup);
jobs.general := p -> MeanTime(1, {} -> GL(2, p), DecomposeGroup);
jobs.wreath := {} -> MeanTime(1, {} -> WreathProduct(GL(2, 3), SymmetricGroup(4)), DecomposeGroup);

jobs.unger := function(number)
  if LoadPackage("InduceReduce") = fail then
    Error("PEER_GAP_ROOT must name a GAP root with InduceReduce in its pkg folder");
  fi;
  return TimeOnRow("nearly-simple-groups.g", number, ValueGlobal("CharacterTableUnger"));
end;

# The result is written as a string, so that GAP builds no fields.
GrowthTime := build -> MeanTime(20, build, G -> ValueGlobal("WedderburnDecompositionString")(Rationals, G));

jobs.direct := power ->
  GrowthTime({} -> DirectProduct(SmallGroup(24, 3), CyclicGroup(NextPrimeInt(10 ^ power))));

jobs.semidirect := power -> GrowthTime(function()
  local D;
  D := DirectProduct(SmallGroup(24, 3), CyclicGroup(3 ^ (2 * power)));
  return Subgroup(D, [D.1 * D.5, D.2, D.3]);
end);

# Both sides know the classes beforehand.
jobs.induction := function(number)
  local build;
  build := function()
    local G;
    G := RowGroup(ReferenceRows("large-groups.g")[number]);
    List(ConjugacyClasses(G), Size);
    return G;
  end;
  if IsSolvableGroup(RowGroup(ReferenceRows("large-groups.g")[number])) then
    return rec(own := 0, gap := 0);
  fi;
  return rec(own := MeanTime(1, build, ValueGlobal("IrrByInduction")), gap := MeanTime(1, build, Irr));
end;

SlowGroup := number -> SmallGroup([[744, 5], [1884, 14], [1998, 26]][number]);
jobs.indices := number -> MeanTime(1, {} -> SlowGroup(number), ValueGlobal("SchurIndicesOfCharacters"));
jobs.irr := number -> MeanTime(1, {} -> SlowGroup(number), Irr);
