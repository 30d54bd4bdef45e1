# The defining group of a cyclotomic algebra: the group that zeta and the generators u_i generate.

# rec(group, split). Each element is g = u zeta^j for a product u of the generators, and split(g) is [e, j]
# for the pc exponents e of u.
Brauer@.DefiningGroup := function(algebra)
  local relations, orders, free, word, collector, i, j, G, first, weights;
  relations := Kernel@.DefiningGroup(algebra);
  orders := relations.relativeOrders;
  if orders = [] then
    return rec(group := TrivialGroup(IsPcGroup), split := g -> [[], 0]);
  fi;
  Common@.CheckValueConductor(algebra.n);
  free := FreeGroup(IsSyllableWordsFamily, Length(orders));
  word := exponents -> Product(ListN(GeneratorsOfGroup(free), exponents, \^));
  collector := SingleCollector(free, orders);
  for j in [1 .. Length(orders)] do
    SetPower(collector, j, word(relations.powers[j]));
    for i in [1 .. j - 1] do
      SetConjugate(collector, j, i, word(relations.conjugates[j][i]));
    od;
  od;
  G := GroupByRwsNC(collector);
  first := Length(orders) - Length(Factors(algebra.n)) + 1;
  weights := List([first .. Length(orders)], i -> Product(orders{[first .. i - 1]}));
  return rec(group := G, split := function(g)
    local exponents;
    exponents := ExponentsOfPcElement(FamilyPcgs(G), g);
    return [exponents{[1 .. first - 1]}, exponents{[first .. Length(orders)]} * weights];
  end);
end;

# The character induced from zeta -> E(n).
Brauer@.DefiningCharacter := function(algebra, defining)
  local table, actions;
  table := CharacterTable(defining.group);
  actions := Brauer@.Actions(algebra);
  return Character(table, List(ConjugacyClasses(table), function(class)
    local parts, conjugates;
    parts := defining.split(Representative(class));
    if ForAny(parts[1], exponent -> exponent <> 0) then
      return 0;
    fi;
    conjugates := Common@.GaloisOrbit([E(algebra.n) ^ parts[2]], actions);
    return Sum(conjugates)[1] * Brauer@.Degree(algebra) / Length(conjugates);
  end));
end;

# A character's number belongs to one group object, so the last group is kept.
Brauer@.lastDefiningGroup := rec(algebra := fail);

Brauer@.DefiningGroupOfList := function(A)
  local algebra;
  algebra := Brauer@.CheckedAlgebra(A);
  if Brauer@.lastDefiningGroup.algebra <> algebra then
    Brauer@.lastDefiningGroup := rec(algebra := algebra,
                                     defining := Brauer@.DefiningGroup(algebra));
  fi;
  return Brauer@.lastDefiningGroup;
end;

SchurIndices.DefiningGroupOfCyclotomicAlgebra := A ->
  Brauer@.DefiningGroupOfList(A).defining.group;

SchurIndices.DefiningGroupAndCharacterOfCyclotAlg := function(A)
  local known;
  known := Brauer@.DefiningGroupOfList(A);
  return [known.defining.group, Brauer@.DefiningCharacter(known.algebra, known.defining)];
end;

SchurIndices.DefiningCharacterOfCyclotomicAlgebra := function(A)
  return Groups@.Character(SchurIndices.DefiningGroupAndCharacterOfCyclotAlg(A)[2]).position;
end;
