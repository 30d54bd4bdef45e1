# The characters of degree above 1, of the groups up to order 63. Their tables are built outside the clock.
NonlinearCharacters := {} -> Concatenation(List(
  EveryNth(Int(settings.STEP), AllSmallGroups([1 .. 63], IsAbelian, false)),
  G -> Filtered(Irr(G), chi -> chi[1] > 1)));

LargestEntryOf := map -> Maximum(List(Union(List(MappingGeneratorsImages(map)[2], Union)), AbsInt));

jobs.representations := function()
  local build, field, characters, maps, result;
  build := ValueGlobal("IrreducibleRepresentationOverField");
  field := ValueGlobal("MinimalSplittingField");
  characters := NonlinearCharacters();
  result := rec(count := Length(characters));
  result.least := Microseconds(function() maps := List(characters, chi -> build(chi, field(chi))); end);
  characters := NonlinearCharacters();
  result.rational := Microseconds(function() maps := List(characters, build); end);
  result.entry := Maximum(List(maps, LargestEntryOf));
  return result;
end;

jobs.repsn := function()
  LoadPackage("repsn");
  return MeanTime(1, NonlinearCharacters,
                  all -> List(all, ValueGlobal("IrreducibleAffordingRepresentation")));
end;

# Rows [group, dimension over Q, time, largest entry]: first from leaves of descent, then from residues.
jobs.dimensions := {} -> List(EveryNth(Minimum(Int(settings.STEP), 3), [
  ["DicyclicGroup(52)", 12], ["DicyclicGroup(212)", 52], ["DicyclicGroup(404)", 100],
  ["DicyclicGroup(796)", 198], ["MathieuGroup(11)", 10], ["MathieuGroup(11)", 55], ["MathieuGroup(12)", 99],
  ["MathieuGroup(12)", 176], ["PSL(2, 43)", 210]]), function(row)
  local G, sum, chi, map, time;
  G := EvalString(row[1]);
  sum := Last(Filtered(ValueGlobal("IrreducibleCharactersOverField")(G), psi -> psi[1] = row[2]));
  chi := First(Irr(G), chi -> ScalarProduct(chi, sum) > 0);
  time := Microseconds(function() map := ValueGlobal("IrreducibleRepresentationOverField")(chi); end);
  return Concatenation(row, [time, LargestEntryOf(map)]);
end);
