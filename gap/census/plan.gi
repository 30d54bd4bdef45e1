# Which groups a census has yet to do, in shards. A run of groups is a pair [first, last], each
# [order, number], and holds all groups between the two.

Census@.NumberOfGroups := order -> ValueGlobal("NumberSmallGroups")(order);

Census@.NextGroup := function(id)
  if id[2] < Census@.NumberOfGroups(id[1]) then
    return id + [0, 1];
  fi;
  return [id[1] + 1, 1];
end;

# "7" or "7-9", as [first, last].
Census@.ParseRange := function(text, item)
  local ends;
  ends := SplitString(text, "-");
  if not Length(ends) = Number(text, character -> character = '-') + 1 or not Length(ends) in [1, 2]
      or not ForAll(ends, digits -> ForAll(digits, IsDigitChar) and IsPosInt(Int(digits)))
      or Int(ends[1]) > Int(Last(ends)) then
    ErrorNoReturn("ORDERS has the bad item \"", item, "\": write an order (96), a rising range of ",
                  "orders (1-127), or group numbers within an order (512:1-1000)");
  fi;
  return [Int(ends[1]), Int(Last(ends))];
end;

# One run for each order of each item, sorted.
Census@.ParseOrders := function(text)
  local runs, item, colon, orders, order, numbers;
  if not IsPackageLoaded("SmallGrp") then
    ErrorNoReturn("a census needs the package SmallGrp");
  fi;
  runs := [];
  for item in SplitString(text, "", ", ") do
    colon := Position(Concatenation(item, ":"), ':');
    orders := Census@.ParseRange(item{[1 .. colon - 1]}, item);
    order := orders[1];
    while order <= orders[2] do
      if not ValueGlobal("SmallGroupsAvailable")(order) then
        ErrorNoReturn("ORDERS has ", order, ", and the SmallGroups library lacks that order");
      fi;
      numbers := [1, Census@.NumberOfGroups(order)];
      if colon <= Length(item) then
        numbers := Census@.ParseRange(item{[colon + 1 .. Length(item)]}, item);
        if orders[1] < orders[2] or numbers[2] > Census@.NumberOfGroups(order) then
          ErrorNoReturn("ORDERS has the bad item \"", item, "\": group numbers belong to one ",
                        "order, and order ", order, " has ", Census@.NumberOfGroups(order));
        fi;
      fi;
      AddSet(runs, [[order, numbers[1]], [order, numbers[2]]]);
      order := order + 1;
    od;
  od;
  if runs = [] then
    ErrorNoReturn("ORDERS is empty: write, for example, ORDERS=1-127");
  fi;
  return runs;
end;

# Covers what the wanted runs, each within one order, hold and the finished shards do not.
Census@.MissingShards := function(wanted, finished, size)
  local shards, room, id, ahead, run, last;
  shards := [];
  room := 0;
  id := [1, 1];
  ahead := 1;
  finished := Concatenation(finished, [[[infinity, 1], [infinity, 1]]]);
  for run in wanted do
    id := Maximum(id, run[1]);
    while id <= run[2] do
      while finished[ahead][2] < id do
        ahead := ahead + 1;
      od;
      if finished[ahead][1] <= id then
        last := finished[ahead][2];
      else
        if room = 0 or Census@.NextGroup(Last(shards)[2]) <> id then
          Add(shards, [id, id]);
          room := size;
        fi;
        last := Minimum(run[2], id + [0, room - 1], finished[ahead][1] - [0, 1]);
        room := room - (last[2] - id[2] + 1);
        Last(shards)[2] := last;
      fi;
      id := Census@.NextGroup(last);
    od;
  od;
  return shards;
end;
