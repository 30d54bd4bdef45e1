# One step of a census, as the environment variable STEP says. See etc/census.
SetPrintFormattingStatus("*stdout*", false);
SetPrintFormattingStatus("*errout*", false);

# A refusal then shows its message, without a place in the code.
BreakOnError := false;
QuitGap(CALL_WITH_CATCH(function(settings, Census)
  local field, text, line;
  field := CALL_WITH_CATCH(EvalString, [settings.FIELD]);
  if not field[1] then
    ErrorNoReturn("FIELD must be a GAP expression, such as CF(4), and is ", settings.FIELD);
  fi;
  field := Common@SchurIndices.FieldData(field[2], "FIELD");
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
end, [GAPInfo.SystemEnvironment, Census@SchurIndices])[1]);
