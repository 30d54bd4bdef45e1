# Conjugacy classes, for groups in which GAP finds them slowly or not at all.

# The mean order of the centraliser of an element is the number of classes. So if that is at most a
# quarter of the bound, a dozen random elements all have a larger one only once in 16 million tries.
Groups@.HasLargeCentralizers := function(H, bound)
  local isLarge;
  isLarge := x -> Order(x) > bound or Size(Centralizer(H, x)) > bound;
  return Size(H) > bound and ForAll([1 .. 12], i -> isLarge(Random(H)));
end;

# The largest character table that the kernel can read.
Groups@.mostClasses := RootInt(Common@.limits.entries);

Groups@.RefuseClassNumber := function(limit)
  if limit = Groups@.mostClasses then
    ErrorNoReturn("<G> has so many conjugacy classes that its character table is past the limit of ",
                  Common@.limits.entries, " entries");
  fi;
  ErrorNoReturn("the number of conjugacy classes of <G> is past the limit of ", limit);
end;

# A lower bound for the number of classes, found without listing any. The alternating group has at least half as
# many as the symmetric one. Elements of different cycle types are not conjugate.
Groups@.LeastClassNumber := function(G, limit)
  local H, n, types, x, misses;
  if HasIsNaturalGL(G) and IsNaturalGL(G) and IsFFEMatrixGroup(G) then
    return NrConjugacyClassesGL(DimensionOfMatrixGroup(G), Size(FieldOfMatrixGroup(G)));
  elif HasIsNaturalSL(G) and IsNaturalSL(G) and IsFFEMatrixGroup(G) then
    return NrConjugacyClassesSL(DimensionOfMatrixGroup(G), Size(FieldOfMatrixGroup(G)));
  elif Groups@.IsLargeCover(G) then
    return 1;
  fi;
  H := TabulableImage@(G).group;
  if not IsPermGroup(H) or Size(H) <= Common@.crossovers.orderForCycleTypes then
    return 1;
  fi;
  n := Groups@.NaturalDegree(H);
  if n <> fail then
    return NrPartitions(n) * Size(H) / Factorial(n);
  fi;
  types := [];
  x := One(H);
  misses := 0;
  while Length(types) <= limit and misses <= 2 * Length(types) + 16 do
    x := x * PseudoRandom(H);
    n := Length(types);
    Perform(Concatenation([1], PrimeDivisors(Order(x))), function(p) AddSet(types, CycleStructurePerm(x ^ p)); end);
    if Length(types) = n then
      misses := misses + 1;
    fi;
  od;
  return Length(types);
end;

Groups@.CheckClassNumber := function(G, limit)
  if not HasConjugacyClasses(G) and Size(G) > limit and Groups@.LeastClassNumber(G, limit) > limit then
    Groups@.RefuseClassNumber(limit);
  fi;
end;

# For these, GAP lists the classes in the order that its character tables need.
Groups@.HasClassFormula := G -> IsPermGroup(G) and Groups@.NaturalDegree(G) <> fail
  or HasIsNaturalGL(G) and IsNaturalGL(G) or HasIsNaturalSL(G) and IsNaturalSL(G);

Groups@.WantsClasses := G -> not (HasConjugacyClasses(G) or Groups@.HasClassFormula(G));

Groups@.NeedsBorrowedClasses := G -> Groups@.WantsClasses(G)
  and (IsFpGroup(G) or Groups@.NeedsBorrowedCharacters(G) or MatrixAction@(G) <> fail);

# GAP has no method for the characters of a pc group whose relative orders are not primes, and only a slow one for a
# generic wreath product.
Groups@.NeedsBorrowedCharacters := G ->
  IsPcGroup(G) and not Groups@.IsTabulable(G) or Groups@.GenericWreathProduct(G) <> fail;

# Gives G the classes of its model, and tells its table what GAP would find by products in G.
Groups@.BorrowClasses := function(G)
  local model, own;
  model := TabulableImage@(G);
  own := ConjugacyClasses(model.group);
  SetSize(G, Size(model.group));
  SetConjugacyClasses(G, List(own, function(class)
    local copy;
    copy := ConjugacyClass(G, model.preimage(Representative(class)));
    SetSize(copy, Size(class));
    return copy;
  end));
  SetOrdersClassRepresentatives(CharacterTable(G), List(own, class -> Order(Representative(class))));
end;

# Makes sure that G has its classes, or refuses it as soon as they show to be too many.
Groups@.FindClasses := function(G, limit)
  local H;
  Groups@.CheckClassNumber(G, limit);
  if Groups@.IsLargeCover(G) then
    if Groups@.WantsClasses(G) then
      Groups@.FindCoverClasses(G, limit);
    fi;
    return;
  fi;
  H := TabulableImage@(G).group;
  if Groups@.WantsClasses(G) and Groups@.IsLarge(H) and Groups@.WantsClasses(H) then
    Groups@.StoreClasses(H, Kernel@.PermutationClasses(Groups@.ChainData(H, Size(H)), limit));
  elif Groups@.HasLargeCentralizers(H, 4 * limit) then
    Groups@.RefuseClassNumber(limit);
  elif Size(H) > Common@.limits.groupOrder then
    Common@.Announce("finding the classes of a group of order ", Size(H));
  fi;
  if Groups@.NeedsBorrowedClasses(G) then
    Groups@.BorrowClasses(G);
  fi;
end;

Groups@.BorrowCharacters := function(G)
  local model, own, table, columns, p;
  model := TabulableImage@(G);
  own := CharacterTable(model.group);
  if Groups@.NeedsBorrowedClasses(G) then
    Groups@.BorrowClasses(G);
  fi;
  table := CharacterTable(G);
  columns := List(ConjugacyClasses(table), class -> PositionProperty(ConjugacyClasses(own),
                  other -> model.image(Representative(class)) in other));
  SetIrr(table, List(Irr(own), chi -> Character(table, chi{columns})));
  SetIrr(G, Irr(table));
  for p in PrimeDivisors(2 * Size(G)) do
    ComputedPowerMaps(table)[p] := List(PowerMap(own, p){columns}, c -> Position(columns, c));
  od;
end;
