# A crossed product is a free left module over its ring of coefficients, which need not be central.
# Questions about it as an algebra go to a copy over the field that the group fixes.

SchurIndices.CrossedProduct := function(R, G, act, twist)
  local family, RG;
  if not (IsDomain(R) and IsRing(R)) or One(R) = fail then
    ErrorNoReturn("<R> must be a ring with one");
  elif not IsGroup(G) then
    ErrorNoReturn("<G> must be a group");
  elif not (IsFunction(act) and IsFunction(twist)) then
    ErrorNoReturn("<act> and <twist> must be functions");
  fi;
  family := NewFamily("CrossedProductElementsFamily", SchurIndices.IsElementOfCrossedProduct,
                      SchurIndices.IsElementOfCrossedProduct and IsAssociativeElement);
  family!.elementType := NewType(family, SchurIndices.IsCrossedProductObjDefaultRep);
  SetCharacteristic(family, Characteristic(R));
  RG := Objectify(NewType(CollectionsFamily(family), SchurIndices.IsCrossedProduct and IsAttributeStoringRep),
                  rec());
  family!.crossedProduct := RG;
  SetLeftActingDomain(RG, R);
  SetUnderlyingMagma(RG, G);
  Setter(SchurIndices.ActionForCrossedProduct)(RG, act);
  Setter(SchurIndices.TwistingForCrossedProduct)(RG, twist);
  SetZero(RG, Idempotents@.CrossedElement(family, [], []));
  return RG;
end;

Idempotents@.Symbol := {RG, g} ->
  Idempotents@.CrossedElement(ElementsFamily(FamilyObj(RG)), [g], [One(LeftActingDomain(RG))]);

Idempotents@.ScalarGenerators := function(R)
  if IsField(R) then
    return GeneratorsOfField(R);
  fi;
  return GeneratorsOfRing(R);
end;

Idempotents@.FixesScalars := function(RG, R)
  return ForAll(GeneratorsOfGroup(UnderlyingMagma(RG)),
                g -> ForAll(Idempotents@.ScalarGenerators(R), c -> c ^ Idempotents@.ActionOf(RG, g) = c));
end;

# rec(field, index): the part of a field of coefficients that the group fixes, and the degree over it.
Idempotents@.FixedScalars := function(RG)
  local L, orbit, polynomial, c;
  L := LeftActingDomain(RG);
  if not (IsField(L) and IsFinite(UnderlyingMagma(RG))) then
    ErrorNoReturn("the crossed product must be that of a finite group over a field");
  elif Idempotents@.FixesScalars(RG, L) then
    return rec(field := L, index := 1);
  fi;
  orbit := Set(UnderlyingMagma(RG), g -> PrimitiveElement(L) ^ Idempotents@.ActionOf(RG, g));
  polynomial := [One(L)];
  for c in orbit do
    polynomial := ProductCoeffs(polynomial, [-c, One(L)]);
  od;
  return rec(field := Field(polynomial), index := Length(orbit));
end;

# As a field, if the group acts faithfully; otherwise as a subalgebra.
InstallMethod(SchurIndices.CenterOfCrossedProduct, [SchurIndices.IsCrossedProduct], function(RG)
  local fixed;
  fixed := Idempotents@.FixedScalars(RG);
  if fixed.index = Size(UnderlyingMagma(RG)) then
    return fixed.field;
  fi;
  return Centre(AsAlgebra(fixed.field, RG));
end);

CallFuncList(function(isCrossedProduct)
  local install, viewed, printed, isBasis;
  install := function(operation, method)
    InstallOtherMethod(operation, "for a crossed product", [isCrossedProduct], SUM_FLAGS, method);
  end;

  # The two descriptions, in pieces.
  viewed := function(RG)
    local center;
    center := [];
    if Tester(SchurIndices.CenterOfCrossedProduct)(RG)
       and IsField(SchurIndices.CenterOfCrossedProduct(RG)) then
      center := ["with center ", SchurIndices.CenterOfCrossedProduct(RG), " "];
    fi;
    return Concatenation(["<crossed product "], center,
      ["over ", LeftActingDomain(RG), " of a group of size ", Size(UnderlyingMagma(RG)), ">"]);
  end;
  printed := RG -> ["CrossedProduct( ", LeftActingDomain(RG), ", ", UnderlyingMagma(RG), " )"];
  install(ViewObj, function(RG) CallFuncList(Print, viewed(RG)); end);
  install(PrintObj, function(RG) CallFuncList(Print, printed(RG)); end);
  install(ViewString, RG -> Concatenation(List(viewed(RG), String)));
  install(String, RG -> Concatenation(List(printed(RG), String)));

  install(One, function(RG)
    local one;
    one := One(UnderlyingMagma(RG));
    return Idempotents@.Symbol(RG, one) / SchurIndices.TwistingForCrossedProduct(RG)(RG, one, one);
  end);

  install(Representative, One);
  install(Dimension, RG -> Size(UnderlyingMagma(RG)));
  install(IsFiniteDimensional, RG -> IsFinite(UnderlyingMagma(RG)));
  install(IsFinite, RG -> IsFinite(LeftActingDomain(RG)) and IsFinite(UnderlyingMagma(RG)));
  install(GeneratorsOfLeftModule,
          RG -> List(AsSSortedList(UnderlyingMagma(RG)), g -> Idempotents@.Symbol(RG, g)));

  # Scalars that are not central are among them, so that GAP's tests on generators see them.
  install(GeneratorsOfLeftOperatorRingWithOne, function(RG)
    local R, generators;
    R := LeftActingDomain(RG);
    generators := List(GeneratorsOfMagmaWithOne(UnderlyingMagma(RG)), g -> Idempotents@.Symbol(RG, g));
    if not (IsCommutative(R) and Idempotents@.FixesScalars(RG, R)) then
      Append(generators, List(Idempotents@.ScalarGenerators(R), c -> One(RG) * c));
    fi;
    return generators;
  end);

  install(Centre, function(RG)
    local K;
    K := SchurIndices.CenterOfCrossedProduct(RG);
    if SchurIndices.IsElementOfCrossedProductCollection(K) then
      return K;
    fi;
    return AlgebraWithOne(K, [One(RG)], "basis");
  end);

  install(RadicalOfAlgebra, RG -> RadicalOfAlgebra(OverCentralScalars@(RG)));
  install(IsSimpleAlgebra, function(RG)
    return IsField(SchurIndices.CenterOfCrossedProduct(RG)) or IsSimpleAlgebra(OverCentralScalars@(RG));
  end);
  install(OverCentralScalars@, RG -> AsAlgebra(Idempotents@.FixedScalars(RG).field, RG));

  InstallMethod(AsFLMLOR, "for a field of central scalars, and a crossed product",
                [IsField, isCrossedProduct], SUM_FLAGS, function(K, RG)
    local L, scalars, A;
    L := LeftActingDomain(RG);
    if not (IsField(L) and IsSubset(L, K) and Idempotents@.FixesScalars(RG, K)) then
      ErrorNoReturn("<K> must be a field of coefficients that the group fixes");
    fi;
    scalars := [One(L)];
    if K <> L then
      scalars := BasisVectors(Basis(AsField(K, L)));
    fi;
    A := AlgebraWithOne(K, ListX(GeneratorsOfLeftModule(RG), scalars, \*), "basis");
    if HasBrauerPresentation@(RG) then
      SetBrauerPresentation@(A, BrauerPresentation@(RG));
    fi;
    return A;
  end);

  InstallMethod(\in, "for a crossed product", IsElmsColls, [IsObject, isCrossedProduct], SUM_FLAGS,
                {x, RG} -> Idempotents@.HasTermsIn(x, LeftActingDomain(RG), UnderlyingMagma(RG)));

  InstallMethod(Embedding, "into a crossed product", [IsDomain, isCrossedProduct], function(source, RG)
    local isIn, embedding;
    isIn := D -> IsIdenticalObj(FamilyObj(source), FamilyObj(D)) and IsSubset(D, source);
    if IsGroup(source) and isIn(UnderlyingMagma(RG)) then
      embedding := MappingByFunction(source, RG, g -> Idempotents@.Symbol(RG, g));
    elif isIn(LeftActingDomain(RG)) then
      embedding := MappingByFunction(source, RG, c -> One(RG) * c);
    else
      ErrorNoReturn("only the group and the ring of coefficients embed in a crossed product");
    fi;
    SetIsInjective(embedding, true);
    return embedding;
  end);

  isBasis := NewFilter("IsCanonicalBasisOfCrossedProduct");
  install(Basis, CanonicalBasis);
  install(CanonicalBasis, RG -> ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(RG), isBasis and IsFiniteBasisDefault and IsCanonicalBasis and IsAttributeStoringRep),
    UnderlyingLeftModule, RG, BasisVectors, GeneratorsOfLeftModule(RG)));

  InstallMethod(Coefficients, "for the canonical basis of a crossed product", IsCollsElms,
                [IsBasis and isBasis, IsVector], function(basis, x)
    return Idempotents@.LeftCoefficients(AsSSortedList(UnderlyingMagma(UnderlyingLeftModule(basis))), x);
  end);
end, [SchurIndices.IsCrossedProduct]);

# Subspaces and subalgebras, over any field of coefficients.
InstallHandlingByNiceBasis("IsSpaceInCrossedProduct@SchurIndices", rec(
  detect := {F, generators, V, zero} -> SchurIndices.IsElementOfCrossedProductCollection(V),
  NiceFreeLeftModuleInfo := V -> Union([One(UnderlyingMagma(Idempotents@.OwnerOf(Zero(V))))],
    Union(List(GeneratorsOfLeftModule(V), x -> Idempotents@.Terms(x).support))),
  NiceVector := {V, x} -> Idempotents@.LeftCoefficients(NiceFreeLeftModuleInfo(V), x),
  UglyVector := function(V, row)
    local support;
    support := NiceFreeLeftModuleInfo(V);
    if Length(row) <> Length(support) then
      return fail;
    fi;
    return Sum(ListN(row, support, {c, g} -> c * Idempotents@.Symbol(Idempotents@.OwnerOf(Zero(V)), g)));
  end));

InstallMethod(IsFiniteDimensional, "for a subspace of a crossed product",
              [IsFreeLeftModule and SchurIndices.IsElementOfCrossedProductCollection], function(V)
  local RG;
  RG := Idempotents@.OwnerOf(Zero(V));
  if IsFiniteDimensional(RG) and IsField(LeftActingDomain(RG))
     and DegreeOverPrimeField(LeftActingDomain(RG)) < infinity then
    return true;
  fi;
  TryNextMethod();
end);

InstallMethod(OverCentralScalars@, "for a subalgebra of a crossed product",
              [IsFLMLOR and SchurIndices.IsElementOfCrossedProductCollection], function(A)
  if not Idempotents@.FixesScalars(Idempotents@.OwnerOf(Zero(A)), LeftActingDomain(A)) then
    ErrorNoReturn("the scalars of a subalgebra of a crossed product must be fixed by the group");
  fi;
  return A;
end);

InstallMethod(Centre, "for all matrices over a crossed product",
  [IsFullMatrixModule and IsFLMLORWithOne
   and CategoryCollections(CategoryCollections(SchurIndices.IsElementOfCrossedProductCollection))],
  SUM_FLAGS, function(A)
  local center;
  center := Centre(LeftActingDomain(A));
  return AlgebraWithOne(LeftActingDomain(center), List(Basis(center), z -> z * One(A)), "basis");
end);
