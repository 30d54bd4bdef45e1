# Finitely presented groups: whether they are finite, and the cheapest way to permutations.

# The kernel's method is the faster one, but defines more cosets than GAP's, which is therefore tried next.
Groups@.EnumerateCosets := function(generators, relators, words, cosets)
  local action, table;
  action := Kernel@.CosetAction(Length(generators), List(relators, LetterRepAssocWord),
                                List(words, LetterRepAssocWord), 4 * cosets);
  if action = fail then
    table := CosetTableFromGensAndRels(generators, relators, words : max := cosets, silent);
    if table <> fail then
      return table{[1, 3 .. Length(table) - 1]};
    fi;
  elif Length(action[1]) <= cosets then
    return action;
  fi;
  return fail;
end;

# The action of the generators on the cosets of a subgroup, or fail past so many cosets. Long powers make an
# enumeration slow. So it first does without those of the subgroup's generators, and checks them afterwards.
Groups@.CosetAction := function(G, words, cosets)
  local generators, relators, isLong, action;
  generators := FreeGeneratorsOfFpGroup(G);
  relators := RelatorsOfFpGroup(G);
  isLong := word -> NumberSyllables(word) = 1 and Length(word) > Common@.crossovers.longRelator
                    and generators[GeneratorSyllable(word, 1)] in words;
  if ForAny(relators, isLong) then
    action := Groups@.EnumerateCosets(generators, Filtered(relators, word -> not isLong(word)), words, cosets);
    if action <> fail and ForAll(Filtered(relators, isLong),
                                 word -> IsOne(MappedWord(word, generators, List(action, PermList)))) then
      return action;
    fi;
  fi;
  return Groups@.EnumerateCosets(generators, relators, words, cosets);
end;

# The action of G on the disjoint union of some sets of cosets. It is a model only if it is faithful.
Groups@.ModelByCosets := function(G, actions)
  local images, degree, action;
  images := List(GeneratorsOfGroup(G), x -> []);
  degree := 0;
  for action in actions do
    images := ListN(images, action, {known, more} -> Concatenation(known, more + degree));
    degree := Length(images[1]);
  od;
  images := List(images, PermList);
  return Groups@.ModelByImages(G, GroupWithGenerators(images, ()),
                               x -> MappedWord(UnderlyingElement(x), FreeGeneratorsOfFpGroup(G), images));
end;

# The group that some of the generators and their own relators present. It maps onto their subgroup of G.
Groups@.OwnPresentation := function(G, numbers)
  local F, images, isOwn;
  F := FreeGroup(Length(numbers));
  images := List(FreeGeneratorsOfFpGroup(G), x -> One(F));
  images{numbers} := GeneratorsOfGroup(F);
  isOwn := word -> ForAll([1 .. NumberSyllables(word)], i -> GeneratorSyllable(word, i) in numbers);
  return F / List(Filtered(RelatorsOfFpGroup(G), isOwn),
                  word -> MappedWord(word, FreeGeneratorsOfFpGroup(G), images));
end;

# A function that gives a multiple of the order of the subgroup on some generators, or 0: an index in their
# own presentation, times such a multiple for one generator less. It gives up after a few failures.
Groups@.OrderBounds := function(G, cosets)
  local known, failures, bound, search;
  known := NewDictionary([], true);
  failures := 0;
  search := function(numbers)
    local P, invariants, most, i, action;
    P := Groups@.OwnPresentation(G, numbers);
    invariants := AbelianInvariants(P);
    if Length(numbers) = 1 or 0 in invariants then
      return Product(invariants);
    fi;
    for most in Set([Minimum(cosets, Common@.crossovers.cosetsForRegularAction), cosets]) do
      for i in Reversed([1 .. Length(numbers)]) do
        if failures > 16 * cosets then
          return 0;
        fi;
        action := Groups@.CosetAction(P,
          Difference(FreeGeneratorsOfFpGroup(P), [FreeGeneratorsOfFpGroup(P)[i]]), most);
        if action = fail then
          failures := failures + Maximum(most, cosets / 16);
        elif bound(Difference(numbers, [numbers[i]])) > 0 then
          return Length(action[1]) * bound(Difference(numbers, [numbers[i]]));
        fi;
      od;
    od;
    return 0;
  end;
  bound := function(numbers)
    if not KnowsDictionary(known, numbers) then
      AddDictionary(known, numbers, search(numbers));
    fi;
    return LookupDictionary(known, numbers);
  end;
  return bound;
end;

# A model, or fail. The subgroups on all generators but one, and on one, have few cosets, and those give a
# multiple of |G|. A quotient of that order is G itself: the action on the cosets is tried, the short ones
# first, and then a solvable quotient.
Groups@.ModelBySubsets := function(G, cosets)
  local all, bound, open, multiple, actions, most, found, pair, model, size, reached, quotient;
  all := [1 .. Length(GeneratorsOfGroup(G))];
  bound := Groups@.OrderBounds(G, cosets);
  open := Difference(List(all, i -> Difference(all, [i])), [[]]);
  multiple := 0;
  if HasSize(G) then
    multiple := Size(G);
  fi;
  actions := [];
  reached := 0;
  for most in [Common@.crossovers.cosetsForRegularAction, cosets, cosets] do
    if open = [] then
      open := List(all, i -> [i]);
    fi;
    found := List(open,
                  numbers -> [numbers, Groups@.CosetAction(G, FreeGeneratorsOfFpGroup(G){numbers}, most)]);
    found := Filtered(found, pair -> pair[2] <> fail);
    open := Difference(open, List(found, pair -> pair[1]));
    if most = cosets then
      open := [];
    fi;
    StableSortBy(found, pair -> Length(pair[2][1]));
    for pair in found do
      multiple := Gcd(multiple, bound(pair[1]) * Length(pair[2][1]));
      Add(actions, pair[2]);
      if multiple > 0 then
        model := Groups@.ModelByCosets(G, actions);
        # A chain by random elements may be too short, but never too long. GAP would keep the option with the group,
        # and pass it on to subgroups, so a copy gets it.
        size := SizeStabChain(StabChain(GroupWithGenerators(GeneratorsOfGroup(model.group), ()),
                                        rec(limit := multiple, random := 1)));
        if size = multiple then
          SetSize(model.group, size);
          return model;
        elif size = reached then
          Remove(actions);
        fi;
        reached := size;
      fi;
    od;
    if most = cosets and Length(all) = 2 then
      break;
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
    model := Groups@.ModelBySubsets(G, Common@.crossovers.cosetsOfCyclicSubgroup);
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

# Whether a subgroup of a presented group is finite, as far as cheap steps tell; or fail. It learns the answer.
Groups@.IsFiniteByFewCosets := function(G)
  local P, model;
  P := Image(IsomorphismFpGroup(G));
  if IsEmpty(GeneratorsOfGroup(P)) or 0 in AbelianInvariants(P) then
    SetIsFinite(G, IsEmpty(GeneratorsOfGroup(P)));
    return IsFinite(G);
  fi;
  model := Groups@.QuickModel(P);
  if model = fail then
    return fail;
  fi;
  SetSize(G, Size(model.group));
  if IsIdenticalObj(G, P) then
    SetTabulableImage@(G, model);
  fi;
  return true;
end;

# Finiteness is undecidable, so the coset enumeration is bounded. A subgroup of low index with an
# infinite abelian quotient settles most of the other cases at once. The caller asks IsFinite afterwards.
Groups@.CheckFiniteFpGroup := function(G)
  local isInfinite, P, hasFewCosets;
  isInfinite := H -> 0 in AbelianInvariants(H);
  P := Image(IsomorphismFpGroup(G));
  hasFewCosets := most -> ForAny(FreeGeneratorsOfFpGroup(P), x -> Groups@.CosetAction(P, [x], most) <> fail);
  if Groups@.IsFiniteByFewCosets(G) <> fail or hasFewCosets(Common@.crossovers.cosetsOfCyclicSubgroup) then
    return true;
  elif Length(GeneratorsOfGroup(P)) <= 3 and ForAny(LowIndexSubgroupsFpGroup(P, 6), isInfinite) then
    Groups@.RefuseInfinite();
  elif not hasFewCosets(Common@.limits.cosets) then
    ErrorNoReturn("<G> must be a finite group, and no coset enumeration within 2^",
                  LogInt(Common@.limits.cosets, 2), " cosets shows that it is; if it is, call Size(<G>) first");
  fi;
  return true;
end;
