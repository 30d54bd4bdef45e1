PermutationMatrices := function(G, points, action)
  local matrices;
  matrices := List(GeneratorsOfGroup(G), x -> PermutationMat(Permutation(x, points, action), Length(points)));
  return GroupHomomorphismByImagesNC(G, Group(matrices), GeneratorsOfGroup(G), matrices);
end;

RegularMatrices := G -> PermutationMatrices(G, AsSSortedList(G), OnRight);
TensorSquare := G -> PermutationMatrices(G, Tuples(MovedPoints(G), 2), OnTuples);

besidePeer := ["RegularMatrices(SmallGroup(24, 3))", "RegularMatrices(AlternatingGroup(5))",
               "RegularMatrices(SmallGroup(63, 1))", "TensorSquare(AlternatingGroup(5))",
               "TensorSquare(SymmetricGroup(6))", "TensorSquare(PSL(2, 7))"];

# The module, with the characters of its group known.
WithCharacters := function(text)
  local rho;
  rho := EvalString(text);
  if IsGroup(rho) then
    Irr(rho);
  else
    Irr(Source(rho));
  fi;
  return rho;
end;

jobs.split := {} -> List(besidePeer, text -> [text, MeanTime(5, {} -> WithCharacters(text),
  rho -> ValueGlobal("DecompositionOverField")(rho, CF(Exponent(Source(rho)))))]);

jobs.repndecomp := function()
  LoadPackage("RepnDecomp");
  return List(besidePeer, text -> MeanTime(1, {} -> WithCharacters(text),
                                           ValueGlobal("BlockDiagonalBasisOfRepresentation")));
end;

jobs.unit := {} -> MeanTime(1, {} -> GroupRing(Rationals, Sp(6, 3)), Decompose);

OnSubsets := {G, k} -> ActionHomomorphism(G, Combinations(MovedPoints(G), k), OnSets);
OnAllTuples := {G, k} -> ActionHomomorphism(G, Tuples(MovedPoints(G), k), OnTuples);

# The slowest of the small modules of large groups, and of the maximal finite groups in each of three tasks.
jobs.large := function()
  local source, split, groups;
  Read("tst/splitting.g");
  Read("tst/large-group-modules.g");
  source := RandomSource(IsMersenneTwister, 1);
  split := ValueGlobal("DecompositionOverField");
  groups := EveryNth(Int(GAPInfo.SystemEnvironment.STEP),
                     ListX([1 .. 31], n -> [1 .. ImfNumberQQClasses(n)], ValueGlobal("FreshImf")));
  return List(Concatenation([List(ValueGlobal("modulesOfLargeGroups"), row -> MeanTime(1, row[2], split)),
    List(groups, G -> Microseconds(function()
      ValueGlobal("IsIrreducibleOverField")(G);
      ValueGlobal("InvariantHermitianForm")(G);
    end))], List([2, 3], k -> List(groups, G ->
      MeanTime(1, {} -> ValueGlobal("MixedCopies")(source, GeneratorsOfGroup(G), k), split)))), Maximum);
end;

# [module, dimension, time, largest entry of the basis]
jobs.rational := function(number)
  local text, rho, basis, time;
  text := ["RegularMatrices(SL(2, 7))", "OnAllTuples(SymmetricGroup(8), 3)", "OnSubsets(MathieuGroup(24), 3)",
           "OnSubsets(SymmetricGroup(9), 3)", "OnSubsets(SymmetricGroup(12), 3)", "OnSubsets(SymmetricGroup(15), 3)",
           "OnSubsets(SymmetricGroup(19), 3)"][number];
  rho := EvalString(text);
  time := Microseconds(function() basis := ValueGlobal("DecompositionOverField")(rho).basis; end);
  return [text, Length(basis), time, Maximum(List(Union(List(basis, Set)), AbsInt))];
end;
