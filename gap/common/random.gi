# GAP's own functions draw on its two global sources. The user's sequences go on undisturbed.
Common@.KeepingRandomState := function(work)
  local sources, states, result;
  sources := [GlobalMersenneTwister, GlobalRandomSource];
  states := List(sources, State);
  result := work();
  ListN(sources, states, Reset);
  return result;
end;
