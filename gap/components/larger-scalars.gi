# The components of an algebra A over a field E, once its scalars grow to a field F. One with the centre K gives a
# component for each compositum of F and K over E. If K is not abelian, such a row has as `relative` the polynomial
# that builds the compositum over its `scalars`, which are F.

Components@.CheckExtension := function(F, E)
  Common@.Scalars(F, "<F>");
  if not (Algebras@.IsFieldOfNumbers(E) and Characteristic(E) = Characteristic(F) and Common@.IsSubfield(F, E)) then
    ErrorNoReturn("<F> must contain the field of the algebra, or be built on it by AlgebraicExtension");
  fi;
end;

# The field E, which F must extend.
Components@.ScalarsBelow := function(F, A)
  local E;
  if Algebras@.IsMatrixRing(A) and not Algebras@.IsFieldOfNumbers(LeftActingDomain(A)) then
    return Components@.ScalarsBelow(F, LeftActingDomain(A));
  elif not Algebras@.IsFieldOfNumbers(A) then
    Algebras@.CheckAlgebra(A);
  fi;
  E := LeftActingDomain(OverCentralScalars@(A));
  Components@.CheckExtension(F, E);
  return E;
end;

# The rows of A, where each whose centre is not abelian has the part `scalar`, as in algebras/parts.gi. Only a field
# and the matrices over one lack it.
Components@.RowsWithScalars := function(A, E)
  local rows;
  rows := Components@.ListedRows(A);
  while Algebras@.IsMatrixRing(A) do
    A := LeftActingDomain(A);
  od;
  if ForAny(rows, row -> IsRecord(row.center) and not IsBound(row.scalar)) then
    if not Common@.IsNumberFieldTower(A) then
      A := LeftActingDomain(A);
    fi;
    rows[1].scalar := Common@.InPowers(NumberFieldData@(A), Common@.CoordinatesOver(Rationals, A))(
      Common@.Lifted(A, Common@.AbsoluteGenerator(E)));
  fi;
  return rows;
end;

Components@.RowsOverFiniteField := function(F, E, row)
  local degrees;
  degrees := [LogInt(row.center, Size(E)), LogInt(Size(F), Size(E))];
  return ListWithIdenticalEntries(Gcd(degrees),
                                  rec(degree := row.degree, center := Size(E) ^ Lcm(degrees), localIndices := []));
end;

Components@.RowsOfAnyCenter := {F, E, row} -> List(
  Pari@.Composita(F, Common@.AbsoluteGenerator(E), row.center.polynomial, row.scalar, List(row.invariants, First)),
  function(compositum)
    if Length(compositum.relative) = 2 and Common@.IsNumberFieldTower(F) then
      compositum.absolute := NumberFieldData@(F).polynomial;
    fi;
    return rec(degree := row.degree, center := rec(polynomial := compositum.absolute), scalars := F,
               relative := compositum.relative,
               localIndices := Brauer@.LocalIndicesByDegrees(row.invariants, compositum.degrees));
  end);

# Units that stand for the embeddings of an abelian field K over its subfield E, up to the automorphisms that fix
# the abelian field k. There is one for each compositum of k and K over E.
Components@.CompositumUnits := function(k, E, K)
  local common, units, s, t;
  common := Kernel@.FixedField(K[2], Concatenation(K[3], Common@.GaloisGenerators(k, K[2])));
  units := [1];
  for s in units do
    for t in s * Common@.GaloisGenerators(E, K[2]) mod K[2] do
      if common[1] > 1 and ForAll(units, u -> not t / u mod common[2] in common[3]) then
        Add(units, t);
      fi;
    od;
  od;
  return units;
end;

# The primes of a field of cyclotomics have names, so there the invariants are kept.
Components@.RowsOverCyclotomics := function(field, row, units)
  local center;
  center := Kernel@.Compositum(field, row.center);
  if not IsBound(row.isUneven) then
    return List(units, s -> rec(degree := row.degree, center := center,
                                localIndices := Brauer@.LocalIndicesOver(field, row.center, row.localIndices)));
  fi;
  return Components@.SortedParts(List(units, s -> rec(degree := row.degree, center := center, invariants :=
    Brauer@.ExtendedInvariants(center, row.center, Brauer@.MovedInvariants(row.center, row.invariants, s)))));
end;

Components@.RowsOfAbelianCenter := function(embedding, E, row)
  local units, localIndices;
  units := Components@.CompositumUnits(embedding.source, Common@.FieldData(Pari@.StandardCopy(E).field, "the field"),
                                       row.center);
  if IsCyclotomicCollection(embedding.target) then
    return Components@.RowsOverCyclotomics(embedding.source, row, units);
  elif not IsBound(row.isUneven) then
    return ListWithIdenticalEntries(Length(units), Components@.LiftedRow(embedding,
      rec(degree := row.degree, center := row.center, localIndices := row.localIndices)));
  fi;
  localIndices := Brauer@.LocalIndicesInComposita(NumberFieldData@(embedding.target), E, row.center, row.invariants);
  Common@.Ensure(Length(localIndices) = Length(units), "Galois theory counts the composita");
  return List(localIndices, list -> Components@.WithTowerAsScalars(embedding,
    rec(degree := row.degree, center := row.center, isUneven := true), list));
end;

Components@.ExtendedRows := function(F, A)
  local E, rows, abelian, embedding;
  E := Components@.ScalarsBelow(F, A);
  if IsIdenticalObj(F, Rationals) then
    return Components@.RowsOfArguments([A]);
  elif Characteristic(F) > 0 then
    rows := List(Components@.ListedRows(A), row -> Components@.RowsOverFiniteField(F, E, row));
  else
    rows := Components@.RowsWithScalars(A, E);
    abelian := Filtered(rows, row -> IsList(row.center));
    embedding := Components@.EmbeddingAt(F, Lcm(Concatenation([1], List(abelian, row -> row.center[2]))));
    rows := Concatenation(List(abelian, row -> Components@.RowsOfAbelianCenter(embedding, E, row)),
      List(Filtered(rows, row -> IsRecord(row.center)), row -> Components@.RowsOfAnyCenter(F, E, row)));
  fi;
  rows := Concatenation(rows);
  StableSortBy(rows, Components@.AnySortKey);
  return rows;
end;

# The algebra of the arguments (A) or (F, A).
Components@.AlgebraOfArguments := function(arguments)
  local F, A;
  F := arguments[1];
  A := Last(arguments);
  if Length(arguments) = 1 or IsIdenticalObj(Components@.ScalarsBelow(F, A), F) then
    return A;
  fi;
  return Components@.WithScalars(F, c -> Common@.Lifted(F, c), OverCentralScalars@(A));
end;
