# A group with one element marked in each conjugacy class, as the kernel wants it.

Characters@.ClassData := function(model, classes)
  local H, elements, data;
  H := model.group;
  elements := List(classes, class -> model.image(Representative(class)));
  if Groups@.IsLarge(H) then
    data := Groups@.ChainData(H, Size(H));
    data.classes := Length(elements);
    data.representative := c -> ListPerm(elements[c], LargestMovedPoint(H));
    return data;
  elif IsPermGroup(H) and Size(H) > Common@.crossovers.tableForPermutationGroup then
    return Groups@.PcData(Pcgs(H), elements);
  fi;
  return Groups@.GroupData(H, elements);
end;

InstallMethod(ClassData@, [IsOrdinaryTable], function(table)
  local G;
  G := UnderlyingGroup(table);
  if not Groups@.IsLargeCover(G) then
    return Characters@.ClassData(TabulableImage@(G), ConjugacyClasses(table));
  fi;
  return Groups@.MarkedCoverData(MatrixAction@(G), List(ConjugacyClasses(table), Representative));
end);

# Stores the head of a table, as the kernel found it: centraliser orders, element orders and power maps.
Characters@.StoreHead := function(table, head)
  local pair;
  SetSizesCentralizers(table, head.centralizers);
  SetSizesConjugacyClasses(table, List(head.centralizers, order -> Size(table) / order));
  SetOrdersClassRepresentatives(table, head.orders);
  for pair in head.powerMaps do
    if not IsBound(ComputedPowerMaps(table)[pair[1]]) then
      ComputedPowerMaps(table)[pair[1]] := MakeImmutable(pair[2]);
    fi;
  od;
end;

# GAP finds a power map by a conjugacy test for each pair of classes, which can take minutes.
Characters@.CompleteHead := function(table)
  if HasUnderlyingGroup(table) and Size(table) <= Common@.limits.groupOrder
      and NrConjugacyClasses(table) <= Common@.limits.classes
      and not ForAll(PrimeDivisors(Size(table)), p -> IsBound(ComputedPowerMaps(table)[p])) then
    Characters@.StoreHead(table, Kernel@.TableHead(ClassData@(table)));
  fi;
end;
