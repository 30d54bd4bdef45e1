# Clifford descent in a pc group that is too large to tabulate, until the pieces are small. A state
# is a group H with a normal subgroup <root> that must act faithfully.

# A function that gives the exponent of each power of the root.
Private@.Logarithm := function(H, root)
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
Private@.LargerAbelianNormalSubgroup := function(H, A, C)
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
  return First(List(MinimalNormalSubgroups(Image(quotient)), N -> PreImage(quotient, N)), IsAbelian);
end;

# Each orbit is rec(length, order, root, kernel), for a linear character of B.
Private@.CharacterOrbits := function(H, B, root)
  local A, top, generators, orders, logarithm, coordinate, orbits, orbit;
  A := SubgroupNC(H, [root]);
  top := ModuloPcgs(B, A);
  generators := Concatenation([root], Reversed(AsList(top)));
  orders := Concatenation([Order(root)], Reversed(RelativeOrders(top)));
  logarithm := Private@.Logarithm(H, root);
  coordinate := function(x)
    local digits, value, i;
    digits := ExponentsOfPcElement(top, x);
    value := 0;
    for i in [1 .. Length(digits)] do
      value := value * RelativeOrders(top)[i] + digits[i];
    od;
    return value * orders[1] + logarithm(x / PcElementByExponents(top, digits));
  end;
  orbits := Kernel@.CharacterOrbits(rec(
    relativeOrders := orders,
    powers := ListN(generators, orders, {b, order} -> coordinate(b ^ order)),
    automorphisms := List(ModuloPcgs(H, B), h -> List(generators, b -> coordinate(b ^ h)))));
  for orbit in orbits do
    orbit.root := Product(ListN(generators, orbit.root, \^));
    orbit.kernel := ListN(generators, orbit.values, {b, value} -> b / orbit.root ^ value);
    Add(orbit.kernel, orbit.root ^ orbit.order);
  od;
  return orbits;
end;

# The crossed product, for a root that generates its own centraliser.
Private@.LeafComponent := function(H, root)
  local logarithm, quotient, basis, u, generators, rank;
  logarithm := Private@.Logarithm(H, root);
  quotient := NaturalHomomorphismByNormalSubgroupNC(H, SubgroupNC(H, [root]));
  basis := IndependentGeneratorsOfAbelianGroup(Image(quotient));
  u := List(basis, x -> PreImagesRepresentative(quotient, x));
  rank := Length(u);
  generators := ListN(u, List(basis, Order), {x, a} -> [a, logarithm(root ^ x), logarithm(x ^ a)]);
  return rec(degree := Size(H) / Order(root), count := 1, algebra := rec(
    center := Kernel@.FixedField(Order(root), List(generators, triple -> triple[2])),
    n := Order(root),
    generators := generators,
    commutators := List([1 .. rank - 1], i -> List([i + 1 .. rank], j -> logarithm(Comm(u[j], u[i]))))));
end;

# Calls report(components, matrix size) for each piece.
Private@.CutDown := function(H, root, matrixSize, report)
  local A, C, B, orbit, K, quotient;
  if Size(H) <= Private@.smallSolvableOrder then
    report(Private@.TabulatedComponents(H, root), matrixSize);
    return;
  fi;
  A := SubgroupNC(H, [root]);
  C := Centralizer(H, root);
  if Size(C) = Size(A) then
    report([Private@.LeafComponent(H, root)], matrixSize);
    return;
  fi;
  B := Private@.LargerAbelianNormalSubgroup(H, A, C);
  # A step in GAP costs about as much as tabulating a small group, so a wide split is not worth it.
  if Size(H) <= Private@.limits.groupOrder and (B = fail or Index(B, A) > 16 * Index(H, B)) then
    report(Private@.TabulatedComponents(H, root), matrixSize);
    return;
  elif B = fail then
    report(Private@.ComponentsByCharacters(H, root), matrixSize);
    return;
  fi;
  for orbit in Private@.CharacterOrbits(H, B, root) do
    if orbit.length = Index(H, B) then
      report([rec(degree := 1, count := 1,
                  algebra := Private@.SplitAlgebra(Kernel@.FixedField(orbit.order, [])))],
             matrixSize * orbit.length);
    else
      K := SubgroupNC(H, orbit.kernel);
      quotient := NaturalHomomorphismByNormalSubgroupNC(Normalizer(H, K), K);
      Private@.CutDown(Image(quotient), Image(quotient, orbit.root), matrixSize * orbit.length, report);
    fi;
  od;
end;

Private@.LargeSolvableComponents := function(G)
  local all, dimension, progress;
  all := [];
  dimension := 0;
  progress := Private@.Progress("dimensions of the group algebra accounted for", Size(G));
  Private@.CutDown(G, One(G), 1, function(components, matrixSize)
    local component;
    for component in components do
      component.degree := component.degree * matrixSize;
      dimension := dimension + component.count * component.degree ^ 2 * component.algebra.center[1];
    od;
    Append(all, components);
    progress(dimension);
  end);
  Private@.Ensure(dimension = Size(G), "the dimensions of the components add up");
  return all;
end;
