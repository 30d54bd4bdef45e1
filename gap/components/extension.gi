# A permutation group as an extension of an abelian normal subgroup by a group that fits a table.

Components@.AbelianNormalSubgroup := function(H)
  local radical, series;
  radical := SolvableRadical(H);
  if IsAbelian(radical) then
    return radical;
  fi;
  series := DerivedSeriesOfGroup(radical);
  return ClosureGroup(Centre(FittingSubgroup(radical)), series[Length(series) - 1]);
end;

# Induction costs the cube of the number of classes, which is the mean order of a centraliser. Past
# this many, even a large table of the quotient is faster.
Components@.manyClasses := 1024;

Components@.CanCut := {H, B} ->
  not IsTrivial(B) and Maximum(Size(B), Index(H, B)) <= Common@.limits.groupOrder;

# As far as that shows before the classes are found.
Components@.IsWorthCutting := {H, B} -> Index(H, B) <= Characters@.tabulatedOrder
  or Sum([1 .. 8], i -> Size(Centralizer(H, Random(H)))) > 8 * Components@.manyClasses;

Components@.ExtensionData := function(H, B)
  local data, quotient, images, degree;
  data := Groups@.GroupData(H, []);
  quotient := NaturalHomomorphismByNormalSubgroupNC(H, B);
  quotient := quotient * IsomorphismPermGroup(Image(quotient));
  images := List(data.permutations, x -> ImagesRepresentative(quotient, PermList(x)));
  degree := LargestMovedPoint(images);
  data.quotient := rec(permutations := List(images, x -> ListPerm(x, degree)), elements := [],
                       base := BaseStabChain(StabChainMutable(Group(images))));
  data.abelian := List(GeneratorsOfGroup(B), x -> ListPerm(x, LargestMovedPoint(H)));
  return data;
end;
