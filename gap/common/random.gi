# GAP's own functions draw on its two global random sources. Ours leave the user's sequences undisturbed.

# The function that does the work, and then resets both sources, after an error too. wedderga/attributes.gi wraps
# each public one.
Common@.WithRandomStateKept := work -> function(arguments...)
  local twister, source;
  twister := State(GlobalMersenneTwister);
  source := State(GlobalRandomSource);
  arguments := CallWithCleanup@(CallFuncListWrap, [work, arguments], function()
    Reset(GlobalMersenneTwister, twister);
    Reset(GlobalRandomSource, source);
  end);
  if IsBound(arguments[1]) then
    return arguments[1];
  fi;
end;
