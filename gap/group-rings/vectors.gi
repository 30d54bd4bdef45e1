# Elements of a group algebra FG as vectors: the coefficients of the members of AsSSortedList(G).

GroupRings@.CheckTabulable := function(G)
  if Size(G) > Common@.limits.groupOrder then
    ErrorNoReturn("the order ", Size(G), " of <G> is past the limit of ", Common@.limits.groupOrder,
                  " for idempotents and Shoda pairs");
  fi;
end;

# Any group of an order within the limit, with some of its elements, as the kernel reads it.
GroupRings@.GroupData := function(G, elements)
  local image;
  GroupRings@.CheckTabulable(G);
  image := TabulableImage@(G);
  return Groups@.GroupData(image.group, List(elements, image.image));
end;

# The group for the kernel, with all its elements marked.
InstallMethod(ListedGroup@, [IsGroup], function(G)
  GroupRings@.CheckTabulable(G);
  return GroupRings@.GroupData(G, AsSSortedList(G));
end);

GroupRings@.Element := function(FG, vector)
  return ElementOfMagmaRing(ElementsFamily(FamilyObj(FG)), Zero(LeftActingDomain(FG)), vector,
                            AsSSortedList(UnderlyingMagma(FG)));
end;

GroupRings@.Vector := {FG, x} -> Algebras@.CoefficientsAt(AsSSortedList(UnderlyingMagma(FG)), x);

# The product of each pair of vectors, over an abelian or a finite field.
GroupRings@.Products := function(F, G, pairs)
  local factors;
  if pairs = [] then
    return [];
  fi;
  factors := GroupRings@.CoefficientTables(F, Concatenation(pairs));
  pairs := List([1 .. Length(pairs)], i -> factors.tables{[2 * i - 1, 2 * i]});
  return List(Kernel@.GroupAlgebraProducts(ListedGroup@(G), pairs, factors.period), function(table)
    local values;
    values := List(Common@.FieldElements(F, table.values), x -> x / factors.denominator ^ 2);
    return values{table.entries};
  end);
end;
