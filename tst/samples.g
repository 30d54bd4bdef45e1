# A sample call of each public function, for any field F and group G. An entry has some names, and a function that
# makes their arguments from a case, which is rec(F, G, chi). Those include the package's own results.
SampleCalls := CallFuncList(function()
  local FG, pair, list, rho, component, span, quaternions, crossed, element, ideal;
  FG := case -> GroupRing(case.F, case.G);
  list := case -> SimpleAlgebraByCharacterInfo(FG(case), case.chi);
  rho := case -> IrreducibleRepresentationOverField(case.chi, case.F);
  component := case -> SimpleAlgebraByCharacter(FG(case), case.chi);
  span := case -> Algebra(case.F, MappingGeneratorsImages(rho(case))[2]);
  quaternions := case -> Algebra(case.F, [[[0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 0, -1], [0, 0, 1, 0]],
                                          [[0, 0, 1, 0], [0, 0, 0, 1], [-3, 0, 0, 0], [0, -3, 0, 0]]] * One(case.F));
  crossed := case -> CrossedProduct(case.F, case.G, {A, g} -> IdentityMapping(case.F), {A, g, h} -> One(case.F));
  element := case -> One(crossed(case));
  ideal := R -> LeftIdeal(R, [AverageSum(R, UnderlyingMagma(R))]);
  # [FG, H, K], and over a finite field a cyclotomic class.
  pair := function(case, found)
    if not IsFinite(case.F) then
      return [FG(case), found[1], found[2]];
    fi;
    return [FG(case), found[1], found[2], 1];
  end;

  return [
    [["UseSchurIndices", "UseWedderga"], case -> []],
    [["PPartOfN", "PDashPartOfN"], case -> [12, 2]],
    [["PSplitSubextension", "RamificationIndexAtP", "ResidueDegreeAtP", "SplittingDegreeAtP"],
     case -> [case.F, 20, 5]],
    [["HasseInvariantLabels"], case -> [case.F, 5]],
    [["GlobalSchurIndexFromLocalIndices"], case -> [LocalSchurIndices(case.chi, case.F)]],
    [["CyclotomicClasses"], case -> [2, 7]],
    [["IsCyclotomicClass"], case -> [2, 7, [1, 2, 4]]],
    [["ReadSchurCensus"],
     case -> [Filename(DirectoriesPackageLibrary("SchurIndices", "tst/data"), "census-format-1")]],

    # Algebras as lists
    [["ConvertCyclicCyclotomicAlgToCyclicAlg", "RootOfDimensionOfCyclotomicAlgebra",
      "GlobalSplittingOfCyclotomicAlgebra", "ReducingCyclotomicAlgebra", "DefiningGroupOfCyclotomicAlgebra",
      "DefiningCharacterOfCyclotomicAlgebra", "DefiningGroupAndCharacterOfCyclotAlg", "LocalIndexAtInfty",
      "LocalIndicesOfCyclicCyclotomicAlgebra", "LocalIndexAtTwo", "CyclotomicAlgebraAsSCAlgebra"],
     case -> [[1, case.F, 5, [4, 2, 0]]]],
    [["LocalIndicesOfCyclotomicAlgebra", "CyclotomicAlgebraWithDivAlgPart"], case -> [list(case)]],
    [["DecomposeCyclotomicAlgebra"], case -> [[1, case.F, 35, [[4, 8, 0], [6, 26, 0]], [[0]]]]],
    [["LocalIndexAtOddP"], case -> [[1, case.F, 5, [4, 2, 0]], 5]],
    [["ConvertCyclicAlgToCyclicCyclotomicAlg"], case -> [ConvertCyclicCyclotomicAlgToCyclicAlg([1, case.F, 5, [4, 2, 0]])]],
    [["ConvertQuadraticAlgToQuaternionAlg"], case -> [[Rationals, CF(4), [-1]]]],
    [["LocalIndicesOfRationalSymbolAlgebra"], case -> [-1, 1000003 * 1000033]],
    [["LocalIndicesOfTensorProductOfQuadraticAlgs"], case -> [[[2, 2], [3, 2]], [[2, 2], [5, 2]]]],

    # Algebras as objects
    [["ConvertQuaternionAlgToQuadraticAlg", "LocalIndicesOfRationalQuaternionAlgebra",
      "IsRationalQuaternionAlgebraADivisionRing"], case -> [QuaternionAlgebra(Rationals, -1, -3)]],
    [["BasisOfMaximalOrder", "SchurIndex", "HasseInvariants", "AsQuaternionAlgebra", "WedderburnDecompositionString"],
     case -> [quaternions(case)]],
    [["IsBrauerEquivalent"], case -> [quaternions(case), quaternions(case)]],
    [["SchurIndex", "LocalSchurIndices", "HasseInvariants", "AsQuaternionAlgebra", "BasisOfMaximalOrder",
      "WedderburnDecomposition", "WedderburnDecompositionWithDivAlgParts"], case -> [component(case)]],
    [["SchurIndex", "LocalSchurIndices", "HasseInvariants", "AsQuaternionAlgebra", "BasisOfMaximalOrder",
      "WedderburnDecomposition", "WedderburnDecompositionString"], case -> [span(case)]],
    [["SchurIndex", "BasisOfMaximalOrder"], case -> [case.F]],
    [["MatrixUnits", "IsomorphismOntoMatrices", "PrimitiveOrthogonalIdempotents",
      "IrreducibleRepresentationsOverField"], case -> [quaternions(case)]],
    [["MatrixUnits", "IsomorphismOntoMatrices", "PrimitiveOrthogonalIdempotents",
      "IrreducibleRepresentationsOverField"], case -> [component(case)]],

    # Groups and characters
    [["IrrByInduction", "IsDyadicSchurGroup", "IsStronglyMonomial", "IsNormallyMonomial", "StrongShodaPairs",
      "ExtremelyStrongShodaPairs"], case -> [case.G]],
    [["SchurIndicesOfCharacters", "DisplaySchurIndices", "IrreducibleCharactersOverField",
      "IrreducibleRepresentationsOverField"], case -> [case.G, case.F]],
    [["WedderburnDecompositionString", "WedderburnDecompositionByCharacterDescent", "GaloisRepsOfCharacters",
      "WedderburnDecompositionWithDivAlgParts", "WedderburnDecompositionInfo"], case -> [case.F, case.G]],
    [["WedderburnDecompositionString"], case -> [Rationals, Group(MappingGeneratorsImages(rho(case))[2])]],
    [["IsIsomorphicGroupAlgebra"], case -> [case.F, case.G, SymmetricGroup(4)]],
    [["DefectGroupOfConjugacyClassAtP"], case -> [case.G, 2, 2]],
    [["MinimalSplittingField"], case -> [case.chi]],
    [["SchurIndex", "LocalSchurIndices", "HasseInvariants", "SchurIndexBounds", "ExplainSchurIndex",
      "AsQuaternionAlgebra", "IrreducibleRepresentationOverField"], case -> [case.chi, case.F]],
    [["SchurIndexByCharacter", "LocalIndexAtInftyByCharacter", "LocalIndexAtTwoByCharacter",
      "SimpleComponentByCharacterAsSCAlgebra", "SimpleComponentOfGroupRingByCharacter",
      "SimpleComponentByCharacterDescent"], case -> [case.F, case.G, case.chi]],
    [["LocalIndexAtOddPByCharacter", "LocalIndexAtPByBrauerCharacter"], case -> [case.F, case.G, case.chi, 3]],
    [["FinFieldExt"], case -> [case.F, case.G, 3, case.chi, 1]],
    [["DefectGroupsOfPBlock", "DefectOfCharacterAtP", "PossibleDefectGroups"], case -> [case.G, case.chi, 2]],
    [["IsShodaPair", "IsStrongShodaPair", "IsExtremelyStrongShodaPair", "IsTwistingTrivial"],
     case -> Concatenation([case.G], Last(StrongShodaPairs(case.G)))],

    # Representations
    [["DecompositionOverField", "IsIrreducibleOverField", "RepresentationOverField"],
     case -> [ExternalSet(case.G, AsSet(case.G), OnRight), case.F]],
    [["DecompositionOverField", "IsIrreducibleOverField", "RepresentationOverField"], case -> [rho(case), case.F]],
    [["DecompositionOverField", "IsIrreducibleOverField", "InvariantHermitianForm"], case -> [rho(case)]],
    [["IntertwinersOverField"], case -> [rho(case), ExternalSet(case.G, AsSet(case.G), OnRight), case.F]],

    # Group rings
    [["WedderburnDecomposition", "WedderburnDecompositionInfo", "WedderburnDecompositionAsSCAlgebras",
      "PrimitiveCentralIdempotentsByCharacterTable", "PrimitiveCentralIdempotentsBySP",
      "PrimitiveCentralIdempotentsByStrongSP", "PrimitiveCentralIdempotentsByESSP",
      "PrimitiveOrthogonalIdempotents", "IsSemisimpleZeroCharacteristicGroupAlgebra",
      "IsSemisimpleANFGroupAlgebra", "IsSemisimpleRationalGroupAlgebra", "IsSemisimpleFiniteGroupAlgebra"],
     case -> [FG(case)]],
    [["SimpleAlgebraByCharacter", "SimpleAlgebraByCharacterInfo", "MatrixUnits", "ComponentHomomorphism",
      "PrimitiveOrthogonalIdempotents", "IsomorphismOntoMatrices"], case -> [FG(case), case.chi]],
    [["IsCompleteSetOfOrthogonalIdempotents", "IsCompleteSetOfPCIs"],
     case -> CallFuncList(R -> [R, PrimitiveCentralIdempotentsByCharacterTable(R)], [FG(case)])],
    [["AverageSum"], case -> [FG(case), Last(StrongShodaPairs(case.G))[1]]],
    [["SimpleAlgebraByStrongSP", "SimpleAlgebraByStrongSPNC", "SimpleAlgebraByStrongSPInfo",
      "SimpleAlgebraByStrongSPInfoNC"], case -> pair(case, Last(StrongShodaPairs(case.G)))],
    [["PrimitiveIdempotentsByStrongSP", "PrimitiveIdempotentsNilpotent", "PrimitiveIdempotentsTrivialTwisting"],
     function(case)
       local G, map;
       G := Group((1, 2, 3, 4), (1, 3));
       map := NaturalHomomorphismByNormalSubgroup(G, G);
       return [GroupRing(case.F, G), G, G, [0], [map, One(Range(map))]];
     end],
    [["CodeWordByGroupRingElement"], case -> [case.F, AsSet(case.G), One(FG(case))]],
    [["CodeByLeftIdeal", "GeneratorMatrixByLeftIdeal"], case -> [case.F, case.G, AsSet(case.G), ideal(FG(case))]],

    # Crossed products
    [["CrossedProduct"], case -> [case.F, case.G, {A, g} -> IdentityMapping(case.F), {A, g, h} -> One(case.F)]],
    [["IsCrossedProduct", "ActionForCrossedProduct", "TwistingForCrossedProduct", "CenterOfCrossedProduct",
      "IsElementOfCrossedProductCollection", "WedderburnDecompositionString"], case -> [crossed(case)]],
    [["IsElementOfCrossedProduct", "IsCrossedProductObjDefaultRep"], case -> [element(case)]],
    [["IsElementOfCrossedProductFamily"], case -> [FamilyObj(element(case))]],
    [["ElementOfCrossedProduct"], case -> [FamilyObj(element(case)), Zero(case.F), [], []]]];
end, []);
