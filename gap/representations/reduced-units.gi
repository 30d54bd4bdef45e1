# Matrix units and primitive idempotents over a finite field, from the reduction of a representation.

# For each unit t, those of sigma_t(chi), as vectors: all row by row, or the ones on the diagonal.
Representations@.ReducedUnits := function(F, G, chi, residues, twists, onlyDiagonal)
  local lift, level;
  lift := Representations@.Lift(F, chi);
  level := Lcm(lift.field[2], Characters@.CharacterField(chi)[2]);
  twists := List(twists, function(t)
    while Gcd(t, level) > 1 do
      t := t + Characters@.CharacterField(chi)[2];
    od;
    return t;
  end);
  return List(Kernel@.ReducedMatrixUnits(Representations@.Reduction(F, chi, lift.field, residues),
                Representations@.ListedMatrices(lift.matrices), ListedGroup@(G),
                List(lift.generators, x -> PositionSorted(AsSSortedList(G), x)),
                rec(twists := twists, onlyDiagonal := onlyDiagonal)),
              units -> List(units, unit -> Common@.FieldElements(F, unit.values){unit.entries}));
end;

Representations@.UnitsOverFiniteField := {F, G, chi} ->
  Representations@.ReducedUnits(F, G, chi, Representations@.ConventionalResidues(F, chi), [1], false)[1];

# One unit t for each component over F that holds some sigma_t(chi).
Representations@.FrobeniusTwists := function(F, chi)
  local field, seen, twists, t, u;
  field := Characters@.CharacterField(chi);
  seen := BlistList([1 .. field[2]], []);
  twists := [];
  for t in [1 .. field[2]] do
    if not seen[t] and Gcd(t, field[2]) = 1 then
      Add(twists, t);
      u := t;
      while not seen[u] do
        UniteBlistList([1 .. field[2]], seen, (u * field[3] - 1) mod field[2] + 1);
        u := (u * Size(F) - 1) mod field[2] + 1;
      od;
    fi;
  od;
  return twists;
end;

# The vectors of a complete set for each component. All conjugates of a character are reduced modulo one prime,
# and which one does not matter. A commutative component needs no character.
Representations@.IdempotentsOverFiniteField := function(FG)
  local F, G, central, parts, characters, units, position;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  central := List(SchurIndices.PrimitiveCentralIdempotentsByCharacterTable(FG), e -> GroupRings@.Vector(FG, e));
  parts := List(central, e -> [e]);
  if IsAbelian(G) then
    return parts;
  fi;
  characters := Filtered(Groups@.ComponentCharacters(Common@.rationals, Groups@.Table(G)),
                         chi -> Groups@.Values(chi)[1] > 1);
  for units in Concatenation(Common@.ListWithProgress("rational components done", characters, chi ->
      Representations@.ReducedUnits(F, G, chi, [], Representations@.FrobeniusTwists(F, chi), true))) do
    position := Position(central, Sum(units));
    Common@.Ensure(position <> fail and Length(parts[position]) = 1,
                   "primitive idempotents add up to a central one");
    parts[position] := units;
  od;
  return parts;
end;
