# The irreducible characters of a group, by the kernel's induction and lattice reduction (Unger's method).

# The table of a group, with its classes found.
Characters@.ClassedTable := function(G, limit)
  if not HasConjugacyClasses(G) then
    Groups@.FindClasses(G, limit);
  fi;
  if Length(ConjugacyClasses(CharacterTable(G))) > limit then
    Groups@.RefuseClassNumber(limit);
  fi;
  return CharacterTable(G);
end;

# The last resort, should lattice reduction stall.
Characters@.LibraryIrreducibles := function(table)
  local characters;
  Common@.Announce("lattice reduction stalled, so GAP computes the characters");
  characters := ShallowCopy(Irr(Groups@.Table(UnderlyingGroup(table))));
  StableSortBy(characters, chi -> [chi[1], Number(chi, value -> value <> 1)]);
  return characters;
end;

Characters@.InducedIrreducibles := function(table)
  local found, values, characters;
  found := Kernel@.Characters(ClassData@(table));
  if found = fail then
    return Characters@.LibraryIrreducibles(table);
  fi;
  values := List(found.values, value -> CallFuncList(Common@.RootSum, value));
  characters := List(found.entries, function(row)
    local chi;
    chi := Character(table, values{row});
    SetIsIrreducibleCharacter(chi, true);
    return chi;
  end);
  Characters@.StoreHead(table, found.head);
  if not Characters@.HasTable(UnderlyingGroup(table)) then
    SetIrr(table, characters);
    SetIrr(UnderlyingGroup(table), Irr(table));
  fi;
  return characters;
end;

Characters@.HasTable := G -> HasIrr(G) or (HasOrdinaryCharacterTable(G) and HasIrr(CharacterTable(G)));

Characters@.InductionLimit := function(G)
  if Groups@.IsLargeCover(G) then
    return Groups@.InductionLimit(Size(MatrixAction@(G).quotient));
  fi;
  return Groups@.InductionLimit(Size(TabulableImage@(G).group));
end;

SchurIndices.IrrByInduction := function(G)
  Groups@.CheckGroup(G);
  if Characters@.InductionLimit(G) <> fail then
    ErrorNoReturn("<G> has ", Characters@.InductionLimit(G), " for induction");
  fi;
  return Characters@.InducedIrreducibles(Characters@.ClassedTable(G, Common@.limits.classes));
end;

# Whether GAP has the table by formula, with the partitions that label its rows. For alternating groups
# only later versions do, by a method that the same group lacks if it is given by generators alone.
Characters@.HasFormula := function(G)
  local methods;
  if HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G) then
    return true;
  elif not (HasIsNaturalAlternatingGroup(G) and IsNaturalAlternatingGroup(G)) then
    return false;
  fi;
  methods := H -> Length(ApplicableMethod(Irr, [H, 0], 0, "all"));
  return methods(AlternatingGroup(5)) > methods(Group((1, 2, 3, 4, 5), (3, 4, 5)));
end;

# For a table or a group. Characters that are not known, and have no formula, come by induction, as far
# as that reaches.
Characters@.FullTable := function(G)
  local table;
  if not IsGroup(G) or Characters@.HasTable(G) then
    return Groups@.Table(G);
  fi;
  Groups@.CheckGroup(G);
  table := Characters@.ClassedTable(G, Groups@.mostClasses);
  if Characters@.InductionLimit(G) = fail and NrConjugacyClasses(table) <= Common@.limits.classes
      and not Characters@.HasFormula(G) then
    Characters@.InducedIrreducibles(table);
  fi;
  Irr(Groups@.Table(G));
  return table;
end;
