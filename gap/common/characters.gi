# Irreducible characters as users name them. Inside the package, a "character" is
# rec(table, position).

Common@.CharacterInTable := function(table, chi)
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

Common@.Character := function(chi)
  if not IsClassFunction(chi) then
    ErrorNoReturn("<chi> must be a character");
  elif not IsOrdinaryTable(UnderlyingCharacterTable(chi)) then
    ErrorNoReturn("<chi> must be an ordinary character, not a Brauer character");
  fi;
  return Common@.CharacterInTable(UnderlyingCharacterTable(chi), chi);
end;

Common@.Table := function(G)
  if IsOrdinaryTable(G) then
    return G;
  fi;
  Common@.CheckGroup(G);
  return CharacterTable(G);
end;

# A class function keeps its own table, whose classes may come in another order than those of G.
Common@.CharacterOfGroup := function(G, chi)
  local table, own;
  table := Common@.Table(G);
  if not IsClassFunction(chi) then
    return Common@.CharacterInTable(table, chi);
  fi;
  chi := Common@.Character(chi);
  own := chi.table;
  if not (IsIdenticalObj(own, table) or HasUnderlyingGroup(own) and HasUnderlyingGroup(table)
          and IsIdenticalObj(FamilyObj(UnderlyingGroup(own)), FamilyObj(UnderlyingGroup(table)))
          and UnderlyingGroup(own) = UnderlyingGroup(table)) then
    ErrorNoReturn("<chi> must be a character of <G>, and belongs to another group");
  fi;
  return chi;
end;

Common@.Values := chi -> ValuesOfClassFunction(Irr(chi.table)[chi.position]);

Common@.CharactersOf := table -> List([1 .. NrConjugacyClasses(table)],
                                       i -> rec(table := table, position := i));

InstallMethod(TableData@, [IsOrdinaryTable], function(table)
  local characters, powerMap;
  characters := Common@.ValueMatrix(List(Irr(table), ValuesOfClassFunction));
  powerMap := function(p)
    local map;
    map := PowerMap(table, p);
    if not (IsList(map) and ForAll(map, IsInt)) then
      ErrorNoReturn("the character table must determine its power map for ", p);
    fi;
    return [p, List(map, IdFunc)];
  end;
  return rec(characters := characters,
             sizes := List(SizesConjugacyClasses(table), IdFunc),
             orders := List(OrdersClassRepresentatives(table), IdFunc),
             powerMaps := List(PrimeDivisors(2 * Size(table)), powerMap));
end);

# The positions of one character from each orbit of the automorphisms that fix a field.
Common@.GaloisRepresentatives := function(field, table)
  local rows, positions, seen, representatives, i, units, conjugate;
  rows := List(Irr(table), ValuesOfClassFunction);
  positions := [1 .. Length(rows)];
  SortParallel(rows, positions);
  seen := BlistList([1 .. Length(rows)], []);
  representatives := [];
  for i in [1 .. Length(rows)] do
    if not seen[i] then
      Add(representatives, i);
      units := List(Kernel@.GaloisBasis(field, Conductor(Irr(table)[i])), pair -> pair[1]);
      for conjugate in Common@.GaloisOrbit(ValuesOfClassFunction(Irr(table)[i]), units) do
        seen[positions[PositionSorted(rows, conjugate)]] := true;
      od;
    fi;
  od;
  return representatives;
end;

Common@.GaloisOrbit := function(values, units)
  local orbit, unit, coset;
  orbit := [values];
  for unit in units do
    coset := GaloisCyc(orbit, unit);
    while not coset[1] in orbit do
      Append(orbit, coset);
      coset := GaloisCyc(coset, unit);
    od;
  od;
  return orbit;
end;

Common@.BlockOf := function(chi, p)
  return First(Kernel@.Blocks(TableData@(chi.table), p), block -> chi.position in block.characters);
end;
