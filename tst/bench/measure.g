# One job of tst/bench/run. It writes its result, as a GAP expression, to a file named after it.

settings := GAPInfo.SystemEnvironment;
job := SplitString(settings.JOB, "-");
SampleOf := name -> EveryNth(Int(settings.STEP), ReferenceRows(name));

Microseconds := function(work)
  local now, start;
  now := {} -> Runtimes().user_time + Runtimes().system_time;
  start := now();
  work();
  return 1000 * (now() - start);
end;

# The clock counts milliseconds, so quick work is timed on several inputs, each built anew.
MeanTime := function(copies, build, work)
  local inputs;
  inputs := List([1 .. copies], i -> build());
  return Microseconds(function() Perform(inputs, work); end) / copies;
end;

# For each file, the time of each group; fail where the function ends in an error.
GroupTimes := function(copies, decompose)
  BreakOnError := false;
  return List(["groups-128-511.g", "groups-1-127.g"], name -> List(SampleOf(name), function(row)
    local outcome;
    outcome := CALL_WITH_CATCH(MeanTime,
                               [copies, {} -> GroupRing(Rationals, RowGroup(row)), decompose]);
    if not outcome[1] then
      return fail;
    fi;
    return outcome[2];
  end));
end;

Decompose := FG -> ValueGlobal("WedderburnDecompositionWithDivAlgParts")(FG);

jobs := rec(
  bare := {} -> GroupTimes(1, IdFunc),
  direct := {} -> List([1 .. 3], round -> GroupTimes(20, Decompose)),
  classical := {} -> GroupTimes(1, FG -> Decompose(FG : route := "classical")),

  peer := function()
    if LoadPackage("Wedderga") = fail then
      Error("PEER_GAP_ROOT must name a GAP root with Wedderga in its pkg folder");
    fi;
    return GroupTimes(1, Decompose);
  end,

  algebras := function()
    local lists, localIndices;
    lists := List(ReferenceRows("algebras.g"), row -> row[1]);
    localIndices := ValueGlobal("LocalIndicesOfCyclotomicAlgebra");
    return MeanTime(50, {} -> lists, all -> List(all, localIndices)) / Length(lists);
  end,

  descent := function(number)
    local row, G;
    row := ReferenceRows("large-groups.g")[number];
    G := RowGroup(row);
    return rec(time := MeanTime(1, {} -> GroupRing(Rationals, G), Decompose),
               solvable := IsSolvableGroup(G));
  end,

  table := function(number)
    local G;
    G := RowGroup(ReferenceRows("large-groups.g")[number]);
    return rec(irr := MeanTime(1, {} -> G, Irr),
               indices := MeanTime(1, {} -> G, ValueGlobal("SchurIndicesOfCharacters")));
  end,

  # A uniform sample of the library's groups of some orders, each built and written as in a census.
  library := function(first, last)
    local orders, counts, source, draw;
    orders := Filtered([first .. last], SmallGroupsAvailable);
    counts := List(orders, NumberSmallGroups);
    source := RandomSource(IsMersenneTwister, 1);
    draw := function()
      local number, i;
      number := Random(source, 1, Sum(counts));
      i := 1;
      while number > counts[i] do
        number := number - counts[i];
        i := i + 1;
      od;
      return [orders[i], number];
    end;
    return rec(count := Sum(counts),
               time := MeanTime(3000, draw, id -> ValueGlobal("Census@SchurIndices").CensusLine(
                 id, ValueGlobal("Common@SchurIndices").rationals)));
  end,

  # Each call meets a new prime, so that no group of units is known from an earlier one.
  conductor := function(power)
    local p;
    p := 10 ^ power;
    return MeanTime(50, function()
      p := NextPrimeInt(p);
      return [1, Rationals, 2 * p, [p - 1, PrimitiveRootMod(2 * p), p]];
    end, ValueGlobal("LocalIndicesOfCyclotomicAlgebra"));
  end,

  order := power ->
    MeanTime(10, {} -> GroupRing(Rationals, DicyclicGroup(4 * 10 ^ power)), Decompose));

if IsDirectoryPath(Concatenation("tst/bench/", settings.PART)) then
  Read(Concatenation("tst/bench/", settings.PART, "/jobs.g"));
fi;

result := CallFuncList(jobs.(job[1]), List(job{[2 .. Length(job)]}, Int));
FileString(Concatenation(settings.RESULTS, "/", settings.JOB), String(result));
QuitGap(0);
