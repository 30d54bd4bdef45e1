# The simple components of a rational group algebra, each as rec(degree, count, algebra). As in the
# kernel, only those are wanted on which the normal subgroup <root> acts faithfully.

Components@.TabulatedComponents := {G, root} -> Kernel@.Components(Common@.GroupData(G, [root]));

Components@.ComponentsByCharacters := function(G, root)
  local table, classes, characters;
  table := CharacterTable(G);
  classes := List(PrimeDivisors(Order(root)),
                  p -> PositionProperty(ConjugacyClasses(table),
                                        C -> root ^ (Order(root) / p) in C));
  characters :=
    Common@.CharactersOf(table){Common@.GaloisRepresentatives(Common@.rationals, table)};
  characters := Filtered(characters,
                         chi -> not Common@.Values(chi)[1] in Common@.Values(chi){classes});
  return List(characters, chi -> rec(degree := Common@.Values(chi)[1], count := 1,
                                     algebra := Characters@.CharacterAlgebra(chi)));
end;

InstallMethod(RationalComponents@, [IsGroup], function(G)
  local H;
  H := G;
  if not Common@.IsTabulable(G) then
    H := TabulableImage@(G).group;
  fi;
  if Size(H) <= Common@.smallSolvableOrder then
    return Components@.TabulatedComponents(H, One(H));
  elif IsSolvableGroup(H) then
    return Components@.LargeSolvableComponents(Image(IsomorphismPcGroup(H), H));
  elif HasOrdinaryCharacterTable(G) and HasIrr(CharacterTable(G)) then
    return Components@.ComponentsByCharacters(G, One(G));
  elif Size(H) <= Common@.limits.groupOrder then
    if Size(H) > Common@.smallOrder then
      Info(InfoSchurIndices, 1, "tabulating a group of order ", Size(H));
    fi;
    return Components@.TabulatedComponents(H, One(H));
  fi;
  return Components@.ComponentsByCharacters(H, One(H));
end);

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
  p := Characteristic(F);
  if Size(G) mod p = 0 then
    ErrorNoReturn("the characteristic ", p, " of <F> must not divide the order of <G>");
  fi;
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
