# Character tables, between GAP and the kernel. One that was made by hand may lack parts, or have a slip.

# The linear orthogonality relations are cheap, and any one wrong entry or class size breaks them.
InstallMethod(IsConsistentTable@, [IsOrdinaryTable], function(table)
  local rows, first;
  if not HasIrr(table) and ApplicableMethod(Irr, [table]) = fail then
    ErrorNoReturn("the character table lacks its irreducible characters, Irr");
  fi;
  rows := List(Irr(table), ValuesOfClassFunction);
  if not (IsRectangularTable(rows) and Length(rows[1]) = Length(rows) and IsDuplicateFree(rows)
          and ForAll(rows, row -> ForAll(row, IsIntegralCyclotomic))) then
    ErrorNoReturn("the character table must have one irreducible character for each class, with known ",
                  "values");
  fi;
  first := List(rows, row -> 0);
  first[1] := Size(table);
  return List(rows, row -> row[1]) * rows = first and SortedList(rows * SizesConjugacyClasses(table))
         = SortedList(first);
end);

Groups@.Table := function(G)
  if IsBrauerTable(G) then
    ErrorNoReturn("<G> must be an ordinary character table, not a Brauer table");
  elif not IsOrdinaryTable(G) then
    Groups@.CheckGroup(G);
    Groups@.CheckClassNumber(G, Groups@.mostClasses);
    if Groups@.NeedsBorrowedCharacters(G) and not HasIrr(G) then
      Groups@.BorrowCharacters(G);
    fi;
    return CharacterTable(G);
  elif not (HasUnderlyingGroup(G) or IsConsistentTable@(G)) then
    ErrorNoReturn("the character table breaks the orthogonality relations");
  fi;
  return G;
end;

Groups@.ElementOrders := function(table)
  local orders;
  orders := fail;
  if HasOrdersClassRepresentatives(table) or HasUnderlyingGroup(table)
      or ForAll(PrimeDivisors(Size(table)), p -> IsBound(ComputedPowerMaps(table)[p])) then
    orders := OrdersClassRepresentatives(table);
  fi;
  if Size(table) = 1 then
    return [1];
  elif not (IsList(orders) and ForAll(orders, IsPosInt)) then
    ErrorNoReturn("the character table lacks its element orders: give OrdersClassRepresentatives, or ",
                  "ComputedPowerMaps for the primes ", Common@.Text(PrimeDivisors(Size(table))));
  fi;
  return List(orders, IdFunc);
end;

Groups@.PowerMap := function(table, orders, p)
  local map;
  if HasUnderlyingGroup(table) or IsBound(ComputedPowerMaps(table)[p]) then
    map := PowerMap(table, p);
  else
    map := PowerMapOp(table, p);  # Unlike PowerMap, it can return fail.
  fi;
  if not (IsList(map) and ForAll(map, IsInt)) then
    ErrorNoReturn("the character table lacks its power map for ", p, ", and does not determine it: give ",
                  "ComputedPowerMaps");
  elif not (IsSubset([1 .. Length(orders)], map)
            and orders{map} = List(orders, order -> order / Gcd(order, p))) then
    ErrorNoReturn("the power map for ", p, " of the character table does not fit its element orders");
  fi;
  return List(map, IdFunc);
end;

InstallMethod(TableData@, [IsOrdinaryTable], function(table)
  local characters, orders;
  characters := Common@.ValueMatrix(List(Irr(table), ValuesOfClassFunction));
  orders := Groups@.ElementOrders(table);
  return rec(characters := characters,
             sizes := List(SizesConjugacyClasses(table), IdFunc),
             orders := orders,
             powerMaps := List(PrimeDivisors(2 * Size(table)), p -> [p, Groups@.PowerMap(table, orders, p)]));
end);
