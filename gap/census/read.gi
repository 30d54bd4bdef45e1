Private@.RefuseLine := function(path, line, cause)
  ErrorNoReturn(path, ", line ", line, ": ", cause);
end;

# The record on a line, or the reason why there is none.
Private@.ParseCensusLine := function(line)
  local json;
  json := Kernel@.ParseJson(CopyToStringRep(line));
  if not IsRecord(json) then
    return "this is not a whole JSON object, so the file is truncated or foreign";
  elif not (IsBound(json.format) and IsPosInt(json.format) and IsBound(json.field)) then
    return "this is not a line of a census";
  elif json.format > Private@.censusFormat then
    return Private@.Fill("format # needs a later version of SchurIndices", json.format);
  fi;
  return json;
end;

Private@.CensusField := function(folder)
  local path, json, field;
  path := Filename(folder, "census.json");
  if IsReadableFile(path) <> true or IsDirectoryPath(path) then
    ErrorNoReturn("<folder> must hold a census, and there is no file ", path);
  fi;
  json := Private@.ParseCensusLine(StringFile(path));
  if not IsRecord(json) then
    Private@.RefuseLine(path, 1, json);
  fi;
  field := Private@.FieldOfJson(json.field);
  if field = fail then
    Private@.RefuseLine(path, 1, "this is not a field");
  fi;
  return field;
end;

# In order. Nothing else in the folder may end in .jsonl, unless it is hidden.
Private@.CensusShards := function(folder)
  local shards, name, i;
  shards := [];
  for name in Filtered(DirectoryContents(folder),
                       name -> EndsWith(name, ".jsonl") and name[1] <> '.') do
    Add(shards, Private@.ShardOfName(name));
    if Last(shards) = fail then
      Private@.RefuseLine(Filename(folder, name), 1,
                          "this file is foreign: it lacks the name of a shard");
    fi;
  od;
  Sort(shards);
  for i in [2 .. Length(shards)] do
    if shards[i][1] <= shards[i - 1][2] then
      Private@.RefuseLine(Filename(folder, Private@.ShardName(shards[i])), 1,
                          Concatenation("its groups are also in ",
                                        Private@.ShardName(shards[i - 1])));
    fi;
  od;
  return shards;
end;

# Without the library, it cannot tell which group is the last of its order.
Private@.PossibleSuccessors := function(id)
  if not IsPackageLoaded("SmallGrp") or not ValueGlobal("SmallGroupsAvailable")(id[1]) then
    return [id + [0, 1], [id[1] + 1, 1]];
  fi;
  return [Private@.NextGroup(id)];
end;

Private@.ReadShard := function(folder, field, shard, visit)
  local path, stream, number, refuse, expected, line, json, group;
  path := Filename(folder, Private@.ShardName(shard));
  stream := InputTextFile(path);
  if stream = fail then
    ErrorNoReturn(path, " cannot be read");
  fi;
  number := 0;
  refuse := function(cause)
    CloseStream(stream);
    Private@.RefuseLine(path, number, cause);
  end;
  expected := [shard[1]];
  repeat
    line := ReadLine(stream);
    number := number + 1;
    if line = fail and expected <> [] then
      refuse("the file is truncated: it ends before its last group");
    elif line <> fail and ForAny(line, character -> not character in " \t\r\n") then
      json := Private@.ParseCensusLine(line);
      if not IsRecord(json) then
        refuse(json);
      elif json.field <> field{[2, 3]} then
        refuse("this line belongs to a census over another field");
      fi;
      group := Private@.GroupOfJson(json, field);
      if group = fail then
        refuse("this is not the decomposition of a group algebra");
      elif not group.id in expected then
        refuse(Private@.Fill("the group # is out of place", group.id));
      fi;
      expected := Filtered(Private@.PossibleSuccessors(group.id), id -> id <= shard[2]);
      if group.id < shard[2] and expected = [] then
        refuse("the name of the file promises a group that does not exist");
      fi;
      visit(group);
    fi;
  until line = fail;
  CloseStream(stream);
end;

Private@.CensusFolder := function(folder)
  if IsString(folder) then
    folder := Directory(folder);
  elif not IsDirectory(folder) then
    ErrorNoReturn("<folder> must be a directory, or its name");
  fi;
  return folder;
end;

# Calls visit(rec(id, rows)) for each group, in order.
Private@.VisitCensus := function(folder, visit)
  local field, shard;
  field := Private@.CensusField(folder);
  for shard in Private@.CensusShards(folder) do
    Private@.ReadShard(folder, field, shard, visit);
  od;
end;

SchurIndices.ReadSchurCensus := function(folder, rest...)
  local filter, F, results;
  folder := Private@.CensusFolder(folder);
  if Length(rest) > 1 or not ForAll(rest, IsFunction) then
    ErrorNoReturn("<filter> must be a function, and the last argument");
  fi;
  filter := Concatenation(rest, [ReturnTrue])[1];
  F := Private@.Field(Private@.CensusField(folder));
  results := [];
  Private@.VisitCensus(folder, function(group)
    local result;
    result := rec(id := group.id, field := F,
                  decomposition := Private@.Entries(group.rows, Private@.RowEntry));
    if filter(result) then
      Add(results, result);
    fi;
  end);
  return results;
end;
