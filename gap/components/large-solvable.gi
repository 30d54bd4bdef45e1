# Clifford descent in a pc group that is too large to tabulate, until the pieces are small. A state
# is a group H with a normal subgroup <root> that must act faithfully.

# A function that gives the exponent of each power of the root.
Components@.Logarithm := function(H, root)
  local A, orders, own;
  if IsOne(root) then
    return x -> 0;
  fi;
  A := SubgroupNC(H, [root]);
  orders := List(IndependentGeneratorsOfAbelianGroup(A), Order);
  own := IndependentGeneratorExponents(A, root);
  return x -> ChineseRem(orders, ListN(IndependentGeneratorExponents(A, x), own, orders,
                                       {a, b, order} -> a / b mod order));
end;

# An abelian normal subgroup larger than A, inside its centraliser C, or fail.
Components@.LargerAbelianNormalSubgroup := function(H, A, C)
  local series, B, quotient, central;
  series := DerivedSeriesOfGroup(C);
  B := ClosureGroup(Centre(FittingSubgroup(C)), series[Length(series) - 1]);
  if Size(B) > Size(A) then
    return B;
  fi;
  quotient := NaturalHomomorphismByNormalSubgroupNC(H, A);
  central := Intersection(Centre(Image(quotient)), Image(quotient, C));
  if not IsTrivial(central) then
    return ClosureGroup(A, PreImagesRepresentative(quotient, Pcgs(central)[1]));
  fi;
  return First(List(MinimalNormalSubgroups(Image(quotient)), N -> PreImage(quotient, N)),
               IsAbelian);
end;

# The kernel visits each character of B/A, so a large B gives way to a group of powers in it.
Components@.ModerateSubgroup := function(A, B)
  local p, powers;
  for p in Factors(Index(B, A)) do
    if Index(B, A) > 2 ^ 16 then
      powers := ClosureGroup(A, List(GeneratorsOfGroup(B), b -> b ^ p));
      if Size(powers) > Size(A) then
        B := powers;
      fi;
    fi;
  od;
  return B;
end;

# An orbit that is not regular is rec(length, order, values, root), for a linear character of B. It
# has those values on the `generators`, and `root` is the exponents of an element with the value 1.
Components@.CharacterOrbits := function(H, B, root)
  local A, top, generators, orders, logarithm, coordinate;
  A := SubgroupNC(H, [root]);
  top := ModuloPcgs(B, A);
  generators := Concatenation([root], Reversed(AsList(top)));
  orders := Concatenation([Order(root)], Reversed(RelativeOrders(top)));
  logarithm := Components@.Logarithm(H, root);
  coordinate := function(x)
    local digits, value, i;
    digits := ExponentsOfPcElement(top, x);
    value := 0;
    for i in [1 .. Length(digits)] do
      value := value * RelativeOrders(top)[i] + digits[i];
    od;
    return value * orders[1] + logarithm(x / PcElementByExponents(top, digits));
  end;
  return rec(generators := generators, orbits := Kernel@.CharacterOrbits(rec(
    relativeOrders := orders,
    index := Index(H, B),
    powers := ListN(generators, orders, {b, order} -> coordinate(b ^ order)),
    automorphisms := List(ModuloPcgs(H, B), h -> List(generators, b -> coordinate(b ^ h))))));
end;

# The normaliser of the kernel of an orbit's character, modulo that kernel.
Components@.NextState := function(H, generators, orbit)
  local root, K, quotient;
  root := Product(ListN(generators, orbit.root, \^));
  K := SubgroupNC(H, Concatenation([root ^ orbit.order],
                                   ListN(generators, orbit.values,
                                         {b, value} -> b / root ^ value)));
  quotient := NaturalHomomorphismByNormalSubgroupNC(Normalizer(H, K), K);
  return rec(group := Image(quotient), root := Image(quotient, root));
end;

# The crossed product, for a root that generates its own centraliser.
Components@.LeafComponent := function(H, root)
  local logarithm, quotient, basis, u, generators, rank;
  logarithm := Components@.Logarithm(H, root);
  quotient := NaturalHomomorphismByNormalSubgroupNC(H, SubgroupNC(H, [root]));
  basis := IndependentGeneratorsOfAbelianGroup(Image(quotient));
  u := List(basis, x -> PreImagesRepresentative(quotient, x));
  rank := Length(u);
  generators := ListN(u, List(basis, Order), {x, a} -> [a, logarithm(root ^ x), logarithm(x ^ a)]);
  return rec(degree := Size(H) / Order(root), count := 1, algebra := rec(
    center := Kernel@.FixedField(Order(root), List(generators, triple -> triple[2])),
    n := Order(root),
    generators := generators,
    commutators := List([1 .. rank - 1],
                        i -> List([i + 1 .. rank], j -> logarithm(Comm(u[j], u[i]))))));
end;

# Calls report(components, matrix size) for each piece.
Components@.CutDown := function(H, root, matrixSize, report)
  local A, C, B, split, orbit, next;
  if Size(H) <= Common@.smallSolvableOrder then
    report(Components@.TabulatedComponents(H, root), matrixSize);
    return;
  fi;
  A := SubgroupNC(H, [root]);
  C := Centralizer(H, root);
  if Size(C) = Size(A) then
    report([Components@.LeafComponent(H, root)], matrixSize);
    return;
  fi;
  B := Components@.LargerAbelianNormalSubgroup(H, A, C);
  if B <> fail then
    B := Components@.ModerateSubgroup(A, B);
    split := Components@.CharacterOrbits(H, B, root);
  fi;
  # A step in GAP costs as much as tabulating a few thousand elements, so a wide split is no gain.
  if Size(H) <= Common@.limits.groupOrder
      and (B = fail or 2 ^ 12 * Length(split.orbits.others) > Size(H)) then
    report(Components@.TabulatedComponents(H, root), matrixSize);
    return;
  elif B = fail then
    report(Components@.ComponentsByCharacters(H, root), matrixSize);
    return;
  fi;
  report(List(split.orbits.regular, pair -> rec(degree := Index(H, B), count := pair[2],
    algebra := Algebras@.SplitAlgebra(Kernel@.FixedField(pair[1], [])))), matrixSize);
  for orbit in split.orbits.others do
    next := Components@.NextState(H, split.generators, orbit);
    Components@.CutDown(next.group, next.root, matrixSize * orbit.length, report);
  od;
end;

Components@.LargeSolvableComponents := function(G)
  local all, dimension, progress;
  all := [];
  dimension := 0;
  progress := Common@.Progress("dimensions of the group algebra accounted for", Size(G));
  Components@.CutDown(G, One(G), 1, function(components, matrixSize)
    local component;
    for component in components do
      component.degree := component.degree * matrixSize;
      dimension := dimension + component.count * component.degree ^ 2 * component.algebra.center[1];
    od;
    Append(all, components);
    progress(dimension);
  end);
  Common@.Ensure(dimension = Size(G), "the dimensions of the components add up");
  return all;
end;
