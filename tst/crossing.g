# The public functions, crossed with the ways to give a field and a group. Each call of samples.g must return, unless
# RightlyRefused lists it, and the results must obey CrossingLaws.
ReadPackage("SchurIndices", "tst/helpers.g");
ReadPackage("SchurIndices", "tst/idempotents.g");
ReadPackage("SchurIndices", "tst/modules.g");
ReadPackage("SchurIndices", "tst/samples.g");

# A field is built only when it is asked for, since GAP remembers its Conway polynomial.
CrossingFields := CallFuncList(function(quadratic)
  return rec(
    rationals := {} -> Rationals, cyclotomic := {} -> CF(3), overSubfield := {} -> Field(CF(4), [Sqrt(2)]),
    extension := {} -> AlgebraicExtension(Rationals, Indeterminate(Rationals) ^ 3 - 2),
    abelianExtension := {} -> quadratic(CF(3), 2),
    tower := {} -> CallFuncList(K -> quadratic(K, -RootOfDefiningPolynomial(K)), [quadratic(Rationals, 2)]),
    primeBelow8 := {} -> GF(251), primeAbove8 := {} -> GF(257),
    powerBelow8 := {} -> GF(11 ^ 2), powerAbove8 := {} -> GF(17 ^ 2),
    primeBelow16 := {} -> GF(65521), primeAbove16 := {} -> GF(65537),
    powerBelow16 := {} -> GF(251 ^ 2), powerAbove16 := {} -> GF(257 ^ 2),
    primeBelow62 := {} -> GF(2 ^ 62 - 57), primeAbove62 := {} -> GF(2 ^ 62 + 135),
    powerBelow62 := {} -> GF(7, 22), powerAbove62 := {} -> GF(7, 23),
    finiteExtension := {} -> quadratic(GF(11), -1), largeExtension := {} -> quadratic(GF(2 ^ 62 + 135), -1),
    finiteTower := {} -> CallFuncList(K -> quadratic(K, RootOfDefiningPolynomial(K) + One(K)), [quadratic(GF(11), -1)]));
end, [{K, square} -> AlgebraicExtensionNC(K, UnivariatePolynomial(K, [-square * One(K), Zero(K), One(K)]))]);

# The group C_n : C_m, in which the generator of C_m raises to the power r, in each form.
CrossingGroups := function(m, n, r)
  local free, collector, permutations;
  free := FreeGroup(IsSyllableWordsFamily, 2);
  collector := SingleCollector(free, [m, n]);
  SetConjugate(collector, 2, 1, free.2 ^ r);
  permutations := [PermList(Concatenation(List([1 .. n], i -> (i * r - 1) mod n + 1), n + [2 .. m], [n + 1])),
                   PermList(Concatenation([2 .. n], [1]))];
  free := FreeGroup(2);
  return rec(
    pc := Range(IsomorphismPcGroup(Group(permutations))), compositeOrders := GroupByRws(collector),
    permutation := Group(permutations), matrix := Group(List(permutations, x -> PermutationMat(x, m + n))),
    presented := free / [free.1 ^ m, free.2 ^ n, free.2 ^ free.1 / free.2 ^ r]);
end;

IsAbelianOrFinite := F -> IsFinite(F) or Pari@SchurIndices.StandardCopy(F) <> fail;

# The character with the largest degree, and then the largest index. GAP cannot find Irr for every form.
LastCharacter := function(G)
  local characters;
  if not HasIrr(G) then
    IrrByInduction(G);
  fi;
  characters := ShallowCopy(Irr(G));
  SortBy(characters, chi -> [chi[1], SchurIndex(chi), Conductor(chi)]);
  return Last(characters);
end;

DimensionOver := function(F, A)
  if Characteristic(F) = 0 and (IsCyclotomicCollection(A) or IsAlgebraicElementCollection(A)) then
    return DegreeOverPrimeField(A) / DegreeOverPrimeField(F);
  elif IsFFECollection(A) or IsAlgebraicElementCollection(A) then
    return LogInt(Size(A), Size(F));
  fi;
  return Dimension(A) * DimensionOver(F, LeftActingDomain(A));
end;

# A row names the fields that its functions take. Its law gets a field and a group. It returns false if a
# result is wrong, and otherwise a value that must not depend on the form of the group.
CrossingLaws := rec(
  indices := rec(takes := ReturnTrue, law := function(F, G)
    local chi, index;
    chi := LastCharacter(G);
    index := SchurIndex(chi, F);
    return index = SchurIndexByCharacter(F, G, chi) and SchurIndex(chi) mod index = 0
           and index = GlobalSchurIndexFromLocalIndices(LocalSchurIndices(chi, F))
           and index = SchurIndicesOfCharacters(G, F)[Position(Irr(G), chi)]
           and SchurIndexBounds(chi, F)[2] mod index = 0;
  end),
  localIndices := rec(takes := ReturnTrue, law := {F, G} -> LocalSchurIndices(LastCharacter(G), F)),
  hasse := rec(takes := IsCyclotomicCollection, law := function(F, G)
    local A;
    A := AsQuaternionAlgebra(LastCharacter(G), F);
    return HasseInvariants(A) = HasseInvariants(LastCharacter(G), F) and IsDivisionRing(A) = (SchurIndex(A) = 2);
  end),
  classical := rec(takes := IsCyclotomicCollection, law := function(F, G)
    local chi;
    chi := LastCharacter(G);
    return Filtered([[2, LocalIndexAtTwoByCharacter(F, G, chi)], [3, LocalIndexAtOddPByCharacter(F, G, chi, 3)],
                     [5, LocalIndexAtPByBrauerCharacter(F, G, chi, 5)],
                     [infinity, LocalIndexAtInftyByCharacter(F, G, chi)]], pair -> pair[2] > 1)
           = LocalSchurIndices(chi, F);
  end),
  text := rec(takes := ReturnTrue, law := WedderburnDecompositionString),
  lists := rec(takes := ReturnTrue, law := function(F, G)
    local entries;
    entries := WedderburnDecompositionWithDivAlgParts(F, G);
    return List(WedderburnDecompositionInfo(GroupRing(F, G)), CyclotomicAlgebraWithDivAlgPart) = entries
           and Length(GaloisRepsOfCharacters(F, G)) = Length(entries) and IsIsomorphicGroupAlgebra(F, G, G)
           and CyclotomicAlgebraWithDivAlgPart(SimpleAlgebraByCharacterInfo(GroupRing(F, G), LastCharacter(G)))
               in entries;
  end),
  algebras := rec(takes := ReturnTrue, law := {F, G} ->
    ForAll([WedderburnDecomposition, WedderburnDecompositionAsSCAlgebras],
           decompose -> Sum(decompose(GroupRing(F, G)), A -> DimensionOver(F, A)) = Size(G))
    and SchurIndex(SimpleAlgebraByCharacter(GroupRing(F, G), LastCharacter(G))) = SchurIndex(LastCharacter(G), F)),
  central := rec(takes := ReturnTrue, law := function(F, G)
    local FG, list;
    FG := GroupRing(F, G);
    list := PrimitiveCentralIdempotentsByCharacterTable(FG);
    return IsCompleteSetOfPCIs(FG, list) and ForAll(
      [PrimitiveCentralIdempotentsBySP, PrimitiveCentralIdempotentsByStrongSP, PrimitiveCentralIdempotentsByESSP],
      find -> find(FG) = list);
  end),
  primitive := rec(takes := IsAbelianOrFinite, law := function(F, G)
    local FG, list;
    FG := GroupRing(F, G);
    list := PrimitiveOrthogonalIdempotents(FG);
    return Length(list) = MatrixSizeSum(FG) and IsCompleteSetOfOrthogonalIdempotents(FG, list);
  end),
  units := rec(takes := IsAbelianOrFinite, law := function(F, G)
    local e;
    e := MatrixUnits(GroupRing(F, G), LastCharacter(G));
    return e[1][Length(e)] * e[Length(e)][1] = e[1][1] and not IsZero(e[1][1]);
  end),
  # The traces over a finite field are residues. An algebraic extension has no convention for irrational ones.
  modules := rec(takes := IsAbelianOrFinite, law := function(F, G)
    local psi, rho, agrees;
    psi := Last(IrreducibleCharactersOverField(G, F));
    rho := IrreducibleRepresentationOverField(psi, F);
    agrees := function(trace, value)
      if Characteristic(F) = 0 then
        return Representations@SchurIndices.ToCopy(F, trace) = value;
      elif IsRat(value) then
        return trace = value * One(F);
      fi;
      return trace in F and (not IsFFE(trace) or trace = FrobeniusCharacterValue(value, Characteristic(F)));
    end;
    return not false in ListN(ConjugacyClasses(UnderlyingCharacterTable(psi)), psi,
                              {C, value} -> agrees(TraceMat(Representative(C) ^ rho), value));
  end),
  codes := rec(takes := IsFinite, law := function(F, G)
    local FG;
    FG := GroupRing(F, G);
    return Length(GeneratorMatrixByLeftIdeal(F, G, AsSet(G),
                  LeftIdealByGenerators(FG, [One(FG) - AverageSum(FG, G)]))) = Size(G) - 1;
  end));

# The same, for functions that take no field.
GroupLaws := rec(
  pairs := G -> ForAll(StrongShodaPairs(G), pair -> IsStrongShodaPair(G, pair[1], pair[2])
                       and IsShodaPair(G, pair[1], pair[2]) and IsBool(IsTwistingTrivial(G, pair[1], pair[2])))
                and IsStronglyMonomial(G) and IsNormallyMonomial(G),
  components := G -> SortedList(List(ExtremelyStrongShodaPairs(G), pair ->
    LocalSchurIndices(SimpleAlgebraByStrongSPNC(GroupRing(Rationals, G), pair[1], pair[2])))),
  defect := G -> [DefectOfCharacterAtP(G, LastCharacter(G), 2), IsDyadicSchurGroup(G),
                  Size(Representative(DefectGroupsOfPBlock(G, LastCharacter(G), 2))),
                  Length(PossibleDefectGroups(G, LastCharacter(G), 2))],
  classes := G -> Size(DefectGroupOfConjugacyClassAtP(G, 1, 2)),
  splitting := G -> MinimalSplittingField(LastCharacter(G)));

# What a law gives for each form of the group: a value, or the message of an error.
Outcomes := {groups, law} -> List(Set(RecNames(groups)), function(form)
  local outcome;
  outcome := rec(form := form, value := fail);
  outcome.message := ErrorMessage(function() outcome.value := law(groups.(form)); end);
  return outcome;
end);

KindOfField := function(F)
  if IsFinite(F) then
    return "finite";
  elif IsIdenticalObj(F, Rationals) then
    return "rational";
  elif IsCyclotomicCollection(F) then
    return "abelian";
  elif IsAbelianOrFinite(F) then
    return "abelianTower";
  fi;
  return "number";
end;

# For each kind of field, the functions that may refuse it.
RightlyRefused := CallFuncList(function()
  local finite, rational, abelian, number, cyclotomicOrFinite, abelianOrFinite;
  finite := ["CodeByLeftIdeal", "CodeWordByGroupRingElement", "GeneratorMatrixByLeftIdeal",
    "PrimitiveIdempotentsByStrongSP", "PrimitiveIdempotentsNilpotent", "PrimitiveIdempotentsTrivialTwisting"];
  rational := ["SimpleAlgebraByStrongSP", "SimpleAlgebraByStrongSPNC", "SimpleAlgebraByStrongSPInfo",
    "SimpleAlgebraByStrongSPInfoNC"];
  number := ["AsQuaternionAlgebra", "BasisOfMaximalOrder", "InvariantHermitianForm"];
  abelian := ["PSplitSubextension", "RamificationIndexAtP", "ResidueDegreeAtP", "SplittingDegreeAtP",
    "HasseInvariantLabels", "ConvertCyclicCyclotomicAlgToCyclicAlg", "RootOfDimensionOfCyclotomicAlgebra",
    "GlobalSplittingOfCyclotomicAlgebra", "ReducingCyclotomicAlgebra", "DefiningGroupOfCyclotomicAlgebra",
    "DefiningCharacterOfCyclotomicAlgebra", "DefiningGroupAndCharacterOfCyclotAlg", "LocalIndexAtInfty",
    "LocalIndicesOfCyclicCyclotomicAlgebra", "LocalIndexAtTwo", "LocalIndexAtOddP", "CyclotomicAlgebraAsSCAlgebra",
    "DecomposeCyclotomicAlgebra", "LocalIndexAtInftyByCharacter", "LocalIndexAtTwoByCharacter",
    "LocalIndexAtOddPByCharacter", "LocalIndexAtPByBrauerCharacter", "FinFieldExt"];
  cyclotomicOrFinite := ["AsQuaternionAlgebra", "HasseInvariants", "DecompositionOverField", "IsIrreducibleOverField",
    "RepresentationOverField", "IntertwinersOverField", "InvariantHermitianForm"];
  abelianOrFinite := ["ComponentHomomorphism", "MatrixUnits", "IsomorphismOntoMatrices", "IrreducibleCharactersOverField",
    "IrreducibleRepresentationOverField", "IrreducibleRepresentationsOverField", "PrimitiveOrthogonalIdempotents"];
  return rec(rational := finite, abelian := Union(finite, rational), finite := Union(number, abelian),
             abelianTower := Union(finite, rational, abelian, cyclotomicOrFinite),
             number := Union(finite, rational, abelian, cyclotomicOrFinite, abelianOrFinite));
end, []);

# Whether a message blames the field, or says that the words of a code are too many to list.
IsRightRefusal := {F, names, message} -> ForAny(["field", "characteristic 0"], x -> PositionSublist(message, x) <> fail)
  and IsRefusal(message) and IsSubset(RightlyRefused.(KindOfField(F)), names)
  or names = ["CodeByLeftIdeal"] and PositionSublist(message, "words of length") <> fail;

# rec(calls, faults) for one field. A fault is [names, form of the group, message].
CallFaults := function(F, groups)
  local result, isDone, form, case, entry, name, arguments;
  result := rec(calls := 0, faults := []);
  isDone := function(names, work)
    local message;
    message := ErrorMessage(function() CALL_WITH_STREAM(OutputTextString("", false), CallFuncListWrap, [work, []]); end);
    if message <> "" and not IsRightRefusal(F, names, message) then
      Add(result.faults, [names, form, message]);
    fi;
    return message = "";
  end;
  for form in Set(RecNames(groups)) do
    case := rec(F := F, G := groups.(form), chi := LastCharacter(groups.(form)));
    for entry in SampleCalls do
      # The package may refuse the field already while it makes an argument.
      if isDone([], function() arguments := entry[2](case); end) then
        for name in Difference(entry[1], ["UseWedderga"]) do
          result.calls := result.calls + 1;
          isDone([name], function() CallFuncListWrap(ValueGlobal(name), arguments); end);
        od;
      fi;
    od;
  od;
  return result;
end;

# The outcomes that break a law, over a field or, for fail, with none. A field that a function does not take must be
# named as the cause. Each law gets new groups, which know nothing yet.
LawFaults := function(F, parameters)
  local faults, check, name;
  faults := [];
  check := function(label, law, isTaken)
    local outcomes, isRight;
    outcomes := Outcomes(CallFuncList(CrossingGroups, parameters), law);
    isRight := outcome -> outcome.message = "" and outcome.value <> false and outcome.value = outcomes[1].value;
    if not isTaken then
      isRight := outcome -> ForAny(["<F> must be", "<FG> must be"], x -> PositionSublist(outcome.message, x) <> fail);
    fi;
    Append(faults, List(Filtered(outcomes, outcome -> not isRight(outcome)), outcome -> [label, outcome]));
  end;
  if F = fail then
    Perform(Set(RecNames(GroupLaws)), function(name) check(name, GroupLaws.(name), true); end);
  else
    for name in Set(RecNames(CrossingLaws)) do
      check(name, G -> CrossingLaws.(name).law(F, G), CrossingLaws.(name).takes(F));
    od;
  fi;
  return faults;
end;
