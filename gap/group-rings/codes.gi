# Left ideals of group algebras, as linear codes.

# The function that writes an element of the group algebra as a word, for an ordering of the group.
GroupRings@.WordWriter := function(F, S)
  local sorted, positions;
  if not Common@.IsFiniteField(F) then
    ErrorNoReturn("<F> must be a finite field");
  elif not (IsList(S) and IsCollection(S) and IsDuplicateFreeList(S)) then
    ErrorNoReturn("<S> must be a list of the elements of the group, each once");
  fi;
  sorted := Set(S);
  positions := List(S, g -> PositionSorted(sorted, g));
  return function(a)
    local word;
    if not (IsElementOfFreeMagmaRing(a) and GroupRings@.HasTermsLike(a, S[1])) then
      ErrorNoReturn("<a> must be an element of the group algebra of the group that <S> lists");
    fi;
    word := Algebras@.CoefficientsAt(sorted, a);
    if word = fail then
      ErrorNoReturn("<S> must list all elements of the group");
    elif not ForAll(Set(word), c -> c in F) then
      ErrorNoReturn("the coefficients must lie in <F>");
    fi;
    return word{positions};
  end;
end;

SchurIndices.CodeWordByGroupRingElement := {F, S, a} -> GroupRings@.WordWriter(F, S)(a);

# A basis of the least left G-code that contains the words.
GroupRings@.LeftCodeBasis := function(F, G, S, words)
  local sorted, positions, shifts;
  sorted := ShallowCopy(S);
  positions := [1 .. Length(S)];
  SortParallel(sorted, positions);
  shifts := List(GeneratorsOfGroup(G), g -> positions{List(S, x -> PositionSorted(sorted, g * x))});
  return Common@.Spin(List(words, word -> ImmutableVector(F, word)),
                      word -> List(shifts, shift -> ImmutableVector(F, word{shift})),
                      Common@.IndependenceTest(F));
end;

SchurIndices.GeneratorMatrixByLeftIdeal := function(F, G, S, I)
  local write, basis;
  Groups@.CheckGroup(G);
  write := GroupRings@.WordWriter(F, S);
  if not (IsIdenticalObj(FamilyObj(S), FamilyObj(G)) and Length(S) = Size(G) and IsSubset(G, S)) then
    ErrorNoReturn("<S> must be a list of the elements of <G>, each once");
  elif not (IsFreeLeftModule(I) and IsElementOfFreeMagmaRingCollection(I) and LeftActingDomain(I) = F) then
    ErrorNoReturn("<I> must be a left ideal of the group algebra of <G> over <F>");
  elif HasGeneratorsOfLeftIdeal(I) and HasLeftActingRingOfIdeal(I)
       and IsFreeMagmaRing(LeftActingRingOfIdeal(I)) and UnderlyingMagma(LeftActingRingOfIdeal(I)) = G then
    return GroupRings@.LeftCodeBasis(F, G, S, List(GeneratorsOfLeftIdeal(I), write));
  fi;
  basis := GroupRings@.LeftCodeBasis(F, G, S, List(Basis(I), write));
  if Length(basis) > Dimension(I) then
    ErrorNoReturn("<I> must be a left ideal, and is not closed under multiplication by <G>");
  fi;
  return basis;
end;

SchurIndices.CodeByLeftIdeal := function(F, G, S, I)
  local basis, words, row, i;
  basis := SchurIndices.GeneratorMatrixByLeftIdeal(F, G, S, I);
  if Size(F) ^ Length(basis) * Length(S) > Common@.limits.entries then
    ErrorNoReturn("the ", Size(F), "^", Length(basis), " words of length ", Length(S),
                  " are past the limit of ", Common@.limits.entries,
                  " entries; GeneratorMatrixByLeftIdeal gives a basis");
  fi;
  words := [ImmutableVector(F, ListWithIdenticalEntries(Length(S), Zero(F)))];
  for row in ListX(Common@.PrimeBasis(F), basis, \*) do
    for i in [1 .. (Characteristic(F) - 1) * Length(words)] do
      Add(words, words[i] + row);
    od;
  od;
  return Set(words);
end;
