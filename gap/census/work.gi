# The three steps of a census, which etc/census runs in separate GAP processes.

# Checks the request, and returns the names of the shards that the folder lacks, one on each line.
# With no folder yet, that is all of them.
Census@.PlanCensus := function(orders, field, folder, shardSize)
  local finished;
  orders := Census@.ParseOrders(orders);
  Common@.CheckPositive(shardSize, "SHARD_SIZE");
  finished := [];
  if IsDirectoryPath(Filename(folder, "")) then
    finished := Census@.CensusShards(folder);
    if (finished <> [] or IsExistingFile(Filename(folder, "census.json")))
        and Census@.CensusField(folder) <> field then
      ErrorNoReturn(Filename(folder, ""), " holds a census over ",
                    Common@.Field(Census@.CensusField(folder)), ", so FIELD cannot be ",
                    Common@.Field(field));
    fi;
  fi;
  return Concatenation(List(Census@.MissingShards(orders, finished, shardSize),
                            shard -> Concatenation(Census@.ShardName(shard), "\n")));
end;

Census@.CensusLine := function(id, field)
  local rows, row;
  rows := [];
  for row in Components@.SortedComponents(field, ValueGlobal("SmallGroup")(id)) do
    Common@.Ensure(row.localIndices = []
                   or IsInt(Sum(Kernel@.Invariants(row.algebra), pair -> Sum(pair[2]))),
                   "the invariants of a component add up to an integer");
    if rows <> [] and Components@.SortKey(Last(rows)) = Components@.SortKey(row) then
      Last(rows).count := Last(rows).count + row.count;
    else
      Add(rows, row);
    fi;
  od;
  Common@.Ensure(Census@.Dimension(field, rows) = id[1],
                 "the dimensions of the components add up");
  return Census@.GroupJson(id, field, rows);
end;

Census@.ShardText := function(shard, field)
  local text, id;
  text := "";
  id := shard[1];
  while id <= shard[2] do
    Append(text, Census@.CensusLine(id, field));
    id := Census@.NextGroup(id);
  od;
  return text;
end;

Census@.Summary := function(folder)
  local groups, patterns, counts, least, indices, text, index, i;
  groups := 0;
  patterns := [];
  counts := [];
  least := [];
  Census@.VisitCensus(folder, function(group)
    local row, position;
    groups := groups + 1;
    for row in group.rows do
      position := Position(patterns, row.localIndices);
      if position = fail then
        Add(patterns, row.localIndices);
        Add(counts, row.count);
        Add(least, group.id);
      else
        counts[position] := counts[position] + row.count;
      fi;
    od;
  end);
  text := Concatenation("Field: ", String(Common@.Field(Census@.CensusField(folder))),
                        "\nGroups: ", String(groups), "\nComponents: ", String(Sum(counts)),
                        "\n\nSchur index  Components\n");
  indices := List(patterns, Common@.IndexFromLocalIndices);
  for index in Set(indices) do
    Append(text, Concatenation(String(index, 11), String(Sum(counts{Positions(indices, index)}), 12), "\n"));
  od;
  Append(text, "\nLeast group       Components  Local indices\n");
  for i in PositionsProperty(indices, index -> index > 1) do
    Append(text, Concatenation(
      String(Common@.Fill("(#,#)", least[i][1], least[i][2]), -16), String(counts[i], 12), "  ",
      Common@.LocalIndicesName(patterns[i], Common@.plainNotation), "\n"));
  od;
  return text;
end;
