# The components over a given field, from the rational ones.

Components@.Components := function(field, G)
  if field[1] = 1 then
    return RationalComponents@(G);
  fi;
  return Kernel@.ExtendComponents(RationalComponents@(G), field);
end;

Components@.SortKey := row -> [row.degree, row.center, row.localIndices];

# The rows of a decomposition, in order, each rec(degree, center, localIndices, count, algebra).
Components@.SortedComponents := function(field, G)
  local localIndices, rows;
  localIndices := Algebras@.Route();
  rows := List(Components@.Components(field, G), component -> rec(
    degree := component.degree, center := component.algebra.center, count := component.count,
    localIndices := localIndices(component.algebra), algebra := component.algebra));
  SortParallel(List(rows, Components@.SortKey), rows);
  return rows;
end;

# Over a finite field of order q, a centre of degree d with residue degree f gives d/f fields.
Components@.FiniteComponents := function(F, G, components)
  local p, pairs, component, center, f;
  Common@.CheckCharacteristic(F, Size(G));
  p := Characteristic(F);
  pairs := [];
  for component in components do
    center := component.algebra.center;
    f := Kernel@.Reciprocity(Common@.rationals, center[2], p).f
         / Kernel@.Reciprocity(center, center[2], p).f;
    f := f / Gcd(f, DegreeOverPrimeField(F));
    Append(pairs,
           List([1 .. component.count * center[1] / f], i -> [component.degree, Size(F) ^ f]));
  od;
  Sort(pairs);
  return pairs;
end;
