# The kinds of pair, by the kernel's numbers. Each implies those before it.
Idempotents@.shoda := rec(number := 1, groups := "monomial");
Idempotents@.strong := rec(number := 2, groups := "strongly monomial");
Idempotents@.extremelyStrong := rec(number := 3, groups := "normally monomial");

Idempotents@.NoteIfIncomplete := function(kind, found, components)
  if found < components then
    Common@.Note(1, "the list is not complete (", found, " of ", components, "): the group is not ",
                 kind.groups);
  fi;
end;

InstallMethod(KnownShodaPairs@, [IsGroup], G -> []);

# rec(pairs, components), with one pair for each rational component that has one of the kind.
Idempotents@.FindPairs := function(G, kind)
  local found, generators, elements, subgroup;
  found := Kernel@.ShodaPairs(Idempotents@.GroupData(G, []), kind.number);
  generators := List(Common@.Generators(TabulableImage@(G).group), TabulableImage@(G).preimage);
  elements := List(found.words, word -> Product(word, power -> generators[power[1]] ^ power[2]));
  subgroup := function(positions, index)
    local H;
    if index = 1 then
      return G;
    fi;
    H := SubgroupNC(G, elements{positions});
    SetSize(H, Size(G) / index);
    return H;
  end;
  StableSortBy(found.pairs, pair -> [pair.index, pair.order]);
  return Immutable(rec(components := found.components, pairs := List(found.pairs,
    pair -> [subgroup(pair.subgroup, pair.index), subgroup(pair.kernel, pair.index * pair.order)])));
end;

Idempotents@.KnownPairs := function(G, kind)
  if not IsBound(KnownShodaPairs@(G)[kind.number]) then
    KnownShodaPairs@(G)[kind.number] := Idempotents@.FindPairs(G, kind);
  fi;
  return KnownShodaPairs@(G)[kind.number];
end;

Idempotents@.Pairs := function(G, kind)
  local known;
  Common@.CheckGroup(G);
  known := Idempotents@.KnownPairs(G, kind);
  Idempotents@.NoteIfIncomplete(kind, Length(known.pairs), known.components);
  return known.pairs;
end;

SchurIndices.StrongShodaPairs := G -> Idempotents@.Pairs(G, Idempotents@.strong);
SchurIndices.ExtremelyStrongShodaPairs := G -> Idempotents@.Pairs(G, Idempotents@.extremelyStrong);

# A monomial group is solvable (Taketa). `suffices` tests a condition that needs no search.
Idempotents@.HasAllPairs := function(G, kind, suffices)
  local H, known;
  Common@.CheckGroup(G);
  H := TabulableImage@(G).group;
  if not IsSolvableGroup(H) then
    return false;
  elif suffices(H) then
    return true;
  fi;
  known := Idempotents@.KnownPairs(G, kind);
  return Length(known.pairs) = known.components;
end;

SchurIndices.IsStronglyMonomial := G ->
  Idempotents@.HasAllPairs(G, Idempotents@.strong, H -> IsAbelian(SupersolvableResiduum(H)));

SchurIndices.IsNormallyMonomial := G ->
  Idempotents@.HasAllPairs(G, Idempotents@.extremelyStrong, H -> IsAbelian(DerivedSubgroup(H)));

# rec(kind, isCyclic) or, for a strong pair, rec(kind, degree, algebra, hasComplement).
Idempotents@.ExaminePair := function(G, H, K)
  local top, kernel;
  Common@.CheckGroup(G);
  if not ForAll([H, K], U -> IsGroup(U) and IsIdenticalObj(FamilyObj(U), FamilyObj(G))
                             and IsSubset(G, U)) then
    ErrorNoReturn("<H> and <K> must be subgroups of <G>");
  fi;
  top := GeneratorsOfGroup(H);
  kernel := GeneratorsOfGroup(K);
  return Kernel@.ExaminePair(Idempotents@.GroupData(G, Concatenation(top, kernel)), [1 .. Length(top)],
                             Length(top) + [1 .. Length(kernel)]);
end;

Idempotents@.PairTest := kind -> {G, H, K} -> Idempotents@.ExaminePair(G, H, K).kind >= kind.number;

SchurIndices.IsShodaPair := Idempotents@.PairTest(Idempotents@.shoda);
SchurIndices.IsStrongShodaPair := Idempotents@.PairTest(Idempotents@.strong);
SchurIndices.IsExtremelyStrongShodaPair := Idempotents@.PairTest(Idempotents@.extremelyStrong);

Idempotents@.StrongPair := function(G, H, K)
  local pair, start;
  pair := Idempotents@.ExaminePair(G, H, K);
  start := "(<H>, <K>) must be a strong Shoda pair of <G>, and ";
  if pair.kind >= Idempotents@.strong.number then
    return pair;
  elif not pair.isCyclic then
    ErrorNoReturn(start, "<K> is not a normal subgroup of <H> with a cyclic quotient");
  elif pair.kind < Idempotents@.shoda.number then
    ErrorNoReturn(start, "the character that it induces is reducible");
  fi;
  ErrorNoReturn(start, "is a Shoda pair that is not strong");
end;

SchurIndices.IsTwistingTrivial := {G, H, K} -> Idempotents@.StrongPair(G, H, K).hasComplement;
