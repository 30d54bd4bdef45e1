# A permutation group H as an extension of an abelian normal subgroup B by a group that the kernel can
# tabulate. The kernel then splits the group algebra along the characters of B, and needs no classes of H.

Components@.AbelianNormalSubgroup := function(H)
  local radical, series;
  radical := SolvableRadical(H);
  if IsAbelian(radical) then
    return radical;
  fi;
  series := DerivedSeriesOfGroup(radical);
  return ClosureGroup(Centre(FittingSubgroup(radical)), series[Length(series) - 1]);
end;

# Whether the kernel can take H as an extension of B.
Components@.CanCut := {H, B} ->
  not IsTrivial(B) and Maximum(Size(B), Index(H, B)) <= Common@.limits.groupOrder;

# Whether that beats induction, which costs the cube of the number of classes. That number is the mean order
# of a centraliser, so a sample estimates it.
Components@.IsWorthCutting := {H, B} -> Index(H, B) <= Common@.crossovers.tableForPermutationGroup
  or Sum([1 .. 8], i -> Size(Centralizer(H, Random(H)))) > 8 * Common@.crossovers.classesForInduction;

Components@.ExtensionData := function(H, B)
  local data, quotient, model, action, images, degree;
  data := Groups@.GroupData(H, []);
  quotient := NaturalHomomorphismByNormalSubgroupNC(H, B);
  model := TabulableImage@(Image(quotient));
  action := Groups@.PermutationIsomorphism(model.group);
  images := List(data.permutations,
                 x -> ImagesRepresentative(action, model.image(ImagesRepresentative(quotient, PermList(x)))));
  degree := LargestMovedPoint(images);
  data.quotient := rec(permutations := List(images, x -> ListPerm(x, degree)), elements := [],
                       base := BaseStabChain(StabChainMutable(Group(images))));
  data.abelian := List(GeneratorsOfGroup(B), x -> ListPerm(x, LargestMovedPoint(H)));
  return data;
end;
