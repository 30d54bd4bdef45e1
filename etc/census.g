# One step of a census, as the environment variable STEP says. See etc/census.
CallFuncList(function(settings, Census)
  local field, text, line;
  SetPrintFormattingStatus("*stdout*", false);
  SetPrintFormattingStatus("*errout*", false);
  field := Common@SchurIndices.FieldData(EvalString(settings.FIELD), "FIELD");
  if settings.STEP = "plan" then
    text := Concatenation(Census.ManifestJson(field),
      Census.PlanCensus(settings.ORDERS, field, Directory(settings.OUT), Int(settings.SHARD_SIZE)));
  elif settings.STEP = "shard" then
    text := Census.ShardText(Census.ShardOfName(settings.SHARD), field);
    text := Concatenation("begin\n", text, "end ", settings.SHARD, " ", String(Length(text)), "\n");
  else
    text := Census.Summary(Directory(settings.OUT));
  fi;
  # The mark sets these lines apart from whatever the user's gaprc has printed.
  Print("\n");
  for line in SplitString(text, "\n") do
    Print("census: ", line, "\n");
  od;
  QuitGap(0);
end, [GAPInfo.SystemEnvironment, Census@SchurIndices]);
