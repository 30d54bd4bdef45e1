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
      Common@.Announce("tabulating a group of order ", Size(H));
    fi;
    return Components@.TabulatedComponents(H, One(H));
  fi;
  return Components@.ComponentsByCharacters(H, One(H));
end);
