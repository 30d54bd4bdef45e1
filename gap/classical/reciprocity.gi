SchurIndices.PPartOfN := function(n, p)
  Private@.CheckPositive(n, "<n>");
  Private@.CheckPrime(p);
  return p ^ PValuation(n, p);
end;

SchurIndices.PDashPartOfN := {n, p} -> SchurIndices.PPartOfN(n, p) ^ -1 * n;

Private@.AskAboutPrime := function(question, F, n, p)
  Private@.CheckPositive(n, "<n>");
  Private@.CheckPrime(p);
  return question(Private@.FieldData(F, "<F>"), n, p);
end;

SchurIndices.PSplitSubextension := function(F, n, p)
  return Private@.Field(Private@.AskAboutPrime(Kernel@.SplitSubextension, F, n, p));
end;

SchurIndices.RamificationIndexAtP := {F, n, p} ->
  Private@.AskAboutPrime(Kernel@.Reciprocity, F, n, p).e;
SchurIndices.ResidueDegreeAtP := {F, n, p} ->
  Private@.AskAboutPrime(Kernel@.Reciprocity, F, n, p).f;
SchurIndices.SplittingDegreeAtP := {F, n, p} ->
  Private@.AskAboutPrime(Kernel@.Reciprocity, F, n, p).g;
