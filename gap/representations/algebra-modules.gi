# The public functions on the matrix forms of algebras/matrix-forms.gi, and those forms for group rings.

# In the order of the decomposition.
Representations@.SortedForms := function(A, wanted)
  local forms;
  forms := Algebras@.MatrixForms(A, Concatenation(["invariants"], wanted));
  if Length(forms) > 1 then
    Components@.SortedParts(List(forms, form -> form.part));
    StableSortBy(forms, form -> Components@.AnySortKey(form.part));
  fi;
  return forms;
end;

Representations@.SimpleForm := function(A, wanted)
  local forms;
  if not (IsDomain(A) and IsRing(A)) then
    ErrorNoReturn("<A> must be a simple algebra");
  elif IsFreeMagmaRing(A) and not IsTrivial(UnderlyingMagma(A)) then
    Algebras@.RefuseNonSimple("it has the augmentation ideal. A character <chi> may follow, and name a component");
  fi;
  forms := Algebras@.MatrixForms(A, wanted);
  if forms = [] then
    Algebras@.RefuseNonSimple("it is zero");
  elif Length(forms) > 1 then
    Algebras@.RefuseNonSimple("its centre is not a field");
  fi;
  return forms[1];
end;

# The optional character.
Representations@.HasCharacter := function(rest)
  if Length(rest) > 1 then
    ErrorNoReturn("there are too many arguments: only a character <chi> may follow <FG>");
  fi;
  return rest <> [];
end;

SchurIndices.MatrixUnits := function(A, rest...)
  local form;
  if Representations@.HasCharacter(rest) then
    return Representations@.UnitsOfComponent(A, rest[1]);
  fi;
  form := Representations@.SimpleForm(A, []);
  Common@.CheckEntryCount("the matrix units", form.size ^ 4);
  return List([1 .. form.size], i -> List([1 .. form.size], j -> form.unit(i, j)));
end;

Representations@.OfAlgebra := function(A, rest)
  if rest <> [] then
    ErrorNoReturn("the representations of an algebra are over its own field, so no field <F> may follow");
  elif not Components@.IsOtherAlgebra([A]) then
    return List(SchurIndices.IrreducibleCharactersOverField(UnderlyingMagma(A), LeftActingDomain(A)),
                psi -> SchurIndices.ComponentHomomorphism(A, psi));
  fi;
  return List(Representations@.SortedForms(A, ["module"]), function(form)
    local F, map;
    F := form.scalars;
    map := MappingByFunction(A, FullMatrixAlgebra(F, Length(form.module(Algebras@.Zero(A)))),
                             x -> Representations@.Finished(F, form.module(x)));
    SetIsAlgebraHomomorphism(map, true);
    return map;
  end);
end;

# F(chi) as one of GAP's own fields, or as F itself; or else fail.
Representations@.CenterOfComponent := function(F, chi)
  local scalars, degree, p;
  scalars := Representations@.ScalarsOfCopy(F);
  degree := Characters@.GaloisSum(scalars, chi)[1] / Groups@.Values(chi)[1];
  p := Characteristic(F);
  if degree = 1 then
    return F;
  elif IsCyclotomicCollection(F) then
    return Common@.Field(Kernel@.Compositum(scalars, Characters@.CharacterField(chi)));
  elif IsFFECollection(F) and Common@.HasStandardField(p, degree * DegreeOverPrimeField(F))
       and ForAll(Set(Groups@.Values(chi), Conductor), n -> n = 1 or Common@.HasStandardField(p, OrderMod(p, n))) then
    return GF(p, degree * DegreeOverPrimeField(F));
  fi;
  return fail;
end;

# For a module over K that holds a character m times: rec(frame, inverse, constants), with the change to a basis over
# its endomorphisms. They are found over the field of the entries.
Representations@.OverEndomorphisms := function(K, matrices)
  local basis, found, powers, inverse;
  if IsCyclotomicCollection(K) then
    K := Common@.Field(Common@.FieldOfNumbers(Representations@.Entries(matrices)));
  fi;
  basis := Common@.RationalBasis(K);
  found := Kernel@.OverEndomorphisms(List(matrices, x -> Common@.MatrixData(Common@.OverRationals(basis, x))),
                                     Algebras@.ScalarMatrix(K, basis, Length(matrices[1])));
  powers := Algebras@.BasisOfPowers(K, Common@.AbsoluteGenerator(K), Length(basis.vectors));
  inverse := KroneckerProduct(IdentityMat(Length(matrices[1])), [basis.coefficients(One(K))])
             * Common@.MatrixOfData(found.inverse);
  return rec(frame := List(Common@.InRows(Common@.MatrixOfData(found.frame), Length(basis.vectors)),
                           rows -> Common@.OverField(basis, rows[1])),
             inverse := List(inverse, row -> Common@.OverField(powers, row)),
             constants := List(Common@.MatrixOfData(found.constants), row -> Common@.OverField(powers, row)));
end;

# Over its centre K, the component acts on an irreducible module whose character is a multiple of chi.
Representations@.FormOverCenter := function(FG, chi, K)
  local fourier, n, m, over, firsts, left;
  fourier := Representations@.Fourier(FG, chi, K);
  n := Length(One(Range(fourier.rho)));
  m := n / Groups@.Values(chi)[1];
  if m = 1 then
    return rec(size := n, center := K, constants := [[One(K)]], vector := x -> Concatenation(fourier.image(x)),
               element := vector -> fourier.preimage(Common@.InRows(vector, n)));
  fi;
  over := Representations@.OverEndomorphisms(K, MappingGeneratorsImages(fourier.rho)[2]);
  firsts := over.frame{[1, 1 + m ^ 2 .. n + 1 - m ^ 2]};
  left := Common@.InRows(over.constants, m ^ 2);
  return rec(size := n / m ^ 2, center := K, constants := over.constants,
    vector := x -> Concatenation(firsts * fourier.image(x) * over.inverse),
    element := vector -> fourier.preimage(over.inverse * ListX(Common@.InRows(vector, n), left,
      {row, times} -> Concatenation(Common@.InRows(row, m ^ 2) * times)) * over.frame));
end;

Representations@.FormOfComponent := function(FG, given)
  local parts, chi, K, map, form;
  parts := Groups@.SemisimpleParts(FG);
  chi := Characters@.CharacterOfGroupOver(Representations@.ScalarsOfCopy(parts.field), parts.group, given);
  K := Representations@.CenterOfComponent(parts.field, chi);
  if K <> fail then
    return Representations@.FormOverCenter(FG, chi, K);
  fi;
  map := SchurIndices.ComponentHomomorphism(FG, given);
  form := Representations@.SimpleForm(ImagesSource(map), ["center"]);
  return rec(size := form.size, center := form.center, constants := form.constants,
             vector := x -> form.vector(ImagesRepresentative(map, x)),
             element := vector -> PreImagesRepresentative(map, form.element(vector)));
end;

SchurIndices.IsomorphismOntoMatrices := function(A, rest...)
  local onto, map;
  if Representations@.HasCharacter(rest) then
    return Representations@.MapOnComponent(A, Algebras@.OntoMatrices(Representations@.FormOfComponent(A, rest[1])),
                                           true);
  fi;
  onto := Algebras@.OntoMatrices(Representations@.SimpleForm(A, ["center"]));
  map := MappingByFunction(A, onto.range, onto.image, function(matrix)
    if not matrix in onto.range then
      return fail;
    fi;
    return onto.preimage(matrix);
  end);
  SetIsAlgebraHomomorphism(map, true);
  return map;
end;
