# What the kernel's functions on modules share: a character goes in, and matrices over a field come out.

Representations@.GroupOf := function(chi)
  if not HasUnderlyingGroup(chi.table) then
    Characters@.RefuseBareTable("matrices need one");
  fi;
  return UnderlyingGroup(chi.table);
end;

Representations@.Representatives := chi -> List(ConjugacyClasses(chi.table), Representative);

# For a tabulated group, the positions are those of the marked elements that represent the classes.
Representations@.CharacterData := {chi, positions} ->
  rec(field := Characters@.CharacterField(chi), representatives := positions,
      values := Common@.ValueMatrix([Groups@.Values(chi)]),
      localIndices := Characters@.CharacterLocalIndices(Common@.rationals, chi));

# In the kernel's matrix, each entry is a run of coordinates in the basis.
Representations@.Matrix := function(basis, matrix)
  local degree, rows;
  degree := Length(basis);
  rows := matrix.numerators;
  if degree > 1 then
    rows := List(rows, row -> List([0, degree .. Length(row) - degree], j -> row{j + [1 .. degree]} * basis));
  fi;
  if matrix.denominator = 1 then
    return rows;
  fi;
  return rows / matrix.denominator;
end;

# The coefficients of an element of a group algebra, at the marked elements.
Representations@.Coefficients := {basis, element} ->
  Concatenation(Representations@.Matrix(basis, element.values)){element.entries};
