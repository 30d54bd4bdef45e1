# How a prime splits in a cyclotomic extension of an abelian field. The kernel does the work.

SchurIndices.PPartOfN := function(n, p)
  Common@.CheckPositive(n, "<n>");
  Common@.CheckPrime(p);
  return p ^ PValuation(n, p);
end;

SchurIndices.PDashPartOfN := {n, p} -> SchurIndices.PPartOfN(n, p) ^ -1 * n;

Common@.AskAboutPrime := function(question, F, n, p)
  Common@.CheckPositive(n, "<n>");
  Common@.CheckPrime(p);
  return question(Common@.FieldData(F, "<F>"), n, p);
end;

SchurIndices.PSplitSubextension := function(F, n, p)
  return Common@.Field(Common@.AskAboutPrime(Kernel@.SplitSubextension, F, n, p));
end;

SchurIndices.RamificationIndexAtP := {F, n, p} ->
  Common@.AskAboutPrime(Kernel@.Reciprocity, F, n, p).e;
SchurIndices.ResidueDegreeAtP := {F, n, p} ->
  Common@.AskAboutPrime(Kernel@.Reciprocity, F, n, p).f;
SchurIndices.SplittingDegreeAtP := {F, n, p} ->
  Common@.AskAboutPrime(Kernel@.Reciprocity, F, n, p).g;
