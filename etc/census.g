# One step of a census, as the environment variable STEP says. See etc/census.
CallFuncList(function(settings)
  local field, write;
  SetPrintFormattingStatus("*stdout*", false);
  field := Common@SchurIndices.FieldData(EvalString(settings.FIELD), "FIELD");
  write := function(path, text)
    if FileString(path, text) <> Length(text) then
      ErrorNoReturn(path, " cannot be written");
    fi;
  end;
  if settings.STEP = "plan" then
    write(Concatenation(settings.PLAN, "/shards"),
          Census@SchurIndices.PlanCensus(settings.ORDERS, field, Directory(settings.OUT),
                             Int(settings.SHARD_SIZE)));
    write(Concatenation(settings.PLAN, "/census.json"), Census@SchurIndices.ManifestJson(field));
  elif settings.STEP = "shard" then
    write(settings.OUT, Census@SchurIndices.ShardText(Census@SchurIndices.ShardOfName(settings.SHARD), field));
  else
    Census@SchurIndices.PrintCensusSummary(Directory(settings.OUT));
  fi;
  QuitGap(0);
end, [GAPInfo.SystemEnvironment]);
