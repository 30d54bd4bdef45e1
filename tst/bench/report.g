# Prints one part of the results of tst/bench/run.

settings := GAPInfo.SystemEnvironment;
SetPrintFormattingStatus("*stdout*", false);

Contents := parts ->
  StringFile(Concatenation(settings.RESULTS, "/", JoinStringsWithSeparator(parts, "-")));

Result := function(parts...)
  if Contents(parts) = fail then
    return fail;
  fi;
  return EvalString(Contents(parts));
end;

Megabytes := function(parts...)
  parts[Length(parts)] := Concatenation(String(Last(parts)), ".memory");
  return QuoInt(Int(Last(SplitString(Contents(parts), "\n"))), 1024);
end;

Decimal := x -> Concatenation(String(Int(x)), ".", String(1000 + Int(1000 * x) mod 1000){[2 .. 4]});
Milliseconds := microseconds -> Concatenation(Decimal(microseconds / 1000), " ms");
Seconds := microseconds -> Concatenation(Decimal(microseconds / 10 ^ 6), " s");

ReportFile := function(file, name)
  local ids, rounds, direct, classical, peer, both, ratios;
  ids := List(EveryNth(Int(settings.STEP), ReferenceRows(name)), row -> row[1]);
  rounds := TransposedMat(List(Result("direct"), round -> round[file]));
  direct := List(rounds, Average);
  classical := Result("classical")[file];
  Print(name, ", ", Length(ids), " groups, CPU time for each:\n",
        "  direct route     ", Milliseconds(Sum(direct) / Length(ids)), "\n",
        "  classical route  ", Milliseconds(Sum(classical) / Length(ids)), "\n");
  if Result("peer") = fail then
    return;
  fi;
  peer := Result("peer")[file];
  both := PositionsProperty(peer, IsRat);
  # One garbage collection outweighs a whole round, so a single group is judged by its median.
  ratios := List(Filtered(both, i -> ids[i][1] >= 48),
                 i -> [Int(peer[i] / Maximum(Median(rounds[i]), 50)), ids[i]]);
  Print("  Wedderga         ", Milliseconds(Sum(peer{both}) / Length(both)), ", on the ",
        Length(both),
        " that it finished\n",
        "  ratio, direct    ", Int(Sum(peer{both}) / Sum(direct{both})), "\n",
        "  ratio, classical ", Int(Sum(peer{both}) / Sum(classical{both})), "\n",
        "  least ratio from order 48 on: ", Minimum(ratios)[1], ", for ", Minimum(ratios)[2], "\n");
end;

reports := rec(
  groups := function()
    ReportFile(1, "groups-128-511.g");
    ReportFile(2, "groups-1-127.g");
    Print("Peak memory: ", Megabytes("direct"), " MB, against ", Megabytes("bare"),
          " MB for GAP alone\n",
          "algebras.g: ", Decimal(Result("algebras")), " microseconds for each\n\n");
  end,

  large := function()
    local rows, solvable, others, irr;
    rows := EveryNth(Int(settings.STEP), [1 .. Length(ReferenceRows("large-groups.g"))]);
    solvable := Filtered(rows, row -> Result("descent", row).solvable);
    others := Difference(rows, solvable);
    irr := function(row)
      if Result("table", row) = fail then
        return 60 * 10 ^ 6;
      fi;
      return Minimum(Result("table", row).irr, 60 * 10 ^ 6);
    end;
    Print("large-groups.g, CPU time in total:\n",
          "  ", Length(others), " not solvable: Irr ", Seconds(Sum(others, irr)),
            ", then all Schur indices ",
          Seconds(Sum(others, row -> Result("table", row).indices)), "\n",
          "  ", Length(solvable), " solvable: Irr ", Seconds(Sum(solvable, irr)),
            ", the decomposition without it ",
          Seconds(Sum(solvable, row -> Result("descent", row).time)), "\n",
          "  peak memory: ", Maximum(Concatenation(List(rows, row -> Megabytes("descent", row)),
                                                   List(others, row -> Megabytes("table", row)))),
                                                     " MB\n\n");
  end,

  library := function()
    local orders, result;
    Print("A census of the library, from 3000 groups in each range of orders\n");
    for orders in ["512-512", "513-1535", "1536-1536", "1537-2000"] do
      result := Result("library", orders);
      Print(String(orders, 11), String(result.count, 11), " groups,",
            String(Milliseconds(result.time), 10),
            " each:", String(Decimal(result.count * result.time / (3600 * 10 ^ 6)), 10),
              " core-hours\n");
    od;
    Print("\n");
  end,

  scaling := function()
    local power;
    Print("The algebra (Q(zeta_p)/Q, -1), for primes p above\n");
    for power in [1 .. 11] do
      Print("  10^", String(power, -3), String(Milliseconds(Result("conductor", power)), 12),
            String(Megabytes("conductor", power), 6), " MB\n");
    od;
    Print("The dicyclic group of order\n");
    for power in [1 .. 7] do
      Print(String(4 * 10 ^ power, 8), String(Milliseconds(Result("order", power)), 12),
            String(Megabytes("order", power), 6), " MB\n");
    od;
    Print("\n");
  end);

if IsBound(reports.(settings.PART)) then
  reports.(settings.PART)();
else
  Read(Concatenation("tst/bench/", settings.PART, "/report.g"));
fi;
QuitGap(0);
