# GAP's own functions draw on its two global random sources. Ours leave the user's sequences undisturbed.

# The function that does the work, and then resets both sources. wedderga/attributes.gi wraps each public one.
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
