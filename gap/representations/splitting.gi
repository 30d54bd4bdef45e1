# A given representation, split into irreducible ones.

Representations@.BasisOfConstituents := {F, constituents} ->
  Representations@.Finished(F, Concatenation(Concatenation(List(constituents, c -> c.embeddings))));

SchurIndices.DecompositionOverField := function(rho, rest...)
  local given, F, constituents;
  rest := Representations@.Options(rest);
  given := Representations@.Given(rho, "<rho>", rest.degree);
  F := Representations@.GivenField([given], rest);
  constituents := Representations@.Constituents(given, F);
  return rec(basis := Representations@.BasisOfConstituents(F, constituents),
             constituents := List(constituents, c -> Representations@.PublicConstituent(given, F, c)));
end;

SchurIndices.IsIrreducibleOverField := function(rho, rest...)
  local given, F, working, factors;
  rest := Representations@.Options(rest);
  given := Representations@.Given(rho, "<rho>", rest.degree);
  F := Representations@.GivenField([given], rest);
  working := Common@.WorkingField(F, [given.module]);
  # Permutations fix the sum of the points.
  if IsBound(given.degree) then
    return given.degree = 1;
  elif Characteristic(F) = 0 then
    return Representations@.Ask(Kernel@.IsIrreducibleModule, working, [given.module], Representations@.Scalars(F),
                                Representations@.Task(given.isFinite, false));
  fi;
  factors := Representations@.Ask(Kernel@.CompositionFactors, working, [given.module]);
  return List(factors, factor -> factor.multiplicity) = [1]
         and Representations@.SplittingDegree(F, working, factors[1].endomorphisms) = 1;
end;
