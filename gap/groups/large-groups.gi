# Large permutation groups as the kernel reads them. It finds their classes, and GAP their Sylow subgroups.

# An abelian group is regular on each orbit. A base that the user chose may hold points that nothing moves.
InstallMethod(KnownBase@, [IsGroup], function(H)
  if not HasStabChainMutable(H) and NrMovedPoints(H) > Common@.crossovers.degreeForParts and IsAbelian(H) then
    return List(Orbits(H, MovedPoints(H)), Minimum);
  fi;
  return Filtered(BaseStabChain(StabChainMutable(H)), point -> point <= LargestMovedPoint(H));
end);

# Or fail. It is the limit that keeps a group of this order, modulo its scalars, from getting characters by induction.
Groups@.InductionLimit := function(order)
  if order > Common@.limits.inductionOrder then
    return Common@.Fill("an order past the limit of 2^#", LogInt(Common@.limits.inductionOrder, 2));
  elif order > 2 ^ 60 and ForAny(PrimeDivisors(order), p -> p ^ PValuation(order, p) > Common@.limits.sylowOrder) then
    return Common@.Fill("a Sylow subgroup past the limit of 2^#", LogInt(Common@.limits.sylowOrder, 2));
  fi;
  return fail;
end;

# A solvable subgroup by its generators as permutations and, if it is large, by its pc relations too.
Groups@.SubgroupData := function(U, degree, needsRelations)
  local data, generators;
  data := rec();
  generators := GeneratorsOfGroup(U);
  if needsRelations or Size(U) > Common@.crossovers.tableForPermutationSubgroup then
    generators := Pcgs(U);
    data := Groups@.PcData(generators, []);
  fi;
  data.permutations := List(generators, x -> ListPerm(x, degree));
  return data;
end;

Groups@.GroupOfOrder := function(lists, order)
  local H;
  H := GroupWithGenerators(List(lists, PermList), ());
  SetSize(H, order);
  return H;
end;

# The subgroup <x>Q, for Q a Sylow q-subgroup of a group N that normalises <x>.
Groups@.Hyperelementary := function(x, N, q)
  local Q, U;
  Q := SylowSubgroup(N, q);
  U := GroupWithGenerators(Concatenation(GeneratorsOfGroup(Q), [x]));
  SetSize(U, Size(Q) * Order(x));
  return U;
end;

# The function through which the kernel asks for those.
Groups@.SubgroupFinder := function(degree)
  local subgroups;
  subgroups := NewDictionary([], true);
  return function(x, generators, order, q, needsRelations)
    local key;
    key := [q, order, PermList(x), List(generators, PermList)];
    if not KnowsDictionary(subgroups, key) then
      AddDictionary(subgroups, key, Groups@.Hyperelementary(key[3], Groups@.GroupOfOrder(generators, order), q));
    fi;
    return Groups@.SubgroupData(LookupDictionary(subgroups, key), degree, needsRelations);
  end;
end;

# With all the generators of H, and a multiple of its order or 0.
Groups@.ChainData := function(H, order)
  local degree;
  degree := Maximum(LargestMovedPoint(H), 1);
  return rec(permutations := List(GeneratorsOfGroup(H), x -> ListPerm(x, degree)), base := KnownBase@(H),
             order := order, subgroup := Groups@.SubgroupFinder(degree));
end;

# A model of the same group on its shortest orbits, if those are far fewer points.
Groups@.OnShortOrbits := function(model)
  local H, orbits, points, orbit, restricted, K;
  H := model.group;
  orbits := ShallowCopy(Orbits(H, MovedPoints(H)));
  SortBy(orbits, Length);
  points := [];
  restricted := x -> Permutation(x, points);
  for orbit in orbits do
    UniteSet(points, orbit);
    if 2 * Length(points) > LargestMovedPoint(H) then
      break;
    fi;
    K := GroupWithGenerators(List(GeneratorsOfGroup(H), restricted));
    if Size(K) = Size(H) then
      return rec(group := K, image := x -> restricted(model.image(x)));
    fi;
  od;
  return model;
end;

# The rational classes are as the kernel writes them.
Groups@.StoreClasses := function(H, rationalClasses)
  local classes, found, x, centralizer, power;
  classes := [];
  for found in rationalClasses do
    x := PermList(found.representative);
    centralizer := SubgroupNC(H, List(found.centralizer, PermList));
    SetSize(centralizer, found.order);
    for power in found.powers do
      Add(classes, ConjugacyClass(H, x ^ power, centralizer));
      SetSize(Last(classes), Size(H) / found.order);
    od;
  od;
  SetConjugacyClasses(H, classes);
end;

# The number of points that H moves, if it is the symmetric or the alternating group on them; or fail.
Groups@.NaturalDegree := function(H)
  local n;
  n := NrMovedPoints(H);
  if n >= 2 and n <= 2 * LogInt(Size(H), 2) + 2 and Factorial(n) / Size(H) <= 2 then
    return n;
  fi;
  return fail;
end;

# The orders of cyclic groups whose direct product is the abelian permutation group H. They follow from the orders of
# the groups of p^k-th powers. GAP would first find a stabiliser chain, which is slow for long cycles.
Groups@.AbelianInvariants := function(H)
  local invariants, p, data, powers, orders, ranks;
  invariants := [];
  data := Groups@.ChainData(H, Size(H));
  for p in PrimeDivisors(Size(H)) do
    powers := List(GeneratorsOfGroup(H), x -> x ^ SchurIndices.PDashPartOfN(Size(H), p));
    orders := [SchurIndices.PPartOfN(Size(H), p)];
    while Last(orders) > 1 do
      powers := List(powers, x -> x ^ p);
      data.permutations := List(powers, x -> ListPerm(x, LargestMovedPoint(H)));
      data.order := Last(orders) / p;
      Add(orders, Kernel@.GroupOrder(data));
    od;
    ranks := List([2 .. Length(orders)], k -> LogInt(orders[k - 1] / orders[k], p));
    Append(invariants, List(AssociatedPartition(ranks), k -> p ^ k));
  od;
  return invariants;
end;

# True only if H has no abelian normal subgroup but 1. In a primitive group, one would be a vector space. GAP's test
# is slow for long cycles, and a point stabiliser of order below 6 rules it out.
Groups@.IsVisiblySemisimple := function(H)
  local n, p;
  n := NrMovedPoints(H);
  if n < 2 or Size(H) < 6 * n or not IsPrimitive(H, MovedPoints(H)) then
    return false;
  fi;
  p := Factors(n)[1];
  return not IsPrimePowerInt(n) or n * Product([0 .. LogInt(n, p) - 1], i -> n - p ^ i) mod Size(H) <> 0;
end;

Groups@.IsSolvable := H -> not Groups@.IsVisiblySemisimple(H) and IsSolvableGroup(H);

# Whether the kernel takes H with GAP's answers about subgroups, and not by a table or by pc relations.
Groups@.IsLarge := H ->
  IsPermGroup(H) and Size(H) > Common@.crossovers.tableForPermutationGroup and not Groups@.IsSolvable(H);
