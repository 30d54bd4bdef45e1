# A sample call of each public function. An entry has some names, and a function that makes new arguments
# for them. The groups are permutation and matrix groups, for which GAP's methods draw random elements.
SampleCalls := CallFuncList(function()
  local dicyclic, faithful, QG, FG, algebra, quaternions, crossed, element, withCharacter, withPair;
  dicyclic := {} -> Group((1, 2, 3), (2, 3)(4, 5, 6, 7));
  faithful := G -> First(Irr(G), chi -> Length(ClassPositionsOfKernel(chi)) = 1);
  QG := {} -> GroupRing(Rationals, dicyclic());
  FG := {} -> GroupRing(GF(7), Group((1, 2, 3, 4), (1, 3)));
  algebra := {} -> [1, Rationals, 4, [2, 3, 2]];
  quaternions := {} -> QuaternionAlgebra(Rationals, -1, -3);
  crossed := {} -> First(WedderburnDecomposition(QG()), IsCrossedProduct);
  element := {} -> One(crossed());
  withCharacter := make -> {} -> CallFuncList(G -> make(G, faithful(G)), [SL(2, 3)]);
  # For the faithful pair of the dihedral group of order 8.
  withPair := make -> {} -> make(FG(), Group((1, 2, 3, 4)), Group(()));

  return [
    [["UseSchurIndices", "UseWedderga"], {} -> []],
    [["PPartOfN", "PDashPartOfN"], {} -> [12, 2]],
    [["PSplitSubextension", "RamificationIndexAtP", "ResidueDegreeAtP", "SplittingDegreeAtP"],
     {} -> [CF(3), 20, 5]],
    [["HasseInvariantLabels"], {} -> [CF(4), 5]],
    [["GlobalSchurIndexFromLocalIndices"], {} -> [[[2, 2], [infinity, 2]]]],
    [["CyclotomicClasses"], {} -> [2, 7]],
    [["IsCyclotomicClass"], {} -> [2, 7, [1, 2, 4]]],
    [["ReadSchurCensus"],
     {} -> [Filename(DirectoriesPackageLibrary("SchurIndices", "tst/data"), "census-format-1")]],

    # Algebras
    [["ConvertCyclicCyclotomicAlgToCyclicAlg", "RootOfDimensionOfCyclotomicAlgebra",
      "GlobalSplittingOfCyclotomicAlgebra", "ReducingCyclotomicAlgebra", "DefiningGroupOfCyclotomicAlgebra",
      "DefiningCharacterOfCyclotomicAlgebra", "DefiningGroupAndCharacterOfCyclotAlg", "LocalIndexAtInfty",
      "LocalIndicesOfCyclicCyclotomicAlgebra", "LocalIndexAtTwo", "CyclotomicAlgebraAsSCAlgebra",
      "LocalIndicesOfCyclotomicAlgebra", "CyclotomicAlgebraWithDivAlgPart", "AsQuaternionAlgebra"],
     {} -> [algebra()]],
    [["DecomposeCyclotomicAlgebra"], {} -> [[1, Rationals, 12, [[2, 5, 3], [2, 7, 0]], [[3]]]]],
    [["LocalIndexAtOddP"], {} -> [algebra(), 3]],
    [["ConvertCyclicAlgToCyclicCyclotomicAlg", "ConvertQuadraticAlgToQuaternionAlg"],
     {} -> [[Rationals, CF(4), [-1]]]],
    [["ConvertQuaternionAlgToQuadraticAlg", "LocalIndicesOfRationalQuaternionAlgebra", "BasisOfMaximalOrder",
      "IsRationalQuaternionAlgebraADivisionRing"], {} -> [quaternions()]],
    [["LocalIndicesOfRationalSymbolAlgebra"], {} -> [-1, 1000003 * 1000033]],
    [["LocalIndicesOfTensorProductOfQuadraticAlgs"], {} -> [[[2, 2], [3, 2]], [[2, 2], [5, 2]]]],
    [["IsBrauerEquivalent"], {} -> [algebra(), quaternions()]],

    # Groups and characters
    [["IrrByInduction", "SchurIndicesOfCharacters", "DisplaySchurIndices", "IsDyadicSchurGroup",
      "IrreducibleCharactersOverField", "IrreducibleRepresentationsOverField",
      "IsStronglyMonomial", "IsNormallyMonomial", "StrongShodaPairs",
      "ExtremelyStrongShodaPairs"], {} -> [SL(2, 5)]],
    [["WedderburnDecompositionString", "WedderburnDecompositionByCharacterDescent", "GaloisRepsOfCharacters",
      "WedderburnDecompositionWithDivAlgParts", "WedderburnDecompositionInfo"], {} -> [Rationals, SL(2, 3)]],
    [["IsIsomorphicGroupAlgebra"], {} -> [Rationals, SL(2, 3), SymmetricGroup(4)]],
    [["DefectGroupOfConjugacyClassAtP"], {} -> [SL(2, 3), 2, 2]],
    [["SchurIndex", "LocalSchurIndices", "HasseInvariants", "SchurIndexBounds", "ExplainSchurIndex",
      "MinimalSplittingField", "IrreducibleRepresentationOverField"], withCharacter({G, chi} -> [chi])],
    [["SchurIndexByCharacter", "LocalIndexAtInftyByCharacter", "LocalIndexAtTwoByCharacter",
      "SimpleComponentByCharacterAsSCAlgebra", "SimpleComponentOfGroupRingByCharacter",
      "SimpleComponentByCharacterDescent"], withCharacter({G, chi} -> [Rationals, G, chi])],
    [["LocalIndexAtOddPByCharacter", "LocalIndexAtPByBrauerCharacter"],
     withCharacter({G, chi} -> [Rationals, G, chi, 3])],
    [["FinFieldExt"], withCharacter({G, chi} -> [Rationals, G, 3, chi, 1])],
    [["DefectGroupsOfPBlock", "DefectOfCharacterAtP", "PossibleDefectGroups"],
     withCharacter({G, chi} -> [G, chi, 2])],
    [["IsShodaPair", "IsStrongShodaPair", "IsExtremelyStrongShodaPair", "IsTwistingTrivial"],
     withPair({FG, H, K} -> [UnderlyingMagma(FG), H, K])],

    # Representations
    [["DecompositionOverField", "IsIrreducibleOverField", "RepresentationOverField"], {} -> [dicyclic(), CF(3)]],
    [["IntertwinersOverField"], {} -> [dicyclic(), dicyclic()]],
    [["InvariantHermitianForm"], {} -> [Group([[0, 1], [-1, -1]], [[0, 1], [1, 0]])]],

    # Group rings
    [["WedderburnDecomposition", "WedderburnDecompositionInfo", "WedderburnDecompositionAsSCAlgebras",
      "PrimitiveCentralIdempotentsByCharacterTable", "PrimitiveCentralIdempotentsBySP",
      "PrimitiveCentralIdempotentsByStrongSP", "PrimitiveCentralIdempotentsByESSP",
      "PrimitiveOrthogonalIdempotents", "IsSemisimpleZeroCharacteristicGroupAlgebra",
      "IsSemisimpleANFGroupAlgebra", "IsSemisimpleRationalGroupAlgebra", "IsSemisimpleFiniteGroupAlgebra"],
     {} -> [QG()]],
    [["PrimitiveOrthogonalIdempotents"], {} -> [FG()]],
    [["SimpleAlgebraByCharacter", "SimpleAlgebraByCharacterInfo", "MatrixUnits", "ComponentHomomorphism",
      "PrimitiveOrthogonalIdempotents"],
     withCharacter({G, chi} -> [GroupRing(CF(3), G), chi])],
    [["IsCompleteSetOfOrthogonalIdempotents", "IsCompleteSetOfPCIs"],
     withPair({FG, H, K} -> [FG, [One(FG)]])],
    [["AverageSum"], withPair({FG, H, K} -> [FG, H])],
    [["SimpleAlgebraByStrongSP", "SimpleAlgebraByStrongSPNC", "SimpleAlgebraByStrongSPInfo",
      "SimpleAlgebraByStrongSPInfoNC"], withPair({FG, H, K} -> [FG, H, K, [1, 3]])],
    [["PrimitiveIdempotentsByStrongSP", "PrimitiveIdempotentsNilpotent",
      "PrimitiveIdempotentsTrivialTwisting"], withPair(function(FG, H, K)
       local map;
       map := NaturalHomomorphismByNormalSubgroup(UnderlyingMagma(FG), K);
       return [FG, H, K, [1, 3], [map, Image(map, H.1)]];
     end)],
    [["CodeWordByGroupRingElement"], withPair({FG, H, K} -> [GF(7), AsSet(UnderlyingMagma(FG)), One(FG)])],
    [["CodeByLeftIdeal", "GeneratorMatrixByLeftIdeal"], withPair({FG, H, K} ->
       [GF(7), UnderlyingMagma(FG), AsSet(UnderlyingMagma(FG)), LeftIdeal(FG, [AverageSum(FG, H)])])],

    # Crossed products
    [["CrossedProduct"], {} -> [Rationals, dicyclic(), {A, g} -> IdentityMapping(Rationals), {A, g, h} -> 1]],
    [["IsCrossedProduct", "ActionForCrossedProduct", "TwistingForCrossedProduct", "CenterOfCrossedProduct",
      "IsElementOfCrossedProductCollection"], {} -> [crossed()]],
    [["IsElementOfCrossedProduct", "IsCrossedProductObjDefaultRep"], {} -> [element()]],
    [["IsElementOfCrossedProductFamily"], {} -> [FamilyObj(element())]],
    [["ElementOfCrossedProduct"], {} -> [FamilyObj(element()), 0, [], []]]];
end, []);
