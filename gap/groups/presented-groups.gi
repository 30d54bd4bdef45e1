# Finitely presented groups: whether they are finite, and the cheapest way to permutations.

# The action of the generators on the cosets of a subgroup, or fail past so many cosets.
Groups@.CosetAction := function(G, words, cosets)
  local table;
  table := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G), RelatorsOfFpGroup(G), words
                                     : max := cosets, silent);
  if table = fail then
    return fail;
  fi;
  return table{[1, 3 .. Length(table) - 1]};
end;

# The action of G on the disjoint union of some sets of cosets. It is a model only if it is faithful.
Groups@.ModelByCosets := function(G, actions)
  local images, degree, action, H, back;
  images := List(GeneratorsOfGroup(G), x -> []);
  degree := 0;
  for action in actions do
    images := ListN(images, action, {known, more} -> Concatenation(known, more + degree));
    degree := Length(images[1]);
  od;
  images := List(images, PermList);
  H := GroupWithGenerators(images, ());
  back := fail;
  return rec(
    group := H,
    image := x -> MappedWord(UnderlyingElement(x), FreeGeneratorsOfFpGroup(G), images),
    preimage := function(x)
      if back = fail then
        back := GroupHomomorphismByImagesNC(H, G, images, GeneratorsOfGroup(G));
      fi;
      return ImagesRepresentative(back, x);
    end);
end;

# A multiple of the order of the i-th generator that the relators show, or 0.
Groups@.OrderBound := function(G, i)
  local powers;
  powers := Filtered(RelatorsOfFpGroup(G),
                     word -> NumberSyllables(word) = 1 and GeneratorSyllable(word, 1) = i);
  return Gcd(Concatenation([0], List(powers, word -> AbsInt(ExponentSyllable(word, 1)))));
end;

# A model, or fail. The cyclic subgroup of a generator has few cosets, and they give a multiple of |G|. A
# quotient of that order is G itself: the action on those cosets is tried, and then a solvable quotient.
Groups@.ModelByCyclicSubgroups := function(G, cosets)
  local numbers, orders, multiple, actions, i, action, model, quotient;
  numbers := [1 .. Length(GeneratorsOfGroup(G))];
  orders := List(numbers, i -> Groups@.OrderBound(G, i));
  SortBy(numbers, i -> -orders[i]);
  multiple := 0;
  if HasSize(G) then
    multiple := Size(G);
  fi;
  actions := [];
  for i in numbers do
    action := Groups@.CosetAction(G, [FreeGeneratorsOfFpGroup(G)[i]], cosets);
    if action = fail then
      continue;
    fi;
    Add(actions, action);
    multiple := Gcd(multiple, orders[i] * Length(action[1]));
    model := Groups@.ModelByCosets(G, actions);
    # A chain by random elements may be too short, but never too long.
    if multiple > 0
        and SizeStabChain(StabChain(model.group, rec(limit := multiple, random := 1))) = multiple then
      return model;
    fi;
  od;
  if multiple > 1 then
    quotient := EpimorphismSolvableQuotient(G, multiple);
    if Size(Range(quotient)) = multiple then
      return Groups@.Model(quotient, Range(quotient));
    fi;
  fi;
  return fail;
end;

Groups@.RegularModel := function(G, cosets)
  local action, model;
  action := Groups@.CosetAction(G, [], cosets);
  if action = fail then
    return fail;
  fi;
  model := Groups@.ModelByCosets(G, [action]);
  SetSize(model.group, Length(action[1]));
  StabChain(model.group, rec(knownBase := [1], size := Length(action[1])));
  return model;
end;

# A model from enumerations that cost little if they fail, as they do for an infinite group; or fail.
Groups@.QuickModel := function(G)
  local model;
  if Length(GeneratorsOfGroup(G)) = 0 then
    return fail;
  fi;
  model := Groups@.RegularModel(G, Common@.crossovers.cosetsForRegularAction);
  if model = fail then
    model := Groups@.ModelByCyclicSubgroups(G, Common@.crossovers.cosetsOfCyclicSubgroup);
  fi;
  return model;
end;

# A model of a group that is known to be finite, or fail, which leaves the search for an action to GAP.
Groups@.PresentedModel := function(G)
  local model;
  if Length(GeneratorsOfGroup(G)) = 0 or Size(G) = 1 then
    return fail;
  fi;
  model := Groups@.QuickModel(G);
  if model = fail and Size(G) <= Common@.crossovers.tableForOneQuestion then
    model := Groups@.RegularModel(G, 8 * Common@.crossovers.tableForOneQuestion);
  fi;
  return model;
end;

# Finiteness is undecidable, so the coset enumeration is bounded. A subgroup of low index with an
# infinite abelian quotient settles most of the other cases at once.
Groups@.CheckFiniteFpGroup := function(G)
  local isInfinite, P, hasFewCosets, model;
  isInfinite := H -> 0 in AbelianInvariants(H);
  P := Image(IsomorphismFpGroup(G));
  hasFewCosets := most -> ForAny(FreeGeneratorsOfFpGroup(P), x -> Groups@.CosetAction(P, [x], most) <> fail);
  if isInfinite(P) then
    ErrorNoReturn("<G> must be a finite group, and is infinite");
  fi;
  model := Groups@.QuickModel(P);
  if IsEmpty(GeneratorsOfGroup(P)) then
    return true;
  elif model <> fail then
    SetSize(G, Size(model.group));
    if IsIdenticalObj(G, P) then
      SetTabulableImage@(G, model);
    fi;
  elif hasFewCosets(Common@.crossovers.cosetsOfCyclicSubgroup) then
    return true;
  elif Length(GeneratorsOfGroup(P)) <= 3 and ForAny(LowIndexSubgroupsFpGroup(P, 6), isInfinite) then
    ErrorNoReturn("<G> must be a finite group, and is infinite");
  elif not hasFewCosets(Common@.limits.cosets) then
    ErrorNoReturn("<G> must be a finite group, and no coset enumeration within 2^",
                  Log2Int(Common@.limits.cosets), " cosets shows that it is; if it is, call Size(<G>) first");
  fi;
  return true;
end;
