# Finite groups, between GAP and the kernel.

# Up to these orders a group is handed over whole. Past them, GAP's own methods are faster.
Common@.smallSolvableOrder := 2 ^ 15;
Common@.smallOrder := 2 ^ 17;

# Finiteness is undecidable, so the coset enumeration is bounded. A subgroup of low index with an
# infinite abelian quotient settles most of the other cases at once.
Common@.CheckFiniteFpGroup := function(G)
  local isInfinite, P;
  isInfinite := H -> 0 in AbelianInvariants(H);
  P := Image(IsomorphismFpGroup(G));
  if isInfinite(P) then
    ErrorNoReturn("<G> must be a finite group, and is infinite");
  elif CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(P), RelatorsOfFpGroup(P), []
                                 : max := 2 ^ 16, silent) <> fail then
    return;
  elif Length(GeneratorsOfGroup(P)) <= 3 and ForAny(LowIndexSubgroupsFpGroup(P, 6), isInfinite) then
    ErrorNoReturn("<G> must be a finite group, and is infinite");
  elif ForAll(GeneratorsOfGroup(P),
              x -> CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(P), RelatorsOfFpGroup(P),
                                             [UnderlyingElement(x)] : max := 2 ^ 21, silent) = fail)
      then
    ErrorNoReturn("<G> must be a finite group, and no coset enumeration within 2^21 cosets shows ",
                  "that it is; if it is, call Size(<G>) first");
  fi;
end;

Common@.CheckGroup := function(G)
  if not IsGroup(G) then
    ErrorNoReturn("<G> must be a group");
  elif IsSubgroupFpGroup(G) and not HasIsFinite(G) then
    Common@.CheckFiniteFpGroup(G);
  fi;
  if not IsFinite(G) then
    ErrorNoReturn("<G> must be a finite group, and is infinite");
  fi;
end;

# The field and the group of the arguments (FG) or (F, G).
Common@.FieldAndGroup := function(arguments)
  if Length(arguments) = 1 and IsFreeMagmaRing(arguments[1]) then
    arguments := [LeftActingDomain(arguments[1]), UnderlyingMagma(arguments[1])];
  elif Length(arguments) <> 2 then
    ErrorNoReturn("the arguments must be a group ring <FG>, or a field <F> and a group <G>");
  fi;
  Common@.CheckGroup(arguments[2]);
  return arguments;
end;

Common@.IsTabulable := G -> IsPcGroup(G) or IsPermGroup(G);

InstallMethod(TabulableImage@, [IsGroup], function(G)
  local iso, H;
  if Common@.IsTabulable(G) then
    return rec(group := G, image := IdFunc, preimage := IdFunc);
  fi;
  iso := IsomorphismPermGroup(G);
  H := Image(iso, G);
  return rec(group := H, image := x -> ImagesRepresentative(iso, x),
             preimage := x -> PreImagesRepresentative(iso, x));
end);

# Those of a pc or permutation group, as the kernel numbers them.
Common@.Generators := function(G)
  if IsPcGroup(G) then
    return Pcgs(G);
  elif Length(GeneratorsOfGroup(G)) > Common@.limits.generators then
    return SmallGeneratingSet(G);
  fi;
  return GeneratorsOfGroup(G);
end;

# A pc or permutation group with some elements marked.
Common@.GroupData := function(G, elements)
  local generators, data, i, j, row, degree, base;
  generators := Common@.Generators(G);
  if IsPcGroup(G) then
    data := rec(relativeOrders := RelativeOrders(generators), powers := [], conjugates := [],
                elements := List(elements, x -> ExponentsOfPcElement(generators, x)));
    for j in [1 .. Length(generators)] do
      row := [];
      for i in [1 .. j - 1] do
        row[i] := ExponentsOfConjugate(generators, j, i);
      od;
      data.conjugates[j] := row;
      data.powers[j] := ExponentsOfRelativePower(generators, j);
    od;
    return data;
  fi;
  degree := LargestMovedPoint(G);
  base := BaseStabChain(StabChainMutable(G));
  return rec(permutations := List(generators, x -> ListPerm(x, degree)), base := base,
             elements := List(elements, x -> OnTuples(base, x)));
end;
