# The Wedderburn decomposition of an algebra that is not a group ring. Its rows are those of rows.gi, with the
# components of a part (algebras/parts.gi).

# Whether the arguments are (A) or (F, A).
Components@.IsOtherAlgebra := function(arguments)
  local A;
  A := Last(arguments);
  return (Length(arguments) = 1 or Length(arguments) = 2 and not IsGroup(arguments[1])) and IsDomain(A) and IsRing(A)
         and not (IsFreeMagmaRing(A) and IsGroup(UnderlyingMagma(A))) and not (IsGroup(A) and Length(arguments) = 2);
end;

# The one part of an algebra that the package built, or that shows its structure; or fail.
Components@.EvidentPart := function(A)
  local part, algebra;
  if HasBrauerPresentation@(A) and Characteristic(A) = 0 and Brauer@.IsCyclotomicList(BrauerPresentation@(A)) then
    algebra := Brauer@.CheckedAlgebra(BrauerPresentation@(A));
    return rec(degree := RootInt(Algebras@.RationalDimension(A) / algebra.center[1]), center := algebra.center,
               invariants := Kernel@.Invariants(algebra));
  fi;
  part := Algebras@.EvidentStructure(A);
  if part <> fail then
    part.invariants := Algebras@.InvariantsOver(part.center, part);
    part.center := Pari@.IdentifiedCenter(part.center);
  fi;
  return part;
end;

# Parts as rows, in order. A row has the part isUneven only if the primes above some p differ in their indices.
Components@.SortedParts := function(rows)
  local row;
  for row in rows do
    row.localIndices := Common@.LocalIndicesOfInvariants(row.invariants);
    if Common@.AreUneven(row.invariants) then
      row.isUneven := true;
    fi;
  od;
  StableSortBy(rows, Components@.AnySortKey);
  return rows;
end;

Components@.AlgebraRows := function(A, withOnes)
  local rows;
  rows := [Components@.EvidentPart(A)];
  if rows = [fail] then
    rows := Algebras@.Parts(A, withOnes);
  fi;
  return Components@.SortedParts(rows);
end;

# Those of a twisted group algebra come from a group, and have no invariants.
Components@.ListedRows := function(A)
  local extension;
  extension := Algebras@.CentralExtension(A);
  if extension = fail then
    return Components@.AlgebraRows(A, false);
  fi;
  return Components@.TwistedRows(Common@.FieldData(LeftActingDomain(A), "the field"), extension);
end;

# The components of the extension on which z is faithful, by Moebius inversion over its quotients. Each
# primitive root of unity has as many of them, with the same centres and local indices.
Components@.TwistedRows := function(field, extension)
  local m, counts, d, row;
  m := Order(extension.z);
  counts := [];
  for d in Filtered(DivisorsInt(m), d -> MoebiusMu(m / d) <> 0) do
    for row in Components@.SortedComponents(field, extension.group / Subgroup(extension.group, [extension.z ^ d])) do
      Add(counts, [Components@.SortKey(row), MoebiusMu(m / d) * row.count / Phi(m)]);
    od;
  od;
  return Concatenation(List(Set(counts, First), key ->
    List([1 .. Sum(Filtered(counts, pair -> pair[1] = key), Last)],
         i -> rec(degree := key[1], center := key[2], localIndices := key[3]))));
end;

# The rows for the arguments (A) or (F, A).
Components@.RowsOfArguments := function(arguments)
  local rows;
  if Length(arguments) = 2 then
    return Components@.ExtendedRows(arguments[1], arguments[2]);
  fi;
  rows := Components@.ListedRows(arguments[1]);
  Perform(rows, function(row) row.scalars := LeftActingDomain(arguments[1]); end);
  return rows;
end;

# As for a group, the local indices tell all that an entry needs if the primes above each p share theirs.
# Otherwise the entry holds the invariants too, if the row has them.
Components@.AlgebraEntry := function(row)
  local entry;
  if IsInt(row.center) then
    return [row.degree, row.center];
  fi;
  entry := Components@.RowEntry(row, Components@.CenterField(row));
  if IsBound(row.invariants) and row.invariants <> [] and (IsRecord(row.center) or IsBound(row.isUneven)) then
    entry[2].HasseInvariants := row.invariants;
  fi;
  return entry;
end;

# The ideal that a central idempotent generates, which is its one.
Components@.SimpleIdeal := function(A, row)
  local ideal;
  ideal := AlgebraByGenerators(LeftActingDomain(A),
    Concatenation([row.one], List(Algebras@.Generators(A), x -> row.one * x)), Zero(row.one));
  SetParent(ideal, A);
  SetOne(ideal, row.one);
  SetMultiplicativeNeutralElement(ideal, row.one);
  SetIsSimpleAlgebra(ideal, true);
  SetIsTwoSidedIdealInParent(ideal, true);
  return Algebras@.MarkedIfDivisionRing(ideal, row.degree = Common@.IndexFromLocalIndices(row.localIndices));
end;

Components@.SimpleIdeals := function(A)
  local rows;
  rows := Components@.AlgebraRows(A, true);
  if Length(rows) = 1 and not IsBound(rows[1].one) then
    return [A];
  fi;
  A := OverCentralScalars@(A);
  return List(rows, row -> Components@.SimpleIdeal(A, row));
end;
