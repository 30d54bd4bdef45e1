# Irreducible characters as users name them. Inside the package, a "character" is
# rec(table, position).

Groups@.CharacterInTable := function(table, chi)
  local position;
  if IsInt(chi) then
    if chi < 1 or chi > NrConjugacyClasses(table) then
      ErrorNoReturn("the character number <n> must lie between 1 and ", NrConjugacyClasses(table));
    fi;
    return rec(table := table, position := chi);
  elif not (IsDenseList(chi) and ForAll(chi, IsCyc)) then
    ErrorNoReturn("<chi> must be a character, a list of its values, or its number");
  elif Length(chi) <> NrConjugacyClasses(table) then
    ErrorNoReturn("<chi> must have ", NrConjugacyClasses(table), " values, one for each class");
  fi;
  position := PositionProperty(Irr(table), psi -> IsIdenticalObj(psi, chi));
  if position = fail then
    position := Position(List(Irr(table), ValuesOfClassFunction), List(chi, IdFunc));
  fi;
  if position = fail then
    ErrorNoReturn("<chi> must be an irreducible character, and is not");
  fi;
  return rec(table := table, position := position);
end;

Groups@.RefusePlainValues := function(x)
  if IsRangeRep(x) or IsDenseList(x) and Length(x) > 0 and ForAll(x, IsCyc) then
    ErrorNoReturn("plain values need their table: give Character(table, values), or call ",
                  "SchurIndexByCharacter(F, G, values)");
  fi;
end;

Groups@.Character := function(chi)
  if not IsClassFunction(chi) then
    Groups@.RefusePlainValues(chi);
    ErrorNoReturn("<chi> must be a character");
  elif not IsOrdinaryTable(UnderlyingCharacterTable(chi)) then
    ErrorNoReturn("<chi> must be an ordinary character, not a Brauer character");
  fi;
  return Groups@.CharacterInTable(Groups@.Table(UnderlyingCharacterTable(chi)), chi);
end;

# A class function keeps its own table, whose classes may come in another order than those of G.
Groups@.CharacterOfGroup := function(G, chi)
  local table, own;
  table := Groups@.Table(G);
  if not IsClassFunction(chi) then
    return Groups@.CharacterInTable(table, chi);
  fi;
  chi := Groups@.Character(chi);
  own := chi.table;
  if not (IsIdenticalObj(own, table) or HasUnderlyingGroup(own) and HasUnderlyingGroup(table)
          and IsIdenticalObj(FamilyObj(UnderlyingGroup(own)), FamilyObj(UnderlyingGroup(table)))
          and UnderlyingGroup(own) = UnderlyingGroup(table)) then
    ErrorNoReturn("<chi> must be a character of <G>, and belongs to another group");
  fi;
  return chi;
end;

Groups@.Values := chi -> ValuesOfClassFunction(Irr(chi.table)[chi.position]);

Groups@.CharactersOf := table -> List([1 .. NrConjugacyClasses(table)],
                                      i -> rec(table := table, position := i));

# The positions of one character from each orbit of the Galois group that unitsModulo(conductor) generate.
# The kernel finds such orbits too, but to hand it the values and find their fields takes as long as this.
Groups@.OrbitRepresentatives := function(table, unitsModulo)
  local rows, positions, seen, representatives, i, units, conjugate, position;
  rows := List(Irr(table), ValuesOfClassFunction);
  positions := [1 .. Length(rows)];
  SortParallel(rows, positions);
  seen := BlistList([1 .. Length(rows)], []);
  representatives := [];
  for i in [1 .. Length(rows)] do
    if not seen[i] then
      Add(representatives, i);
      units := unitsModulo(Conductor(Irr(table)[i]));
      for conjugate in Common@.GaloisOrbit(ValuesOfClassFunction(Irr(table)[i]), units) do
        position := PositionSet(rows, conjugate);
        if position = fail then
          ErrorNoReturn("the character table lacks a Galois conjugate of character ", i);
        fi;
        seen[positions[position]] := true;
      od;
    fi;
  od;
  return representatives;
end;

# One character from each orbit of the automorphisms that fix a field: one for each simple component.
Groups@.ComponentCharacters := {field, table} ->
  Groups@.CharactersOf(table){Groups@.OrbitRepresentatives(table, n -> Common@.GaloisGenerators(field, n))};

Groups@.BlockOf := function(chi, p)
  return First(Kernel@.Blocks(TableData@(chi.table), p), block -> chi.position in block.characters);
end;

# A character has a simple component over a finite field only if it has defect zero.
Groups@.CheckScalarsOfCharacter := function(scalars, chi)
  if Common@.AreFinite(scalars)
      and Size(chi.table) / Groups@.Values(chi)[1] mod Characteristic(scalars.field) = 0 then
    ErrorNoReturn("character ", chi.position, " has no simple component over <F>: the characteristic ",
                  Characteristic(scalars.field), " divides |G|/chi(1)");
  fi;
end;
