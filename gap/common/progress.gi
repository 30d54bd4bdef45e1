# Reports on long work. They are shown from info level 1 on and, until the user sets a level, for a
# command that was typed at a terminal. A script reads a file or a pipe, and a test writes to a stream.

Common@.hasChosenInfoLevel := false;

InstallMethod(SetInfoLevel, "to note a choice for InfoSchurIndices", [IsInfoClass, IsInt], SUM_FLAGS,
function(class, level)
  if IsIdenticalObj(class, InfoSchurIndices) then
    Common@.hasChosenInfoLevel := true;
  fi;
  TryNextMethod();
end);

# Says at once, in the given pieces, what is being done: for a long step that cannot report on itself.
Common@.Announce := function(pieces...)
  if Common@.hasChosenInfoLevel then
    Info(InfoSchurIndices, 1, Concatenation(List(pieces, String)));
  elif IS_INPUT_TTY() and IS_OUTPUT_TTY() then
    DefaultInfoHandler(InfoSchurIndices, 1, pieces);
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
