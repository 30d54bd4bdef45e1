# Checks of simple arguments, and of our own results.

# Unlike Assert, it always runs: a result that breaks a theorem must not reach the user.
Common@.Ensure := function(condition, fact)
  if not condition then
    ErrorNoReturn("a check failed, which is a bug in SchurIndices: ", fact);
  fi;
end;

Common@.CheckPositive := function(n, name)
  if not IsPosInt(n) then
    ErrorNoReturn(name, " must be a positive integer");
  fi;
end;

Common@.CheckEntryCount := function(what, count)
  if count > Common@.limits.entries then
    ErrorNoReturn(what, " would have ", count, " entries, which is past the limit of ", Common@.limits.entries);
  fi;
end;

# With a proof, which GAP's IsPrimeInt gives only for small numbers.
Common@.IsPrime := p -> IsPosInt(p) and Kernel@.IsPrime(p);

Common@.CheckPrime := function(p)
  if not Common@.IsPrime(p) then
    ErrorNoReturn("<p> must be a prime");
  fi;
end;

Common@.CheckOddPrime := function(p)
  if not (Common@.IsPrime(p) and p > 2) then
    ErrorNoReturn("<p> must be an odd prime");
  fi;
end;
