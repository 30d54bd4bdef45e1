# Finding and testing Shoda pairs, by the kernel's search.

# The kinds of pair, by the kernel's numbers. Each implies those before it, and 0 asks for no pair.
GroupRings@.anyComponent := rec(number := 0);
GroupRings@.shoda := rec(number := 1, groups := "monomial");
GroupRings@.strong := rec(number := 2, groups := "strongly monomial");
GroupRings@.extremelyStrong := rec(number := 3, groups := "normally monomial");

GroupRings@.NoteIfIncomplete := function(kind, found, components)
  if found < components then
    Common@.Note(1, "the list is not complete (", found, " of ", components, "): the group is not ",
                 kind.groups);
  fi;
end;

InstallMethod(KnownShodaPairs@, [IsGroup], G -> []);

# rec(pairs, components), with one pair for each rational component that has one of the kind.
GroupRings@.FindPairs := function(G, kind)
  local found, generators, elements, subgroup;
  found := Kernel@.ShodaPairs(GroupRings@.GroupData(G, []), kind.number);
  generators := List(Groups@.Generators(TabulableImage@(G).group), TabulableImage@(G).preimage);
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

GroupRings@.KnownPairs := function(G, kind)
  if not IsBound(KnownShodaPairs@(G)[kind.number]) then
    KnownShodaPairs@(G)[kind.number] := GroupRings@.FindPairs(G, kind);
  fi;
  return KnownShodaPairs@(G)[kind.number];
end;

GroupRings@.Pairs := function(G, kind)
  local known;
  Groups@.CheckGroup(G);
  known := GroupRings@.KnownPairs(G, kind);
  GroupRings@.NoteIfIncomplete(kind, Length(known.pairs), known.components);
  return known.pairs;
end;

SchurIndices.StrongShodaPairs := G -> GroupRings@.Pairs(G, GroupRings@.strong);
SchurIndices.ExtremelyStrongShodaPairs := G -> GroupRings@.Pairs(G, GroupRings@.extremelyStrong);

# A monomial group is solvable (Taketa). `suffices` tests a condition that needs no search.
GroupRings@.HasAllPairs := function(G, kind, suffices)
  local H, known;
  Groups@.CheckGroup(G);
  H := TabulableImage@(G).group;
  if not IsSolvableGroup(H) then
    return false;
  elif suffices(H) then
    return true;
  fi;
  known := GroupRings@.KnownPairs(G, kind);
  return Length(known.pairs) = known.components;
end;

SchurIndices.IsStronglyMonomial := G ->
  GroupRings@.HasAllPairs(G, GroupRings@.strong, H -> IsAbelian(SupersolvableResiduum(H)));

SchurIndices.IsNormallyMonomial := G ->
  GroupRings@.HasAllPairs(G, GroupRings@.extremelyStrong, H -> IsAbelian(DerivedSubgroup(H)));

# rec(kind, isCyclic) or, for a strong pair, rec(kind, degree, algebra, hasComplement).
GroupRings@.ExaminePair := function(G, H, K)
  local subgroup, kernel;
  Groups@.CheckGroup(G);
  if not ForAll([H, K], U -> IsGroup(U) and IsIdenticalObj(FamilyObj(U), FamilyObj(G))
                             and IsSubset(G, U)) then
    ErrorNoReturn("<H> and <K> must be subgroups of <G>");
  fi;
  subgroup := GeneratorsOfGroup(H);
  kernel := GeneratorsOfGroup(K);
  return Kernel@.ExaminePair(GroupRings@.GroupData(G, Concatenation(subgroup, kernel)),
                             [1 .. Length(subgroup)], Length(subgroup) + [1 .. Length(kernel)]);
end;

GroupRings@.PairTest := kind -> {G, H, K} -> GroupRings@.ExaminePair(G, H, K).kind >= kind.number;

SchurIndices.IsShodaPair := GroupRings@.PairTest(GroupRings@.shoda);
SchurIndices.IsStrongShodaPair := GroupRings@.PairTest(GroupRings@.strong);
SchurIndices.IsExtremelyStrongShodaPair := GroupRings@.PairTest(GroupRings@.extremelyStrong);

GroupRings@.StrongPair := function(G, H, K)
  local pair, start;
  pair := GroupRings@.ExaminePair(G, H, K);
  start := "(<H>, <K>) must be a strong Shoda pair of <G>, and ";
  if pair.kind >= GroupRings@.strong.number then
    return pair;
  elif not pair.isCyclic then
    ErrorNoReturn(start, "<K> is not a normal subgroup of <H> with a cyclic quotient");
  elif pair.kind < GroupRings@.shoda.number then
    ErrorNoReturn(start, "the character that it induces is reducible");
  fi;
  ErrorNoReturn(start, "is a Shoda pair that is not strong");
end;

SchurIndices.IsTwistingTrivial := {G, H, K} -> GroupRings@.StrongPair(G, H, K).hasComplement;
