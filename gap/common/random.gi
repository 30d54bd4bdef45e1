# GAP's own functions draw on its two global sources. The user's sequences go on undisturbed by the
# function that this returns. Each public function is made in this way, in wedderga/attributes.gi.
Common@.WithRandomStateKept := work -> function(arguments...)
  local twister, source, result;
  twister := State(GlobalMersenneTwister);
  source := State(GlobalRandomSource);
  result := CallFuncListWrap(work, arguments);
  Reset(GlobalMersenneTwister, twister);
  Reset(GlobalRandomSource, source);
  if IsBound(result[1]) then
    return result[1];
  fi;
end;

# For work that a method of one of GAP's operations may start, outside any public function.
Common@.KeepingRandomState := work -> Common@.WithRandomStateKept(work)();
