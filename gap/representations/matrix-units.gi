# Matrix units and primitive idempotents of a group algebra. The kernel finds them from a
# representation, by Fourier inversion.

# As vectors: all r^2 units row by row, or the r on the diagonal.
Representations@.Units := function(field, G, chi, onlyDiagonal)
  local positions, result, basis;
  Representations@.CheckDimension(field, chi);
  positions := List(Representations@.Representatives(chi), x -> PositionSorted(AsSSortedList(G), x));
  result := Kernel@.MatrixUnits(ListedGroup@(G),
    Representations@.CharacterData(chi, positions),
    field, Common@.NormEffort(), onlyDiagonal);
  basis := Common@.BasisOfPeriods(result.basis);
  return List(result.units, unit -> Representations@.Coefficients(basis, unit));
end;

Representations@.CheckCoefficientCount := function(G, count)
  if count * Size(G) > Common@.limits.entries then
    ErrorNoReturn("the result has ", count, " elements of ", Size(G), " coefficients each, which is past ",
                  "the limit of ", Common@.limits.entries, " coefficients");
  fi;
end;

Representations@.UnitsOfComponent := function(FG, chi)
  local parts, field, r, units;
  parts := Groups@.GroupRingParts(FG);
  field := Representations@.ScalarsOfCopy(parts.field);
  GroupRings@.CheckTabulable(parts.group);
  chi := Characters@.CharacterOfGroupOver(field, parts.group, chi);
  r := Groups@.Values(chi)[1] / Characters@.CharacterIndex(field, chi);
  Representations@.CheckCoefficientCount(parts.group, r ^ 2);
  if Common@.AreFinite(field) then
    units := Representations@.UnitsOverFiniteField(parts.field, parts.group, chi);
  else
    units := Representations@.Units(field, parts.group, chi, false);
  fi;
  units := List(Representations@.FromCopy(parts.field, units), unit -> GroupRings@.Element(FG, unit));
  return List([0 .. r - 1], i -> units{i * r + [1 .. r]});
end;

# For a table of G, the function that gives the vectors of a complete set of primitive idempotents of a component.
Representations@.IdempotentsOverNumberField := function(field, G, table)
  local classes, i, x;
  classes := [];
  for i in [1 .. NrConjugacyClasses(table)] do
    for x in Orbit(G, Representative(ConjugacyClasses(table)[i])) do
      classes[PositionSorted(AsSSortedList(G), x ^ -1)] := i;
    od;
  od;
  return function(chi)
    local degree, central, units;
    degree := Groups@.Values(chi)[1];
    central := (Characters@.GaloisSum(field, chi) * degree / Size(G)){classes};
    if degree = 1 or degree = Characters@.CharacterIndex(field, chi) then
      return [central];
    fi;
    units := Representations@.Units(field, G, chi, true);
    Common@.Ensure(Sum(units) = central, "primitive idempotents add up to the central one");
    return units;
  end;
end;

Representations@.IdempotentsOfComponent := function(F, G, chi)
  local field;
  field := Representations@.ScalarsOfCopy(F);
  chi := Characters@.CharacterOfGroupOver(field, G, chi);
  Representations@.CheckCoefficientCount(G, Groups@.Values(chi)[1] / Characters@.CharacterIndex(field, chi));
  if Common@.AreFinite(field) then
    return Representations@.ReducedUnits(F, G, chi, Representations@.ConventionalResidues(F, chi), [1], true)[1];
  fi;
  return Representations@.IdempotentsOverNumberField(field, G, chi.table)(chi);
end;

Representations@.IdempotentsOfAllComponents := function(FG, F, G)
  local field, table;
  Representations@.CheckCoefficientCount(G, Sum(SchurIndices.WedderburnDecompositionWithDivAlgParts(FG), First));
  if Characteristic(F) > 0 then
    return Representations@.IdempotentsOverFiniteField(FG);
  fi;
  field := Representations@.ScalarsOfCopy(F);
  table := Groups@.Table(G);
  return Common@.ListWithProgress("components done", Groups@.ComponentCharacters(field, table),
                                  Representations@.IdempotentsOverNumberField(field, G, table));
end;

SchurIndices.PrimitiveOrthogonalIdempotents := function(FG, rest...)
  local parts, vectors;
  if Components@.IsOtherAlgebra(Concatenation([FG], rest)) then
    return Concatenation(List(Representations@.SortedForms(FG, []),
                              form -> List([1 .. form.size], i -> form.unit(i, i))));
  fi;
  parts := Groups@.GroupRingParts(FG);
  GroupRings@.CheckTabulable(parts.group);
  if not Representations@.HasCharacter(rest) then
    Groups@.SemisimpleParts(FG);
    vectors := Concatenation(Representations@.IdempotentsOfAllComponents(FG, parts.field, parts.group));
  else
    vectors := Representations@.IdempotentsOfComponent(parts.field, parts.group, rest[1]);
  fi;
  return List(Representations@.FromCopy(parts.field, vectors), vector -> GroupRings@.Element(FG, vector));
end;
