# One step of a census, as the environment variable STEP says. See etc/census.
CallFuncList(function(private, settings)
  local field, write;
  SetPrintFormattingStatus("*stdout*", false);
  field := private.FieldData(EvalString(settings.FIELD), "FIELD");
  write := function(path, text)
    if FileString(path, text) <> Length(text) then
      ErrorNoReturn(path, " cannot be written");
    fi;
  end;
  if settings.STEP = "plan" then
    write(Concatenation(settings.PLAN, "/shards"),
          private.PlanCensus(settings.ORDERS, field, Directory(settings.OUT),
                             Int(settings.SHARD_SIZE)));
    write(Concatenation(settings.PLAN, "/census.json"), private.ManifestJson(field));
  elif settings.STEP = "shard" then
    write(settings.OUT, private.ShardText(private.ShardOfName(settings.SHARD), field));
  else
    private.PrintCensusSummary(Directory(settings.OUT));
  fi;
  QuitGap(0);
end, [Private@SchurIndices, GAPInfo.SystemEnvironment]);
