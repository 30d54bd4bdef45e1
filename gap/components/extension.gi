# A permutation group H as an extension of an abelian normal subgroup B. The kernel splits the group algebra
# along the characters of B, and needs no classes of H.

Components@.IsSemisimple := H ->
  not IsTrivial(H) and (Groups@.IsVisiblySemisimple(H) or IsTrivial(SolvableRadical(H)));

Components@.AbelianNormalSubgroup := function(H)
  local radical, series;
  radical := SolvableRadical(H);
  if IsAbelian(radical) then
    return radical;
  fi;
  series := DerivedSeriesOfGroup(radical);
  return ClosureGroup(Centre(FittingSubgroup(radical)), series[Length(series) - 1]);
end;

# H/B as a permutation group on the images of the generators. The orbits of B often serve as its points.
Components@.Quotient := function(H, B)
  local orbits, numbers, i, Q, quotient, model, action;
  orbits := Orbits(B, MovedPoints(H));
  numbers := [];
  for i in [1 .. Length(orbits)] do
    numbers{orbits[i]} := 0 * orbits[i] + i;
  od;
  Q := GroupWithGenerators(List(GeneratorsOfGroup(H),
                                g -> PermList(List(orbits, orbit -> numbers[orbit[1] ^ g]))), ());
  StabChain(Q, rec(limit := Index(H, B)));
  if Size(Q) = Index(H, B) then
    return Q;
  fi;
  quotient := NaturalHomomorphismByNormalSubgroupNC(H, B);
  model := TabulableImage@(Image(quotient));
  action := Groups@.PermutationIsomorphism(model.group);
  Q := GroupWithGenerators(List(GeneratorsOfGroup(H), x ->
         ImagesRepresentative(action, model.image(ImagesRepresentative(quotient, x)))), ());
  SetSize(Q, Index(H, B));
  return Q;
end;

# A cyclic B leaves H itself as a piece, which then needs a table of H/B. That beats induction, which costs the
# cube of the number of classes, only if they are many. Their number is the mean order of a centraliser.
Components@.IsWorthCutting := {H, B} -> not IsCyclic(B)
  or Index(H, B) <= Common@.crossovers.tableForPermutationGroup
  or Index(H, B) <= Common@.limits.groupOrder
     and Sum([1 .. 8], i -> Size(Centralizer(H, Random(H)))) > 8 * Common@.crossovers.classesForInduction;

# Or fail, if B does not help.
Components@.ExtensionComponents := function(H, B)
  local lists, data, Q;
  if IsTrivial(B) or Size(B) > Common@.limits.groupOrder then
    return fail;
  fi;
  lists := elements -> List(elements, x -> ListPerm(x, LargestMovedPoint(H)));
  data := rec(permutations := lists(GeneratorsOfGroup(H)), base := KnownBase@(H));
  if IsCyclic(B) and IsCentral(H, B) then
    Q := Components@.Quotient(H, B);
    if Components@.IsSemisimple(Q) or not Components@.IsWorthCutting(H, B) then
      data.root := lists(MinimalGeneratingSet(B))[1];
      return Components@.InducedComponents(Q, data);
    fi;
  elif Components@.IsWorthCutting(H, B) then
    Q := Components@.Quotient(H, B);
  else
    return fail;
  fi;
  data.quotient := Groups@.ChainData(Q, Size(Q));
  data.abelian := lists(GeneratorsOfGroup(B));
  return Kernel@.ExtensionComponents(data, Components@.PieceComponents);
end;
