# The representations that users bring, as arguments. A "given" one is rec(group, generators, module, sparseImage,
# isFinite). sparseImage(x) is the sparse matrix of an element, and isFinite tells whether the matrices are known to
# generate a finite group. A plain list of matrices has the group fail, and may have a `field`. A permutation module
# has the component `degree`, and the entries 1, which stand for those of any field.

Representations@.CheckGivenDimension := function(n)
  if n > Common@.limits.givenDimension then
    ErrorNoReturn("the dimension ", n, " is past the limit of ", Common@.limits.givenDimension);
  fi;
end;

Representations@.ModuleOfMatrices := function(matrices)
  local n;
  if not ForAll(matrices, x -> IsMatrix(x) or IsMatrixObj(x)) then
    ErrorNoReturn("the images of a representation must be matrices, or permutations");
  fi;
  n := NrRows(matrices[1]);
  Representations@.CheckGivenDimension(n);
  matrices := List(matrices, function(x)
    if IsMatrix(x) then
      return x;
    fi;
    return Unpack(x);
  end);
  if not ForAll(matrices, x -> Length(x) = n and ForAll(x, row -> Length(row) = n)) then
    ErrorNoReturn("the matrices must be square and of one size, and have different sizes");
  elif not ForAll(matrices, x -> IsIdenticalObj(FamilyObj(x), FamilyObj(matrices[1])))
       or not (IsCyclotomicCollColl(matrices[1]) or IsFFECollColl(matrices[1])
               or IsAlgebraicElementCollColl(matrices[1])
                  and Common@.IsFiniteField(DefaultField([matrices[1][1][1]]))) then
    ErrorNoReturn("the entries of the matrices must be cyclotomics, or lie in one finite field");
  fi;
  return Common@.ModuleOf(matrices);
end;

# For a matrix group as the source, GAP composes an isomorphism to permutations with a map by images. The user's
# matrices are those of that map, and to evaluate it would be slow, and could hide a broken relation.
Representations@.GeneratorsAndImages := function(rho)
  local maps, pairs;
  if IsCompositionMappingRep(rho) then
    maps := ConstituentsCompositionMapping(rho);
    if IsGroupGeneralMappingByImages(maps[2]) and HasIsInjective(maps[1]) and IsInjective(maps[1])
        and Size(Source(maps[2])) = Size(Source(rho)) then
      pairs := MappingGeneratorsImages(maps[2]);
      return [List(pairs[1], x -> PreImagesRepresentative(maps[1], x)), pairs[2]];
    fi;
  fi;
  return MappingGeneratorsImages(rho);
end;

# The homomorphism of an external set. That of a subset would act on the points of the whole domain.
Representations@.ActionOnSet := function(set)
  local whole, points;
  whole := ActionHomomorphism(set);
  if not IsExternalSubset(set) then
    return whole;
  fi;
  points := List(Enumerator(set), x -> PositionCanonical(HomeEnumerator(set), x));
  return GroupHomomorphismByFunction(Source(whole), SymmetricGroup(Length(points)),
                                     g -> Permutation(ImagesRepresentative(whole, g), points));
end;

# The number of points that a permutation group or a homomorphism to one acts on, unless the user says more. The
# largest moved point would lose the last points of a domain, if they are fixed.
Representations@.OwnDegree := function(rho, range, images)
  if IsGroup(rho) and IsBound(rho!.actionHomomorphism) then
    rho := rho!.actionHomomorphism;
  fi;
  if IsGeneralMapping(rho) and HasUnderlyingExternalSet(rho) then
    return Length(HomeEnumerator(UnderlyingExternalSet(rho)));
  fi;
  return Maximum(LargestMovedPoint(range), LargestMovedPoint(images));
end;

# rec(degree, fields), from the optional arguments: a number or fail, and a list of at most one field.
Representations@.Options := function(rest)
  local degrees, fields;
  degrees := Filtered(rest, IsInt);
  fields := Filtered(rest, x -> not IsInt(x));
  if Length(degrees) > 1 or Length(fields) > 1 then
    ErrorNoReturn("there are too many arguments: only a degree <n> and a field <F> may follow a representation");
  fi;
  Perform(degrees, function(n) Common@.CheckPositive(n, "the degree <n>"); end);
  return rec(degree := First(degrees, ReturnTrue), fields := fields);
end;

# The degree is fail, or the number of points for permutations.
Representations@.Given := function(rho, name, degree)
  local given, image, isTrusted, range, pairs;
  isTrusted := IsExternalSet(rho) or IsGroup(rho) or HasUnderlyingExternalSet(rho) or HasShortcuts@(rho);
  if IsExternalSet(rho) then
    rho := Representations@.ActionOnSet(rho);
  fi;
  if IsDomain(rho) and IsField(rho) then
    ErrorNoReturn(name, " must be a representation, and is a field: the two may be in the wrong order");
  elif IsRecord(rho) and IsBound(rho.isMTXModule) then
    given := Representations@.Given(Concatenation(MTX.Generators(rho),
      List([1 .. Number([rho], x -> MTX.Generators(x) = [])], i -> IdentityMat(MTX.Dimension(rho), MTX.Field(rho)))),
      name, degree);
    given.field := MTX.Field(rho);
    return given;
  elif IsDenseList(rho) and not IsEmpty(rho) and ForAll(rho, x -> IsMatrix(x) or IsMatrixObj(x)) then
    return rec(group := fail, module := Representations@.ModuleOfMatrices(rho), isFinite := false);
  elif IsPermGroup(rho) or IsMatrixGroup(rho) then
    given := rec(group := rho);
    image := IdFunc;
    range := rho;
    pairs := [GeneratorsOfGroup(rho), GeneratorsOfGroup(rho)];
  elif IsGeneralMapping(rho) and IsGroup(Source(rho)) and IsMagmaWithInverses(Range(rho))
       and (IsGroupGeneralMappingByImages(rho) or HasRespectsMultiplication(rho) and RespectsMultiplication(rho)) then
    given := rec(group := Source(rho));
    image := x -> ImagesRepresentative(rho, x);
    range := Range(rho);
    pairs := Representations@.GeneratorsAndImages(rho);
  else
    ErrorNoReturn(name, " must be a homomorphism to matrices or permutations, a group of those, a list of matrices, ",
                  "an external set, or a module of the MeatAxe");
  fi;
  if Length(pairs[1]) = 0 then
    pairs := [[One(given.group)], [One(range)]];
  fi;
  given.generators := PlainListCopy(pairs[1]);
  given.isFinite := IsPermGroup(range) or isTrusted and HasIsFinite(given.group) and IsFinite(given.group);
  if IsPermGroup(range) then
    if degree = fail then
      degree := Maximum(1, Representations@.OwnDegree(rho, range, pairs[2]));
    elif degree < LargestMovedPoint(pairs[2]) then
      ErrorNoReturn("the degree <n> must be at least ", LargestMovedPoint(pairs[2]), ", the largest moved point");
    fi;
    Representations@.CheckGivenDimension(degree);
    given.degree := degree;
    given.module := Common@.SparseModule(List(pairs[2], x -> Common@.SparsePermutation(x, degree)));
    given.sparseImage := x -> Common@.SparsePermutation(image(x), degree);
  else
    given.module := Representations@.ModuleOfMatrices(PlainListCopy(pairs[2]));
    given.sparseImage := x -> Representations@.ModuleOfMatrices([image(x)]).matrices[1];
  fi;
  if not (isTrusted and given.isFinite) then
    Representations@.CheckRelations(given, isTrusted);
  fi;
  return given;
end;

Representations@.HoldsEntries := {F, module} ->
  ForAll(List(module.values, x -> Common@.Lifted(F, x)), x -> x <> fail and x in F);

# The field that the entries of some given representations generate.
Representations@.FieldOfEntries := function(givens)
  local modules, towers;
  modules := List(Filtered(givens, given -> not IsBound(given.degree)), given -> given.module);
  towers := List(Filtered(modules, module -> module.field = fail), module -> DefaultField(module.values{[1]}));
  if Length(Set(modules, module -> Characteristic(module.values[1]))) > 1 then
    ErrorNoReturn("the entries of the two representations must have one characteristic");
  elif modules = [] then
    return Rationals;
  elif towers <> [] then
    towers := Filtered(towers, K -> ForAll(modules, module -> Representations@.HoldsEntries(K, module)));
    if towers = [] then
      ErrorNoReturn("the entries of the two representations must lie in one field");
    fi;
    return towers[1];
  elif IsFFE(modules[1].values[1]) then
    return GF(Characteristic(modules[1].values[1]), Lcm(List(modules, module -> module.field)));
  fi;
  return Common@.Field(Iterated(List(modules, module -> module.field), Kernel@.Compositum));
end;

# The field that F and the entries generate, which is F itself if it holds them.
Representations@.FieldWithEntries := function(F, givens)
  local K, field;
  field := Representations@.Scalars(F);
  if ForAll(givens, given -> IsBound(given.degree)) then
    return F;
  fi;
  K := Representations@.FieldOfEntries(givens);
  if Characteristic(K) <> Characteristic(F) then
    ErrorNoReturn("<F> must have the characteristic ", Characteristic(K), " of the entries, which it lacks");
  elif Characteristic(F) = 0 then
    K := Kernel@.Compositum(field, Common@.FieldData(K, "the field"));
    if K = field then
      return F;
    fi;
    return Common@.Field(K);
  elif ForAll(givens, given -> IsBound(given.degree) or Representations@.HoldsEntries(F, given.module)) then
    return F;
  elif not IsFFECollection(K) and Common@.IsSubfield(K, F) then
    return K;
  elif not (IsFFECollection(F) and IsFFECollection(K)) then
    ErrorNoReturn("<F> must be built on a field that contains the entries, which generate ", K);
  fi;
  return GF(Characteristic(F), Lcm(DegreeOverPrimeField(F), DegreeOverPrimeField(K)));
end;

# From the optional arguments, as Representations@.Options reads them.
Representations@.GivenField := function(givens, options)
  local rest;
  rest := options.fields;
  if options.degree <> fail and not ForAny(givens, given -> IsBound(given.degree)) then
    ErrorNoReturn("a degree <n> is only for permutations");
  elif rest = [] and IsBound(givens[1].field)
       and ForAll(givens, x -> Representations@.HoldsEntries(givens[1].field, x.module)) then
    return givens[1].field;
  elif rest = [] then
    return Representations@.FieldOfEntries(givens);
  elif not IsIdenticalObj(Representations@.FieldWithEntries(rest[1], givens), rest[1]) then
    ErrorNoReturn("<F> must contain the entries of the matrices, which generate ",
                  Representations@.FieldOfEntries(givens));
  fi;
  return rest[1];
end;
