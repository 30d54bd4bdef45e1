SchurIndices.SchurIndicesOfCharacters := function(G, rest...)
  local field, characters, progress;
  field := Private@.OptionalFieldData(rest);
  characters := Private@.CharactersOf(Private@.Table(G));
  progress := Private@.Progress("characters settled", Length(characters));
  return List(characters, function(chi)
    progress(chi.position - 1);
    return Private@.CharacterIndexOrFail(field, chi);
  end);
end;

SchurIndices.SchurIndexBounds := function(chi, rest...)
  local range;
  range := Private@.GlobalRange(Private@.CharacterRanges(Private@.OptionalFieldData(rest),
                                                         Private@.Character(chi), ReturnTrue));
  return [range.lower, range.upper];
end;

Private@.DisplayRow := function(field, chi)
  local ranges, shown;
  ranges := Private@.CharacterRanges(field, chi, Private@.AllSettled);
  shown := range -> [range.p, ReplacedString(Private@.RangeName(range), " or ", "|")];
  return [Private@.Fill("X.#", chi.position), String(Private@.Values(chi)[1]),
          Private@.FieldName(Kernel@.Compositum(field, Private@.CharacterField(chi)),
                             Private@.plainNotation),
          ["-", "o", "+"][Private@.Bounds(chi).indicator + 2],
          ReplacedString(Private@.RangeName(Private@.GlobalRange(ranges)), " or ", "|"),
          Private@.LocalIndicesName(List(Filtered(ranges, range -> range.upper > 1), shown),
                                    Private@.plainNotation)];
end;

SchurIndices.DisplaySchurIndices := function(G, rest...)
  local field, rows, widths, excess, column, cut, cell, row, start;
  field := Private@.OptionalFieldData(rest);
  rows := Concatenation([["chi", "degree", "field", "ind", "index", "local indices"]],
    List(Private@.CharactersOf(Private@.Table(G)), chi -> Private@.DisplayRow(field, chi)));
  widths := List([1 .. 5], column -> Maximum(List(rows, row -> Length(row[column]))));
  # The last column wraps. If the rest is still too wide, the field and then the degree give way.
  for column in [3, 2] do
    excess := Sum(widths) + 2 * 5 + Length("m_inf=2,") + 2 - SizeScreen()[1];
    cut := Minimum(Maximum(excess, 0), Maximum(widths[column] - 6, 0));
    widths[column] := widths[column] - cut;
  od;
  cell := function(text, column)
    if Length(text) > widths[column] then
      text := Concatenation(text{[1 .. widths[column] - 2]}, "..");
    fi;
    return String(text, widths[column] * [-1, 1, -1, 1, 1][column]);
  end;
  for row in rows do
    start := JoinStringsWithSeparator(List([1 .. 5], column -> cell(row[column], column)), "  ");
    if row[6] = "" then
      Print(start, "\n");
    else
      Private@.PrintWrapped(Concatenation(start, "  "), row[6]);
    fi;
  od;
end;

Private@.ExplainPrime := function(chi, range, overField)
  local reasons, open, witness, reason;
  reasons := ShallowCopy(range.reasons);
  open := First(Private@.Bounds(chi).primes, proved -> proved.p = range.p);
  for witness in Witnesses@(chi.table)[chi.position] do
    if open.upper / open.lower mod witness.prime = 0 then
      Add(reasons, Private@.Fill("#: it is #", Private@.WitnessReason(witness),
        Private@.AlgebraList(Private@.Degree(witness.algebra), witness.algebra)));
    fi;
  od;
  if overField.upper <> range.upper then
    Add(reasons, Private@.Fill("so it is # over Q, and the local degree of F(chi)/Q(chi) lowers it",
                               Private@.RangeName(range)));
  fi;
  Print("At ", range.p, " the local index is ", Private@.RangeName(overField), ":\n");
  for reason in reasons do
    Private@.PrintWrapped("  - ", reason);
  od;
end;

SchurIndices.ExplainSchurIndex := function(chi, rest...)
  local field, known, overField, i;
  field := Private@.OptionalFieldData(rest);
  chi := Private@.Character(chi);
  Private@.CharacterRanges(Private@.rationals, chi, Private@.AllSettled);
  known := Private@.KnownRanges(chi);
  overField := Private@.RangesOver(field, chi, known);
  Private@.PrintWrapped("", Private@.Fill(
    "Character # has degree # and field #. Its Schur index over # is #.",
    chi.position, Private@.Values(chi)[1],
    Private@.FieldName(Private@.CharacterField(chi), Private@.plainNotation),
    Private@.FieldName(field, Private@.plainNotation),
    Private@.RangeName(Private@.GlobalRange(overField))));
  for i in [1 .. Length(known)] do
    Private@.ExplainPrime(chi, known[i], overField[i]);
  od;
  Private@.PrintWrapped("", "At each prime that does not divide |G| the local index is 1.");
end;
