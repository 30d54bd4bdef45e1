# Reads the expected answers in tst/data, and writes results in their form.

# It needs no package, so that a benchmark can read it beside another one.
referenceFolder := Directory(ReplacedString(INPUT_FILENAME(), "reference.g", "data"));

ReferenceRows := function(name)
  return List(SplitString(StringFile(Filename(referenceFolder, name)), "\n"), EvalString);
end;

EveryNth := {n, rows} -> rows{[1, 1 + n .. 1 + n * QuoInt(Length(rows) - 1, n)]};

# A long sweep runs whole, unless the make variable STEP asks for every STEP-th case.
Sampled := function(cases)
  if not IsBound(GAPInfo.SystemEnvironment.STEP) then
    return cases;
  fi;
  return EveryNth(Int(GAPInfo.SystemEnvironment.STEP), cases);
end;

Signature := decomposition -> Collected(List(decomposition, function(entry)
  if IsRecord(entry[2]) then
    return [entry[1], Conductor(entry[2].Center), GaloisStabilizer(entry[2].Center),
            entry[2].LocalIndices];
  fi;
  return [entry[1], Conductor(entry[2]), GaloisStabilizer(entry[2]), []];
end));

RowField := function(row)
  if Length(row) = 3 and not IsString(row[1]) then
    return NF(row[2][1], row[2][2]);
  fi;
  return Rationals;
end;

RowGroup := function(row)
  if IsString(row[1]) then
    return EvalString(row[1]);
  fi;
  return SmallGroup(row[1]);
end;

# The groups of the rows that a function from (F, G) to a decomposition gets wrong.
WrongGroups := {rows, decompose} -> List(Filtered(rows,
  row -> Signature(decompose(RowField(row), RowGroup(row))) <> Last(row)), row -> row[1]);
