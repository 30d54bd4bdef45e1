Read("tst/large-modules.g");

jobs.unit := {} -> MeanTime(1, {} -> GroupRing(Rationals, Sp(6, 3)), Decompose);

# [time, height], with the character and the field known.
Built := function(chi, F)
  local map, time;
  time := Microseconds(function() map := ValueGlobal("IrreducibleRepresentationOverField")(chi, F); end);
  return [time, HeightOfMap(map)];
end;

OverLeastField := chi -> Built(chi, ValueGlobal("MinimalSplittingField")(chi));

jobs.matrices := row -> OverLeastField(RowCharacter(ReferenceRows("representations.g")[row]));

jobs.repsn := function(row)
  LoadPackage("repsn");
  return MeanTime(1, {} -> RowCharacter(ReferenceRows("representations.g")[row]),
                  ValueGlobal("IrreducibleAffordingRepresentation"));
end;

# The name of the group, and a row [time, height, degree] for each character and field.
jobs.sweep := row -> [sweptGroups[row], List(SweptCases(EvalString(sweptGroups[row])),
                                             case -> Concatenation(Built(case[1], case[2]), [case[1][1]]))];

jobs.low := row -> OverLeastField(RowCharacter(ReferenceRows("low-degrees.g")[row]));

jobs.linear := row -> List(OrbitCharacters(SL(2, Filtered([2 .. 128], IsPrimePowerInt)[row])), OverLeastField);

jobs.growth := function(row)
  local degree;
  degree := [252, 483, 1035, 1771][row];
  return Concatenation(OverLeastField(RowCharacter(["MathieuGroup(24)", degree, 1, 1])), [degree]);
end;
