# A twisted group algebra whose factor set consists of roots of unity is part of the group algebra of a central
# extension: that of the products of the u_g with those roots.

# The matrix of the exponents of E(m) in the t(g, h), if all of those are such powers and form a
# factor set; or fail. By Light's test, generators suffice as the last of three factors.
Algebras@.TwistExponents := function(RG, G, m)
  local roots, exponents, products, h, moved;
  roots := List([0 .. m - 1], i -> E(m) ^ i);
  exponents := List(G, g -> List(G, h -> Position(roots, Algebras@.Twist(RG, g, h))));
  if ForAny(exponents, row -> fail in row) then
    return fail;
  fi;
  exponents := exponents - 1;
  products := List(G, g -> List(G, h -> PositionSorted(G, g * h)));
  for h in List(GeneratorsOfGroup(UnderlyingMagma(RG)), h -> PositionSorted(G, h)) do
    moved := List(products, row -> row[h]);
    if ForAny([1 .. Length(G)], g -> not IsZero(
        (exponents[g] + exponents{products[g]}[h] - exponents[g]{moved} - List(exponents, row -> row[h])) mod m)) then
      return fail;
    fi;
  od;
  return exponents;
end;

# rec(group, z), where z stands for E(Order(z)); or fail for any other algebra.
Algebras@.CentralExtension := function(RG)
  local F, G, m, exponents, common, times, z, generators, group;
  if not (SchurIndices.IsCrossedProduct(RG) and Common@.IsAbelianField(LeftActingDomain(RG))
          and IsFinite(UnderlyingMagma(RG)) and Size(UnderlyingMagma(RG)) ^ 2 <= Common@.limits.entries
          and not IsTrivial(UnderlyingMagma(RG)) and Algebras@.FixesScalars(RG, LeftActingDomain(RG))) then
    return fail;
  fi;
  F := LeftActingDomain(RG);
  G := AsSSortedList(UnderlyingMagma(RG));
  m := Common@.RootsOfUnity(Common@.FieldData(F, "the field"));
  exponents := Algebras@.TwistExponents(RG, G, m);
  if exponents = fail or ForAny(G, g -> Algebras@.ActionOf(RG, g)(Common@.AbsoluteGenerator(F))
                                        <> Common@.AbsoluteGenerator(F)) then
    return fail;
  fi;
  common := Gcd(Union([m], Union(exponents)));
  m := m / common;
  times := h -> PermList(ListX([1 .. Length(G)], [0 .. m - 1], {g, a} ->
    m * (PositionSorted(G, G[g] * G[h]) - 1) + (a + exponents[g][h] / common) mod m + 1));
  z := PermList(ListX([1 .. Length(G)], [1 .. m], {g, a} -> m * (g - 1) + a mod m + 1));
  generators := List(GeneratorsOfGroup(UnderlyingMagma(RG)), h -> times(PositionSorted(G, h)));
  group := Group(Concatenation(generators, [z]));
  SetSize(group, m * Length(G));
  return rec(group := group, z := z);
end;
