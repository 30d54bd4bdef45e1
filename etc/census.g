# One step of a census, as the environment variable STEP says. etc/census-step types this into GAP, where an
# error ends only its own statement, and shows its message without a place in the code.
SetPrintFormattingStatus("*stdout*", false);
SetPrintFormattingStatus("*errout*", false);

censusField := [];;
Add(censusField, EvalString(GAPInfo.SystemEnvironment.FIELD));

CallFuncList(function(settings, Census)
  local field, text, line;
  if censusField = [] then
    ErrorNoReturn("FIELD must be a GAP expression, such as CF(4), and is ", settings.FIELD);
  fi;
  field := Common@SchurIndices.FieldData(censusField[1], "FIELD");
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

QuitGap(1);
