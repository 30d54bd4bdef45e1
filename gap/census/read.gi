# Reading a census from its folder. Each fault in a file is reported with its line.

Census@.RefuseLine := function(path, line, cause)
  ErrorNoReturn(path, ", line ", line, ": ", cause);
end;

# The record on a line, or the reason why there is none.
Census@.ParseCensusLine := function(line)
  local json;
  line := CopyToStringRep(line);
  json := Kernel@.ParseJson(line);
  if json = fail and Kernel@.JsonFault(line) <> fail then
    return Kernel@.JsonFault(line);
  elif not IsRecord(json) then
    return "this is not a whole JSON object, so the file is truncated or foreign";
  elif IsBound(json.format) and IsBound(json.field) and IsStringRep(json.format) then
    return "its format is text, and must be a number";
  elif not (IsBound(json.format) and IsPosInt(json.format) and IsBound(json.field)) then
    return "this is not a line of a census";
  elif json.format > Census@.censusFormat then
    return Common@.Fill("format # needs a later version of SchurIndices", json.format);
  fi;
  return json;
end;

Census@.CensusField := function(folder)
  local path, json, field;
  path := Filename(folder, "census.json");
  if IsReadableFile(path) <> true or IsDirectoryPath(path) then
    ErrorNoReturn("<folder> must hold a census, and there is no file ", path);
  fi;
  json := Census@.ParseCensusLine(StringFile(path));
  if not IsRecord(json) then
    Census@.RefuseLine(path, 1, json);
  fi;
  field := Census@.FieldOfJson(json.field);
  if field = fail then
    Census@.RefuseLine(path, 1, "this is not a field");
  fi;
  return field;
end;

# In order; they may overlap. Nothing else in the folder may end in .jsonl, unless it is hidden.
Census@.CensusShards := function(folder)
  local shards, name;
  shards := [];
  for name in Filtered(DirectoryContents(folder),
                       name -> EndsWith(LowercaseString(name), ".jsonl") and name[1] <> '.') do
    Add(shards, Census@.ShardOfName(name));
    if Last(shards) = fail then
      Census@.RefuseLine(Filename(folder, name), 1,
                         "this file is foreign: it lacks the name of a shard");
    fi;
  od;
  Sort(shards);
  return shards;
end;

# Without the library, it cannot tell which group is the last of its order.
Census@.PossibleSuccessors := function(id)
  if not IsPackageLoaded("SmallGrp") or not ValueGlobal("SmallGroupsAvailable")(id[1]) then
    return [id + [0, 1], [id[1] + 1, 1]];
  fi;
  return [Census@.NextGroup(id)];
end;

# Calls visit(group, refuse), where refuse(cause) raises an error about the group's line.
Census@.ReadShard := function(folder, field, shard, visit)
  local path, stream, number, refuse, expected, line, json, group;
  path := Filename(folder, Census@.ShardName(shard));
  stream := InputTextFile(path);
  if stream = fail then
    ErrorNoReturn(path, " cannot be read");
  fi;
  number := 0;
  refuse := function(cause)
    CloseStream(stream);
    Census@.RefuseLine(path, number, cause);
  end;
  expected := [shard[1]];
  repeat
    line := ReadLine(stream);
    number := number + 1;
    if line = fail and expected <> [] then
      refuse("the file is truncated: it ends before its last group");
    elif line <> fail and ForAny(line, character -> not character in " \t\r\n") then
      json := Census@.ParseCensusLine(line);
      if not IsRecord(json) then
        refuse(json);
      elif json.field <> field{[2, 3]} then
        refuse("this line belongs to a census over another field");
      fi;
      group := Census@.GroupOfJson(json, field);
      if group = fail then
        refuse("this is not the decomposition of a group algebra");
      elif not group.id in expected then
        refuse(Common@.Fill("the group # is out of place", group.id));
      fi;
      expected := Filtered(Census@.PossibleSuccessors(group.id), id -> id <= shard[2]);
      if group.id < shard[2] and expected = [] then
        refuse("the name of the file promises a group that does not exist");
      fi;
      visit(group, refuse);
    fi;
  until line = fail;
  CloseStream(stream);
end;

Census@.CensusFolder := function(folder)
  if IsString(folder) then
    folder := Directory(folder);
  elif not IsDirectory(folder) then
    ErrorNoReturn("<folder> must be a directory, or its name");
  fi;
  return folder;
end;

# Calls visit(rec(id, rows)) once for each group, in order. Shards that overlap must agree, so a group
# is remembered while a shard that is still to come may hold it.
Census@.VisitCensus := function(folder, visit)
  local field, shards, last, remembered, i;
  field := Census@.CensusField(folder);
  shards := Census@.CensusShards(folder);
  last := [0, 0];
  remembered := [];
  for i in [1 .. Length(shards)] do
    remembered := Filtered(remembered, earlier -> earlier.id >= shards[i][1]);
    Census@.ReadShard(folder, field, shards[i], function(group, refuse)
      local earlier;
      if group.id > last then
        last := ShallowCopy(group.id);
        if i < Length(shards) and group.id >= shards[i + 1][1] then
          Add(remembered, rec(id := last, rows := Immutable(group.rows), shard := shards[i]));
        fi;
        visit(group);
      else
        earlier := PositionSortedBy(remembered, group.id, earlier -> earlier.id);
        if not IsBound(remembered[earlier]) or remembered[earlier].id <> group.id then
          refuse(Common@.Fill("an overlapping shard lacks the group #", group.id));
        elif remembered[earlier].rows <> group.rows then
          refuse(Common@.Fill("# has another result for the group #",
                              Census@.ShardName(remembered[earlier].shard), group.id));
        fi;
      fi;
    end);
  od;
end;

SchurIndices.ReadSchurCensus := function(folder, rest...)
  local filter, F, results;
  folder := Census@.CensusFolder(folder);
  if Length(rest) > 1 or not ForAll(rest, IsFunction) then
    ErrorNoReturn("<filter> must be a function, and the last argument");
  fi;
  filter := Concatenation(rest, [ReturnTrue])[1];
  F := Common@.Field(Census@.CensusField(folder));
  results := [];
  Census@.VisitCensus(folder, function(group)
    local result;
    result := rec(id := group.id, field := F,
                  decomposition := Components@.Entries(group.rows, Components@.RowEntry));
    if filter(result) then
      Add(results, result);
    fi;
  end);
  return results;
end;
