# A crossed product over a field as an algebra: its centre, its radical and its subspaces. GAP's methods
# assume that scalars are central, so they get a copy over a field that the group fixes.

# rec(field, index): the part of a field of coefficients that the group fixes, and the degree over it. The
# coefficients of the polynomial of a primitive element generate it.
Algebras@.FixedScalars := function(RG)
  local L, generator, orbit;
  L := LeftActingDomain(RG);
  if not (IsField(L) and IsFinite(UnderlyingMagma(RG))) then
    ErrorNoReturn("the crossed product must be that of a finite group over a field");
  elif Algebras@.FixesScalars(RG, L) then
    return rec(field := L, index := 1);
  fi;
  generator := Common@.AbsoluteGenerator(L);
  orbit := Set(UnderlyingMagma(RG), g -> Algebras@.ActionOf(RG, g)(generator));
  return rec(field := Common@.Subfield(L, Common@.PolynomialWithRoots(orbit)), index := Length(orbit));
end;

# As a field, if the group acts faithfully; otherwise as a subalgebra.
InstallMethod(SchurIndices.CenterOfCrossedProduct, [SchurIndices.IsCrossedProduct], function(RG)
  local fixed;
  fixed := Algebras@.FixedScalars(RG);
  if fixed.index = Size(UnderlyingMagma(RG)) then
    return fixed.field;
  fi;
  return Centre(AsAlgebra(fixed.field, RG));
end);

Algebras@.HasCentralField := RG ->
  not SchurIndices.IsElementOfCrossedProductCollection(SchurIndices.CenterOfCrossedProduct(RG));

Algebras@.InstallForProducts(Centre, function(RG)
  if Algebras@.HasCentralField(RG) then
    return AlgebraWithOne(SchurIndices.CenterOfCrossedProduct(RG), [One(RG)], "basis");
  fi;
  return SchurIndices.CenterOfCrossedProduct(RG);
end);

Algebras@.InstallForProducts(OverCentralScalars@, RG -> AsAlgebra(Algebras@.FixedScalars(RG).field, RG));

# GAP finds radicals and ideals over its own kinds of field only, and any central field gives the same ones.
Algebras@.OverStandardScalars := RG -> AsAlgebra(Common@.BaseField(Algebras@.FixedScalars(RG).field), RG);

Algebras@.InstallForProducts(RadicalOfAlgebra, RG -> RadicalOfAlgebra(Algebras@.OverStandardScalars(RG)));
Algebras@.InstallForProducts(IsSimpleAlgebra,
  RG -> Algebras@.HasCentralField(RG) or IsSimpleAlgebra(Algebras@.OverStandardScalars(RG)));

InstallMethod(AsAlgebra, "for a field of central scalars, and a crossed product",
              [IsField, SchurIndices.IsCrossedProduct], Common@.topRank, function(K, RG)
  local L, A;
  L := LeftActingDomain(RG);
  if not (IsField(L) and Common@.IsSubfield(L, K) and Algebras@.FixesScalars(RG, K)) then
    ErrorNoReturn("<K> must be a field of coefficients that the group fixes");
  fi;
  A := AlgebraWithOne(K, ListX(GeneratorsOfLeftModule(RG), Common@.RelativeBasis(K, L).vectors, \*), "basis");
  if HasBrauerPresentation@(RG) then
    SetBrauerPresentation@(A, BrauerPresentation@(RG));
  fi;
  return Algebras@.MarkedIfDivisionRing(A, IsDivisionRing(RG));
end);

# How a subspace V is written in row vectors: by the coefficients at the group elements in `support`, each
# written in the basis `scalars`. GAP itself can write cyclotomics and finite field elements over a subfield.
Algebras@.SubspaceInfo := function(V)
  local RG, L, scalars;
  RG := Algebras@.OwnerOf(Zero(V));
  L := LeftActingDomain(RG);
  scalars := rec(vectors := [One(L)], coefficients := c -> [c]);
  if IsAlgebraicElementCollection(L) then
    scalars := Common@.RelativeBasis(LeftActingDomain(V), L);
  fi;
  return rec(scalars := scalars, support := Union([One(UnderlyingMagma(RG))],
             Union(List(GeneratorsOfLeftModule(V), x -> Algebras@.Terms(x).support))));
end;

InstallHandlingByNiceBasis("IsSpaceInCrossedProduct@SchurIndices", rec(
  detect := {F, generators, V, zero} -> SchurIndices.IsElementOfCrossedProductCollection(V),
  NiceFreeLeftModuleInfo := Algebras@.SubspaceInfo,
  NiceVector := function(V, x)
    local coefficients;
    coefficients := Algebras@.LeftCoefficients(NiceFreeLeftModuleInfo(V).support, x);
    if coefficients = fail then
      return fail;
    fi;
    return Concatenation(List(coefficients, NiceFreeLeftModuleInfo(V).scalars.coefficients));
  end,
  UglyVector := function(V, row)
    local basis;
    basis := ListX(NiceFreeLeftModuleInfo(V).support, NiceFreeLeftModuleInfo(V).scalars.vectors,
                   {g, c} -> c * Algebras@.Unit(Algebras@.OwnerOf(Zero(V)), g));
    if Length(row) <> Length(basis) then
      return fail;
    fi;
    return Sum(ListN(row, basis, \*));
  end));

InstallMethod(IsFiniteDimensional, "for a subspace of a crossed product",
              [IsFreeLeftModule and SchurIndices.IsElementOfCrossedProductCollection], function(V)
  local RG;
  RG := Algebras@.OwnerOf(Zero(V));
  if IsFiniteDimensional(RG) and IsField(LeftActingDomain(RG))
     and DegreeOverPrimeField(LeftActingDomain(RG)) < infinity then
    return true;
  fi;
  TryNextMethod();
end);

InstallMethod(OverCentralScalars@, "for a subalgebra of a crossed product",
              [IsFLMLOR and SchurIndices.IsElementOfCrossedProductCollection], function(A)
  if not Algebras@.FixesScalars(Algebras@.OwnerOf(Zero(A)), LeftActingDomain(A)) then
    ErrorNoReturn("the scalars of a subalgebra of a crossed product must be fixed by the group");
  fi;
  return A;
end);

InstallMethod(Centre, "for all matrices over a crossed product",
              [IsFullMatrixModule and IsFLMLORWithOne and CategoryCollections(
                 CategoryCollections(SchurIndices.IsElementOfCrossedProductCollection))],
              Common@.topRank, function(A)
  local center;
  center := Centre(LeftActingDomain(A));
  return AlgebraWithOne(LeftActingDomain(center), List(Basis(center), z -> z * One(A)), "basis");
end);
