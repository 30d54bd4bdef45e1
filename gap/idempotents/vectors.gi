# Elements of a group algebra FG as vectors: the coefficients of the members of AsSSortedList(G).

# The limit on the entries of all the vectors or matrices in one result.
Idempotents@.listedEntries := Common@.limits.entries;

Idempotents@.CheckTabulable := function(G)
  if Size(G) > Common@.limits.groupOrder then
    ErrorNoReturn("the order ", Size(G), " of <G> is past the limit of ", Common@.limits.groupOrder,
                  " for idempotents and Shoda pairs");
  fi;
end;

# Any group of an order within the limit, with some elements marked.
Idempotents@.GroupData := function(G, elements)
  local image;
  Idempotents@.CheckTabulable(G);
  image := TabulableImage@(G);
  return Common@.GroupData(image.group, List(elements, image.image));
end;

# The group for the kernel, with all its elements marked.
InstallMethod(ListedGroup@, [IsGroup], function(G)
  Idempotents@.CheckTabulable(G);
  return Idempotents@.GroupData(G, AsSSortedList(G));
end);

Idempotents@.Element := function(FG, vector)
  return ElementOfMagmaRing(ElementsFamily(FamilyObj(FG)), Zero(LeftActingDomain(FG)), vector,
                            AsSSortedList(UnderlyingMagma(FG)));
end;

# The coefficients of an element at the members of a sorted list, or fail if it has other terms.
Idempotents@.CoefficientsAt := function(elements, x)
  local terms, vector, i, position;
  terms := CoefficientsAndMagmaElements(x);
  vector := ListWithIdenticalEntries(Length(elements), ZeroCoefficient(x));
  for i in [1, 3 .. Length(terms) - 1] do
    position := PositionSet(elements, terms[i]);
    if position = fail then
      return fail;
    fi;
    vector[position] := terms[i + 1];
  od;
  return vector;
end;

Idempotents@.Vector := {FG, x} -> Idempotents@.CoefficientsAt(AsSSortedList(UnderlyingMagma(FG)), x);

# The product of each pair of vectors, over an abelian or a finite field.
Idempotents@.Products := function(F, G, pairs)
  local factors;
  if pairs = [] then
    return [];
  fi;
  factors := Idempotents@.CoefficientTables(F, Concatenation(pairs));
  pairs := List([1 .. Length(pairs)], i -> factors.tables{[2 * i - 1, 2 * i]});
  return List(Kernel@.GroupAlgebraProducts(ListedGroup@(G), pairs, factors.period), function(table)
    local values;
    values := List(Idempotents@.FieldElements(F, table.values), x -> x / factors.denominator ^ 2);
    return values{table.entries};
  end);
end;
