# Returns a function to call with the amount done. It speaks only once the work has taken a while.
Common@.Progress := function(what, total)
  local next;
  next := Runtime() + 2000;
  return function(done)
    if Runtime() >= next then
      Info(InfoSchurIndices, 1, what, ": ", done, " of ", total);
      next := Runtime() + 1000;
    fi;
  end;
end;
