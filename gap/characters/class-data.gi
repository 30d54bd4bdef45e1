# A group with its conjugacy classes, as the kernel wants it. For a large permutation group, GAP
# answers the kernel's questions about subgroups and conjugacy.

# A solvable subgroup by its generators as permutations and, if it is large, by its pc relations too.
Characters@.SubgroupData := function(U, degree)
  local data, generators;
  data := rec();
  generators := GeneratorsOfGroup(U);
  if Size(U) > Common@.crossovers.tableForPermutationSubgroup then
    generators := Pcgs(U);
    data := Groups@.PcData(generators, []);
  fi;
  data.permutations := List(generators, x -> ListPerm(x, degree));
  return data;
end;

# The subgroup <x>Q, for Q a Sylow q-subgroup of the normaliser, which takes x to the given powers.
Characters@.Hyperelementary := function(H, x, centralizer, q, powers)
  local N, Q, U;
  N := centralizer;
  if powers <> [] then
    N := SubgroupNC(H, Concatenation(GeneratorsOfGroup(N),
                                     List(powers, s -> RepresentativeAction(H, x, x ^ s))));
    SetSize(N, Size(centralizer) * Phi(Order(x)) / Kernel@.FixedField(Order(x), powers)[1]);
  fi;
  Q := SylowSubgroup(N, q);
  U := SubgroupNC(H, Concatenation(GeneratorsOfGroup(Q), [x]));
  SetSize(U, Size(Q) * Order(x));
  return U;
end;

# The call-backs for a large permutation group H. `own` are the classes of a group whose model is H, and
# `image` takes their members to H.
Characters@.PermutationClassData := function(H, own, image)
  local data, degree, members, centralizer, subgroups;
  data := Groups@.GroupData(H, []);
  degree := LargestMovedPoint(H);
  members := List(own, class -> image(Representative(class)));
  centralizer := function(c)
    local C;
    if not HasStabilizerOfExternalSet(own[c]) then
      return Centralizer(H, members[c]);
    elif IsIdenticalObj(image, IdFunc) then
      return StabilizerOfExternalSet(own[c]);
    fi;
    C := SubgroupNC(H, List(GeneratorsOfGroup(StabilizerOfExternalSet(own[c])), image));
    SetSize(C, Size(H) / Size(own[c]));
    return C;
  end;
  subgroups := rec();
  data.centralizers := List(own, class -> Size(H) / Size(class));
  data.representative := c -> ListPerm(members[c], degree);
  data.classOf := function(images, candidates)
    local x;
    x := PermList(images);
    return First(candidates, c -> c = Last(candidates) or IsConjugate(H, x, members[c]));
  end;
  data.subgroup := function(c, q, powers)
    local name;
    name := Common@.Fill("# #", c, q);
    if not IsBound(subgroups.(name)) then
      subgroups.(name) := Characters@.Hyperelementary(H, members[c], centralizer(c), q, powers);
    fi;
    return Characters@.SubgroupData(subgroups.(name), degree);
  end;
  return data;
end;

Characters@.ClassData := function(model, classes)
  local H, elements;
  H := model.group;
  if IsPermGroup(H) and Size(H) > Common@.crossovers.tableForPermutationGroup and not IsSolvableGroup(H) then
    return Characters@.PermutationClassData(H, classes, model.image);
  fi;
  elements := List(classes, class -> model.image(Representative(class)));
  if IsPermGroup(H) and Size(H) > Common@.crossovers.tableForPermutationGroup then
    return Groups@.PcData(Pcgs(H), elements);
  fi;
  return Groups@.GroupData(H, elements);
end;

InstallMethod(ClassData@, [IsOrdinaryTable], table ->
  Characters@.ClassData(TabulableImage@(UnderlyingGroup(table)), ConjugacyClasses(table)));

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
