# Matrix units and primitive idempotents.

# As vectors: all r^2 units row by row, or the r on the diagonal.
Modules@.Units := function(field, G, chi, onlyDiagonal)
  local positions, result, basis;
  Modules@.CheckDimension(field, chi);
  positions := List(Modules@.Representatives(chi), x -> PositionSorted(AsSSortedList(G), x));
  result := Kernel@.MatrixUnits(ListedGroup@(G), Modules@.CharacterData(chi, positions, Common@.Values(chi)),
                                field, Modules@.SolveNormEquations, onlyDiagonal);
  basis := Modules@.Basis(result.basis);
  return List(result.units, unit -> Modules@.Coefficients(basis, unit));
end;

Modules@.CheckCoefficientCount := function(G, count)
  if count * Size(G) > Modules@.limits.coefficients then
    ErrorNoReturn("the result has ", count, " elements of ", Size(G), " coefficients each, which is past ",
                  "the limit of ", Modules@.limits.coefficients, " coefficients");
  fi;
end;

SchurIndices.MatrixUnits := function(FG, chi)
  local parts, field, r, units;
  parts := Idempotents@.FieldAndGroup(FG);
  field := Common@.FieldData(parts.field, "the field of <FG>");
  Idempotents@.CheckTabulable(parts.group);
  chi := Characters@.CharacterOfGroupOver(field, parts.group, chi);
  r := Common@.Values(chi)[1] / Characters@.CharacterIndex(field, chi);
  Modules@.CheckCoefficientCount(parts.group, r ^ 2);
  units := List(Modules@.Units(field, parts.group, chi, false), unit -> Idempotents@.Element(FG, unit));
  return List([0 .. r - 1], i -> units{i * r + [1 .. r]});
end;

# The vectors of a complete set of primitive idempotents for each component.
Modules@.IdempotentsOverNumberField := function(field, G)
  local table, classes, i, x;
  table := Common@.Table(G);
  classes := [];
  for i in [1 .. NrConjugacyClasses(table)] do
    for x in ConjugacyClasses(table)[i] do
      classes[PositionSorted(AsSSortedList(G), x ^ -1)] := i;
    od;
  od;
  return Common@.ListWithProgress("components done", Common@.GaloisRepresentatives(field, table), function(i)
    local chi, degree, central, units;
    chi := rec(table := table, position := i);
    degree := Common@.Values(chi)[1];
    central := (Characters@.GaloisSum(field, chi) * degree / Size(G)){classes};
    if degree = 1 or degree = Characters@.CharacterIndex(field, chi) then
      return [central];
    fi;
    units := Modules@.Units(field, G, chi, true);
    Common@.Ensure(Sum(units) = central, "primitive idempotents add up to the central one");
    return units;
  end);
end;

SchurIndices.PrimitiveOrthogonalIdempotents := function(FG)
  local parts, vectors;
  parts := Idempotents@.FieldAndGroup(FG);
  Idempotents@.CheckTabulable(parts.group);
  if Characteristic(parts.field) = 0 then
    Modules@.CheckCoefficientCount(parts.group,
                                   Sum(SchurIndices.WedderburnDecompositionWithDivAlgParts(FG), First));
    vectors := Modules@.IdempotentsOverNumberField(Common@.FieldData(parts.field, "<F>"), parts.group);
  else
    Modules@.CheckCoefficientCount(parts.group, Sum(SchurIndices.WedderburnDecompositionInfo(FG), First));
    vectors := Modules@.IdempotentsOverFiniteField(FG);
  fi;
  return List(Concatenation(vectors), vector -> Idempotents@.Element(FG, vector));
end;
