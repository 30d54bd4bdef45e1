# The census files, which the manual describes. A stored census must open in every later release,
# so a change here needs a new format number, and the old reader stays.

Census@.censusFormat := 1;

Census@.ManifestJson := field ->
  Common@.Fill("{\"format\":#,\"field\":#}\n", Census@.censusFormat, field{[2, 3]});

# The rows are those of a decomposition, with equal ones merged.
Census@.GroupJson := function(id, field, rows)
  local component;
  component := row -> Common@.Fill("{\"count\":#,\"size\":#,\"centre\":#,\"indices\":#}",
    row.count, row.degree / Common@.IndexFromLocalIndices(row.localIndices), row.center{[2, 3]},
    ReplacedString(Common@.Text(row.localIndices), "infinity", "\"infinity\""));
  return Common@.Fill("{\"format\":#,\"id\":#,\"field\":#,\"components\":#}\n",
                      Census@.censusFormat, id, field{[2, 3]}, List(rows, component));
end;

# A shard is the pair of its first and last group, each as [order, number].
Census@.ShardName := shard -> Common@.Fill("shard-#.#-#.#.jsonl", shard[1][1], shard[1][2],
                                           shard[2][1], shard[2][2]);

Census@.ShardOfName := function(name)
  local numbers, shard;
  numbers := List(SplitString(name, "", "shard-.jsonl"), Int);
  if Length(numbers) <> 4 or not ForAll(numbers, IsPosInt) then
    return fail;
  fi;
  shard := [numbers{[1, 2]}, numbers{[3, 4]}];
  if Census@.ShardName(shard) <> name or shard[1] > shard[2] then
    return fail;
  fi;
  return shard;
end;

# Each reader below returns fail for what is not in the format.

Census@.FieldOfJson := function(json)
  local field;
  if not (IsList(json) and Length(json) = 2 and IsPosInt(json[1])
          and json[1] <= Common@.limits.conductor
          and IsList(json[2]) and ForAll(json[2], s -> IsPosInt(s) and GcdInt(s, json[1]) = 1)) then
    return fail;
  fi;
  field := Kernel@.FixedField(json[1], json[2]);
  if field{[2, 3]} <> json then
    return fail;
  fi;
  return field;
end;

Census@.RowOfJson := function(json)
  local center, pair;
  if not (IsRecord(json) and IsBound(json.count) and IsPosInt(json.count) and IsBound(json.size)
          and IsPosInt(json.size) and IsBound(json.centre) and IsBound(json.indices)
          and IsList(json.indices)) then
    return fail;
  fi;
  for pair in json.indices do
    if IsList(pair) and Length(pair) = 2 and pair[1] = "infinity" then
      pair[1] := infinity;
    fi;
  od;
  center := Census@.FieldOfJson(json.centre);
  if center = fail or not Common@.AreLocalIndices(json.indices) then
    return fail;
  fi;
  return rec(degree := json.size * Common@.IndexFromLocalIndices(json.indices), center := center,
             localIndices := json.indices, count := json.count);
end;

Census@.Dimension := {field, rows} ->
  Sum(rows, row -> row.count * row.degree ^ 2 * row.center[1]) / field[1];

# rec(id, rows), for a group over the given field.
Census@.GroupOfJson := function(json, field)
  local rows;
  if not (IsBound(json.id) and IsList(json.id) and Length(json.id) = 2 and ForAll(json.id, IsPosInt)
          and IsBound(json.components) and IsList(json.components)) then
    return fail;
  fi;
  rows := List(json.components, Census@.RowOfJson);
  if fail in rows or Census@.Dimension(field, rows) <> json.id[1] then
    return fail;
  fi;
  return rec(id := json.id, rows := rows);
end;
