# Invariant Hermitian forms. Those of the irreducible constituents are pulled back along the projections.

Representations@.Adjoint := matrix -> TransposedMat(ComplexConjugate(matrix));

Representations@.IsUnitary := function(module)
  if not ForAll(module.matrices, matrix -> ForAll(matrix, row -> row[2] * ComplexConjugate(row[2]) = 1)) then
    return false;
  fi;
  return Representations@.IsMonomial(module) or ForAll(module.matrices, function(matrix)
    matrix := Representations@.Dense(Rationals, matrix);
    return IsOne(matrix * Representations@.Adjoint(matrix));
  end);
end;

# The invariant forms of S are its maps to the module of the S(g^-1)^*.
Representations@.FormOfConstituent := function(setting, constituent)
  local dual, working, data;
  if Representations@.IsUnitary(constituent.module) then
    return IdentityMat(constituent.character[1]);
  fi;
  Common@.CheckEntryCount("the forms of a constituent",
                                   constituent.endomorphisms * constituent.character[1] ^ 2);
  dual := Common@.ModuleOf(List(setting.generators, x ->
    Representations@.Adjoint(ImagesRepresentative(constituent.representation, x ^ -1))));
  working := Common@.WorkingField(setting.F, [constituent.module]);
  data := module -> Common@.ModuleData(working, module);
  return Representations@.ReadMaps(working,
    Kernel@.PositiveForm(working.data, data(constituent.module), data(dual), constituent.endomorphisms))[1];
end;

Representations@.FormOfSummand := function(setting, module)
  local form, pair, constituent, projection;
  form := 0;
  for pair in Representations@.ConstituentsOf(setting, module) do
    constituent := Representations@.Built(setting, pair[1]);
    if not IsBound(constituent.form) then
      constituent.form := Representations@.FormOfConstituent(setting, constituent);
    fi;
    for projection in Representations@.Projections(setting, module, pair) do
      form := form + projection * constituent.form * Representations@.Adjoint(projection);
    od;
  od;
  return form / Gcd(Set(Difference(Union(form), [0]), Common@.Content));
end;

SchurIndices.InvariantHermitianForm := function(rho, rest...)
  local given, F, n, unitary, setting, forms, form, i;
  rest := Representations@.Options(rest);
  if rest.fields <> [] then
    ErrorNoReturn("only a degree <n> may follow <rho>");
  fi;
  given := Representations@.Given(rho, "<rho>", rest.degree);
  F := Representations@.GivenField([given], rest);
  if Characteristic(F) > 0 then
    ErrorNoReturn("a positive definite form needs the characteristic 0, and the entries lie in ", F);
  fi;
  n := Representations@.DimensionOf(given.module);
  unitary := List(given.summands, Representations@.IsUnitary);
  if false in unitary or not given.isProved then
    setting := Representations@.Setting(given, F);
  fi;
  if true in unitary and not given.isProved then
    Representations@.ProveRelations(setting, given);
  fi;
  forms := ListN(given.summands, unitary, function(module, isUnitary)
    if isUnitary then
      return IdentityMat(Representations@.DimensionOf(module));
    fi;
    return Representations@.FormOfSummand(setting, module);
  end);
  form := [];
  for i in [1 .. Length(given.parts)] do
    form{given.parts[i]} := Representations@.Widened(F, forms[given.kinds[i]], given.parts[i], n);
  od;
  return Representations@.Finished(F, form);
end;
