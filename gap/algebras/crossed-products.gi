# A crossed product as a domain: a free left module over its ring of coefficients, which need not be central.

Algebras@.CrossedProduct := function(R, G, act, twist)
  local family, RG;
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
  SetZero(RG, Algebras@.CrossedElement(family, [], []));
  return RG;
end;

# The element u_g.
Algebras@.Unit := {RG, g} -> Algebras@.Monomial(RG, g, One(LeftActingDomain(RG)));

# Elements of a ring that only the identity among its automorphisms fixes.
Algebras@.ScalarGenerators := function(R)
  local own;
  if IsField(R) and (Common@.IsAbelianField(R) or not IsCyclotomicCollection(R)) then
    return Common@.FieldGenerators(R);
  elif IsPolynomialRing(R) then
    own := IndeterminatesOfPolynomialRing(R);
  elif IsFLMLOR(R) and not IsBool(Common@.RingBelow(R)) then
    own := GeneratorsOfAlgebra(R);
  elif HasGeneratorsOfRing(R) or HasGeneratorsOfRingWithOne(R) or IsFinite(R) then
    return GeneratorsOfRing(R);
  else
    ErrorNoReturn("GAP knows no generators of the ring of coefficients of the crossed product");
  fi;
  return Concatenation(own, List(Algebras@.ScalarGenerators(LeftActingDomain(R)), c -> c * One(R)));
end;

# Whether the group fixes each element of S, which is the ring of coefficients, a subring, or a ring below.
Algebras@.FixesScalars := function(RG, S)
  local scalars;
  scalars := List(Algebras@.ScalarGenerators(S), c -> Common@.Lifted(LeftActingDomain(RG), c));
  return ForAll(GeneratorsOfGroup(UnderlyingMagma(RG)),
                g -> List(scalars, Algebras@.ActionOf(RG, g)) = scalars);
end;

Algebras@.ViewedPieces := function(RG)
  local center;
  center := [];
  if Tester(SchurIndices.CenterOfCrossedProduct)(RG) and Algebras@.HasCentralField(RG) then
    center := ["with center ", SchurIndices.CenterOfCrossedProduct(RG), " "];
  fi;
  return Concatenation(["<crossed product "], center,
    ["over ", LeftActingDomain(RG), " of a group of size ", Size(UnderlyingMagma(RG)), ">"]);
end;

Algebras@.InstallForProducts(ViewString, RG -> Common@.Printed(Algebras@.ViewedPieces(RG)));
Algebras@.InstallForProducts(ViewObj, function(RG) CallFuncList(Print, Algebras@.ViewedPieces(RG)); end);
Algebras@.InstallForProducts(String, RG -> Common@.Printed([RG]));
Algebras@.InstallForProducts(PrintObj, function(RG)
  Print("CrossedProduct( ", LeftActingDomain(RG), ", ", UnderlyingMagma(RG), " )");
end);

Algebras@.InstallForProducts(One, function(RG)
  local one;
  one := One(UnderlyingMagma(RG));
  return Algebras@.Monomial(RG, one, Algebras@.Twist(RG, one, one) ^ -1);
end);

Algebras@.InstallForProducts(Representative, One);
Algebras@.InstallForProducts(Dimension, RG -> Size(UnderlyingMagma(RG)));
Algebras@.InstallForProducts(IsFiniteDimensional, RG -> IsFinite(UnderlyingMagma(RG)));
Algebras@.InstallForProducts(IsFinite,
                             RG -> IsFinite(LeftActingDomain(RG)) and IsFinite(UnderlyingMagma(RG)));
Algebras@.InstallForProducts(GeneratorsOfLeftModule,
                             RG -> List(AsSSortedList(UnderlyingMagma(RG)), g -> Algebras@.Unit(RG, g)));

# Scalars that are not central are among them, so that GAP's tests on generators see them.
Algebras@.InstallForProducts(GeneratorsOfAlgebraWithOne, function(RG)
  local R, generators;
  R := LeftActingDomain(RG);
  generators := List(GeneratorsOfMagmaWithOne(UnderlyingMagma(RG)), g -> Algebras@.Unit(RG, g));
  if not (IsCommutative(R) and Algebras@.FixesScalars(RG, R)) then
    Append(generators, List(Algebras@.ScalarGenerators(R), c -> One(RG) * c));
  fi;
  return generators;
end);

Algebras@.InstallForProducts(IsCommutative, RG -> IsCommutative(LeftActingDomain(RG))
  and ForAll(Combinations(GeneratorsOfAlgebraWithOne(RG), 2), xy -> xy[1] * xy[2] = xy[2] * xy[1]));

InstallMethod(\in, "for a crossed product", Common@.IsElementFamilyOf,
              [IsObject, SchurIndices.IsCrossedProduct], Common@.topRank,
              {x, RG} -> Algebras@.HasTermsIn(x, LeftActingDomain(RG), UnderlyingMagma(RG)));

InstallMethod(Embedding, "into a crossed product", [IsDomain, SchurIndices.IsCrossedProduct],
function(source, RG)
  local isIn, embedding;
  isIn := D -> IsIdenticalObj(D, source)
               or IsIdenticalObj(FamilyObj(source), FamilyObj(D)) and IsSubset(D, source);
  if IsGroup(source) and isIn(UnderlyingMagma(RG)) then
    embedding := MappingByFunction(source, RG, g -> Algebras@.Unit(RG, g));
  elif isIn(LeftActingDomain(RG)) then
    embedding := MappingByFunction(source, RG, c -> One(RG) * c);
  else
    ErrorNoReturn("only the group and the ring of coefficients embed in a crossed product");
  fi;
  SetIsInjective(embedding, true);
  return embedding;
end);

Algebras@.IsBasisOfUnits := NewFilter("IsCanonicalBasisOfCrossedProduct");

Algebras@.InstallForProducts(Basis, CanonicalBasis);
Algebras@.InstallForProducts(CanonicalBasis, RG -> ObjectifyWithAttributes(rec(),
  NewType(FamilyObj(RG), Algebras@.IsBasisOfUnits and IsBasis and IsCanonicalBasis and IsCopyable
                         and IsListDefault and IsAttributeStoringRep),
  UnderlyingLeftModule, RG, BasisVectors, GeneratorsOfLeftModule(RG)));

InstallMethod(Coefficients, "for the canonical basis of a crossed product", IsCollsElms,
              [IsBasis and Algebras@.IsBasisOfUnits, IsVector], {basis, x} ->
  Algebras@.LeftCoefficients(AsSSortedList(UnderlyingMagma(UnderlyingLeftModule(basis))), x));
