# Closure: each kind of object that a public function returns goes to each function that takes that kind.
# To cover a new function, add a row to ClosureSources or to ClosureUses.
ReadPackage("SchurIndices", "tst/helpers.g");
ReadPackage("SchurIndices", "tst/modules.g");

# A case is rec(F, G, FG, chi). Each source makes, from a case, an object x of some kinds. It stands for
# the component of chi over F, so it has the local indices of that. Fail means that the case has none.
IfQuaternion := make -> function(case)
  if SchurIndex(case.chi, case.F) > 2 then
    return fail;
  fi;
  return make(AsQuaternionAlgebra(case.chi, case.F));
end;

ListOfCase := case -> SimpleAlgebraByCharacterInfo(case.FG, case.chi);

# The entry of a decomposition that has the centre, the degree and the local indices of the case.
EntryOf := decompose -> case -> decompose(case.FG)[Position(WedderburnDecompositionWithDivAlgParts(case.FG),
                                                            CyclotomicAlgebraWithDivAlgPart(ListOfCase(case)))];

ClosureSources := [
  [["character", "class"], case -> case.chi],
  [["character", "class"], case -> First(IrreducibleCharactersOverField(case.G, case.F),
                                         psi -> ScalarProduct(psi, case.chi) > 0)],
  [["class"], case -> DefiningGroupAndCharacterOfCyclotAlg(ListOfCase(case))[2]],
  [["list", "class"], ListOfCase],
  [["list", "class"], EntryOf(WedderburnDecompositionInfo)],
  [["list", "class"], case -> GlobalSplittingOfCyclotomicAlgebra(ListOfCase(case))],
  [["indices"], EntryOf(WedderburnDecompositionWithDivAlgParts)],
  [["class"], case -> DecomposeCyclotomicAlgebra(ListOfCase(case))],
  [["algebra", "class"], EntryOf(WedderburnDecomposition)],
  [["algebra", "class"], case -> SimpleAlgebraByCharacter(case.FG, case.chi)],
  [["algebra", "class"], case -> SimpleComponentByCharacterAsSCAlgebra(case.F, case.G, case.chi)],
  [["algebra", "class"], case -> CyclotomicAlgebraAsSCAlgebra(ListOfCase(case))],
  [["algebra", "quaternion", "class"], IfQuaternion(IdFunc)],
  [["quadratic", "class"], IfQuaternion(ConvertQuaternionAlgToQuadraticAlg)],
  [["algebra", "quaternion", "class"],
   IfQuaternion(A -> ConvertQuadraticAlgToQuaternionAlg(ConvertQuaternionAlgToQuadraticAlg(A)))]];

RandomMember := function(source, A)
  if IsCyclotomicCollection(A) then
    return RandomScalar(source, A);
  fi;
  return Sum(Basis(A), b -> RandomMember(source, LeftActingDomain(A)) * b);
end;

HasIndicesOf := {x, case} -> LocalSchurIndices(x, case.F) = LocalSchurIndices(case.chi, case.F);

# For each kind, laws that get an object and its case.
ClosureUses := rec(
  indices := [HasIndicesOf, {x, case} -> SchurIndex(x, case.F) = SchurIndex(case.chi, case.F)],
  class := [
    HasIndicesOf,
    {x, case} -> SchurIndex(x, case.F) = SchurIndex(case.chi, case.F),
    {x, case} -> List(HasseInvariants(x, case.F), pair -> SortedList(pair[2]))
                 = List(HasseInvariants(case.chi, case.F), pair -> SortedList(pair[2])),
    {x, case} -> IsClassFunction(x) or IsBrauerEquivalent(x, x),
    {x, case} -> SchurIndex(x, case.F) > 2 or HasIndicesOf(AsQuaternionAlgebra(x, case.F), case),
    {x, case} -> IsClassFunction(x) or SchurIndex(x, MinimalSplittingField(case.chi)) = 1],
  character := [
    {x, case} -> SchurIndexByCharacter(case.F, case.G, x) = SchurIndex(case.chi, case.F),
    {x, case} -> SchurIndexBounds(x, case.F) = SchurIndexBounds(case.chi, case.F),
    {x, case} -> HasIndicesOf(SimpleAlgebraByCharacter(case.FG, x), case),
    {x, case} -> HasIndicesOf(SimpleComponentByCharacterAsSCAlgebra(case.F, case.G, x), case),
    {x, case} -> [2, LocalIndexAtTwoByCharacter(case.F, case.G, x)]
                 in Concatenation([[2, 1]], LocalSchurIndices(case.chi, case.F)),
    {x, case} -> Length(MatrixUnits(case.FG, x)) = case.chi[1] / SchurIndex(case.chi, case.F),
    {x, case} -> Sum(PrimitiveOrthogonalIdempotents(case.FG, x))
                 = CallFuncList(map -> PreImagesRepresentative(map, One(Range(map))),
                                [ComponentHomomorphism(case.FG, x)]),
    {x, case} -> CallFuncList(rho -> IsIrreducibleOverField(rho, case.F)
      and Length(IntertwinersOverField(rho, RepresentationOverField(rho, case.F).representation, case.F))
          = Norm(DecompositionOverField(rho, case.F).constituents[1].character),
      [IrreducibleRepresentationOverField(x, case.F)]),
    {x, case} -> Length(One(case.G) ^ IrreducibleRepresentationOverField(x, case.F))
                 = SchurIndex(case.chi, case.F) * GaloisSumOver(case.F, case.chi)[1]],
  list := [
    {x, case} -> LocalIndicesOfCyclotomicAlgebra(x) = LocalSchurIndices(case.chi, case.F),
    {x, case} -> RootOfDimensionOfCyclotomicAlgebra(x) = case.chi[1],
    {x, case} -> ForAll([CyclotomicAlgebraWithDivAlgPart, GlobalSplittingOfCyclotomicAlgebra,
                         DecomposeCyclotomicAlgebra, CyclotomicAlgebraAsSCAlgebra], f -> HasIndicesOf(f(x), case)),
    {x, case} -> Length(x) <> 4 or IsBrauerEquivalent(x,
      ConvertCyclicAlgToCyclicCyclotomicAlg(ConvertCyclicCyclotomicAlgToCyclicAlg(x)))],
  quadratic := [{x, case} -> IsBrauerEquivalent(x, ConvertQuadraticAlgToQuaternionAlg(x))],
  quaternion := [
    {x, case} -> LocalIndicesOfRationalQuaternionAlgebra(x) = LocalSchurIndices(case.chi, case.F),
    {x, case} -> IsRationalQuaternionAlgebraADivisionRing(x) = IsDivisionRing(x)],
  algebra := [
    {x, case} -> IsQuaternionCollection(x) or IsDivisionRing(x) = (SchurIndex(x) = case.chi[1]),
    function(x, case)
      local y;
      y := RandomMember(case.source, x);
      return y in x and (Inverse(y) = fail and not IsDivisionRing(x) or y * y ^ -1 = One(x) and y ^ -1 in x);
    end]);

# The laws that fail for a character over a field, each as [source, kind, number, message].
ClosureFaults := function(F, chi)
  local case, faults, i, x, kind, j, holds, message;
  case := rec(F := F, G := UnderlyingGroup(chi), FG := GroupRing(F, UnderlyingGroup(chi)), chi := chi,
              source := RandomSource(IsMersenneTwister, 19));
  faults := [];
  for i in [1 .. Length(ClosureSources)] do
    x := ClosureSources[i][2](case);
    for kind in Filtered(ClosureSources[i][1], kind -> not IsBool(x)) do
      for j in [1 .. Length(ClosureUses.(kind))] do
        holds := false;
        message := ErrorMessage(function() holds := ClosureUses.(kind)[j](x, case); end);
        if not holds then
          Add(faults, [i, kind, j, message]);
        fi;
      od;
    od;
  od;
  return faults;
end;
