# For GAP's own functions that make random choices, which the user's random state must not feel.
Common@.KeepingRandomState := function(work)
  local state, result;
  state := State(GlobalMersenneTwister);
  result := work();
  Reset(GlobalMersenneTwister, state);
  return result;
end;
