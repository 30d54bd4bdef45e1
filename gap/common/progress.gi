# Reports on long work. They are shown from info level 1 on and, until the user sets a level, for a
# command that was typed at a terminal. A script reads a file or a pipe, and a test writes to a stream.

# Setting a level of 0 must differ from setting none, so the class starts at one that nobody would choose.
Common@.unsetLevel := 2 ^ 16;
SetInfoLevel(InfoSchurIndices, Common@.unsetLevel);

Common@.IsLevelAtLeast := level ->
  InfoLevel(InfoSchurIndices) >= level and InfoLevel(InfoSchurIndices) <> Common@.unsetLevel;

# In place of Info, which would speak while no level is set.
Common@.Note := function(level, pieces...)
  if Common@.IsLevelAtLeast(level) then
    Info(InfoSchurIndices, level, Concatenation(List(pieces, String)));
  fi;
end;

# Says at once, in the given pieces, what is being done: for a long step that cannot report on itself.
Common@.Announce := function(pieces...)
  if Common@.IsLevelAtLeast(1) or (IS_INPUT_TTY() and IS_OUTPUT_TTY()) then
    Info(InfoSchurIndices, 1, Concatenation(List(pieces, String)));
  fi;
end;

# Returns a function to call with the amount done. It speaks only once the work has taken a while.
Common@.Progress := function(what, total)
  local next;
  next := NanosecondsSinceEpoch() + 2 * 10 ^ 9;
  return function(done)
    if NanosecondsSinceEpoch() >= next then
      Common@.Announce(what, ": ", done, " of ", total);
      next := NanosecondsSinceEpoch() + 10 ^ 9;
    fi;
  end;
end;

# List(list, work), with reports on the number of entries done.
Common@.ListWithProgress := function(what, list, work)
  local progress, results, i;
  progress := Common@.Progress(what, Length(list));
  results := EmptyPlist(Length(list));
  for i in [1 .. Length(list)] do
    if i > 1 then
      progress(i - 1);
    fi;
    results[i] := work(list[i]);
  od;
  return results;
end;
