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

# Fail if either part is too large.
Components@.ExtensionData := function(H)
  local B, data, quotient, images, degree;
  B := Components@.AbelianNormalSubgroup(H);
  if Maximum(Size(B), Index(H, B)) > Common@.limits.groupOrder then
    return fail;
  fi;
  data := Common@.GroupData(H, []);
  quotient := NaturalHomomorphismByNormalSubgroupNC(H, B);
  quotient := quotient * IsomorphismPermGroup(Image(quotient));
  images := List(data.permutations, x -> ImagesRepresentative(quotient, PermList(x)));
  degree := LargestMovedPoint(images);
  data.quotient := rec(permutations := List(images, x -> ListPerm(x, degree)), elements := [],
                       base := BaseStabChain(StabChainMutable(Group(images))));
  data.abelian := List(GeneratorsOfGroup(B), x -> ListPerm(x, LargestMovedPoint(H)));
  return data;
end;
