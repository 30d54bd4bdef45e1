# The indices of all characters of a table, and the functions that display and explain them.

SchurIndices.SchurIndicesOfCharacters := function(G, rest...)
  local field;
  field := Common@.OptionalScalars(rest);
  return Common@.ListWithProgress("characters settled", Groups@.CharactersOf(Characters@.FullTable(G)),
                                  chi -> Characters@.CharacterIndexOrFail(field, chi));
end;

SchurIndices.SchurIndexBounds := function(chi, rest...)
  local field, range;
  field := Common@.OptionalScalars(rest);
  range := Characters@.GlobalRange(
    Characters@.CharacterRanges(field, Characters@.CharacterOver(field, chi), ReturnTrue));
  return [range.lower, range.upper];
end;

# A number field from AlgebraicExtension is called F.
Characters@.CompositumName := function(scalars, field)
  if IsList(scalars) then
    return Common@.FieldName(Kernel@.Compositum(scalars, field), Common@.plainNotation);
  elif Common@.AreFinite(scalars) then
    return Common@.FiniteFieldName(Size(scalars.field) ^ Common@.ResidueDegreeOver(scalars.field, field),
                                   Common@.plainNotation);
  elif field[1] = 1 then
    return "F";
  fi;
  return "F(chi)";
end;

Characters@.DisplayRow := function(field, chi)
  local ranges, shown;
  ranges := Characters@.CharacterRanges(field, chi, Characters@.AllSettled);
  shown := range -> [range.p, ReplacedString(Characters@.RangeName(range), " or ", "|")];
  return [Common@.Fill("X.#", chi.position), String(Groups@.Values(chi)[1]),
          Characters@.CompositumName(field, Characters@.CharacterField(chi)),
          ["-", "o", "+"][Characters@.Bounds(chi).indicator + 2],
          ReplacedString(Characters@.RangeName(Characters@.GlobalRange(ranges)), " or ", "|"),
          Common@.LocalIndicesName(List(Filtered(ranges, range -> range.upper > 1), shown),
                                   Common@.plainNotation)];
end;

SchurIndices.DisplaySchurIndices := function(G, rest...)
  local field, rows, widths, excess, column, cut, cell, row, start;
  field := Common@.OptionalScalars(rest);
  rows := Concatenation([["chi", "degree", "field", "ind", "index", "local indices"]],
    Common@.ListWithProgress("characters settled", Groups@.CharactersOf(Characters@.FullTable(G)),
                             chi -> Characters@.DisplayRow(field, chi)));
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
      Common@.PrintWrapped(Concatenation(start, "  "), row[6]);
    fi;
  od;
end;

Characters@.ExplainPrime := function(chi, range, overField)
  local reasons, open, witness, reason;
  reasons := ShallowCopy(range.reasons);
  open := First(Characters@.Bounds(chi).primes, proved -> proved.p = range.p);
  for witness in Witnesses@(chi.table)[chi.position] do
    if open.upper / open.lower mod witness.prime = 0 then
      Add(reasons, Common@.Fill("#: it is #", Characters@.WitnessReason(witness),
        Brauer@.AlgebraList(Brauer@.Degree(witness.algebra), witness.algebra)));
    fi;
  od;
  if overField.upper <> range.upper then
    Add(reasons, Common@.Fill("so it is # over Q, and the local degree of F(chi)/Q(chi) lowers it",
                              Characters@.RangeName(range)));
  fi;
  Print("At ", range.p, " the local index is ", Characters@.RangeName(overField), ":\n");
  for reason in reasons do
    Common@.PrintWrapped("  - ", reason);
  od;
end;

SchurIndices.ExplainSchurIndex := function(chi, rest...)
  local field, known, overField, i;
  field := Common@.OptionalScalars(rest);
  chi := Characters@.CharacterOver(field, chi);
  Characters@.CharacterRanges(Common@.rationals, chi, Characters@.AllSettled);
  known := Characters@.KnownRanges(chi);
  overField := Characters@.RangesOver(field, chi, known);
  Common@.PrintWrapped("", Common@.Fill(
    "Character # has degree # and field #. Its Schur index over # is #.",
    chi.position, Groups@.Values(chi)[1],
    Common@.FieldName(Characters@.CharacterField(chi), Common@.plainNotation),
    Characters@.CompositumName(field, Common@.rationals),
    Characters@.RangeName(Characters@.GlobalRange(overField))));
  if Common@.AreFinite(field) then
    Common@.PrintWrapped("", "A finite division algebra is a field (Wedderburn).");
    return;
  fi;
  for i in [1 .. Length(known)] do
    Characters@.ExplainPrime(chi, known[i], overField[i]);
  od;
  Common@.PrintWrapped("", "At each prime that does not divide |G| the local index is 1.");
end;
