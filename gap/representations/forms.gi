# Invariant Hermitian forms.

Representations@.InvariantForm := function(module, isFinite)
  local working, result, forms, form, i, points;
  working := Common@.WorkingField(Rationals, [module]);
  result := Representations@.Ask(Kernel@.PositiveForm, working, [module], Representations@.Task(isFinite, false));
  forms := Representations@.ReadMatrices(working, result.forms);
  form := [];
  for i in [1 .. Length(result.parts.points)] do
    points := result.parts.points[i];
    form{points} := Representations@.Widened(Rationals, forms[result.parts.kinds[i]], points,
                                             Representations@.DimensionOf(module));
  od;
  return MakeImmutable(form);
end;

SchurIndices.InvariantHermitianForm := function(rho, rest...)
  local given, F;
  rest := Representations@.Options(rest);
  if rest.fields <> [] then
    ErrorNoReturn("only a degree <n> may follow <rho>");
  fi;
  given := Representations@.Given(rho, "<rho>", rest.degree);
  F := Representations@.GivenField([given], rest);
  if Characteristic(F) > 0 then
    ErrorNoReturn("a positive definite form needs the characteristic 0, and the entries lie in ", F);
  elif IsBound(given.degree) then
    return MakeImmutable(IdentityMat(given.degree));
  fi;
  return Representations@.InvariantForm(given.module, given.isFinite);
end;
