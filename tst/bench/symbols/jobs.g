# With the time of child processes, since both sides start gp.
WithChildren := function(work)
  local now, start;
  now := {} -> Sum(RecNames(Runtimes()), name -> Runtimes().(name));
  start := now();
  work();
  return 1000 * (now() - start);
end;

# The symbols at each prime that can ramify.
symbolsScript := Concatenation(
  "K = nfinit(y^4 - 36 * y^2 + 64); a = 1 + nfroots(K, x^2 - 5)[1]; b = 2 + nfroots(K, x^2 - 13)[1];\n",
  "print([[nfhilbert(K, a, b, P) | P <- idealprimedec(K, p)] | p <- [2, 3]], ",
  "nfeltsign(K, a), nfeltsign(K, b))\n");

RunSymbolsScript := function()
  if Process(DirectoryCurrent(), Pari@SchurIndices.Program(), InputTextString(symbolsScript),
             OutputTextNone(), ["-q", "-f", "-D", "recover=0", "-D", "nbthreads=1"]) <> 0 then
    Error("gp failed");
  fi;
end;

# Ours is the first call in its process, with the field and the algebra built inside the clock.
jobs.symbols := round -> rec(
  own := WithChildren({} -> SchurIndices.HasseInvariants(
    QuaternionAlgebra(Field(Sqrt(5), Sqrt(13)), 1 + Sqrt(5), 2 + Sqrt(13)))),
  pari := WithChildren(function() Perform([1 .. 10], function(i) RunSymbolsScript(); end); end) / 10);
