# The components of a group algebra over a field F from AlgebraicExtension. Let k be the subfield that F shares with
# the cyclotomic fields in play. Then each component of kG stays simple over F: its centre K becomes the field FK,
# and only its local indices fall. Such a row (rows.gi) has two more parts, and its `center` only names FK.
#   embedding  that of k in F, as in pari/embeddings.gi
#   abelian    the data of K

# The embedding of that subfield, if the primes in play divide n. A field of cyclotomics is its own.
Components@.EmbeddingAt := function(F, n)
  if Common@.IsNumberFieldTower(F) then
    return Pari@.CyclotomicSubfield(F, n);
  fi;
  return Pari@.Embedding(Components@.FieldData(F), F, IdFunc);
end;

Components@.Embedding := {F, G} -> Components@.EmbeddingAt(F, 2 * Size(G));

# The compositum with K, as Common@.FieldName takes it.
Components@.CompositumName := function(embedding, K)
  local scalars, field;
  scalars := NumberFieldData@(embedding.target);
  field := Pari@.AbelianFieldOfScalars(scalars);
  if IsList(field) and Lcm(field[2], K[2]) <= Common@.limits.valueConductor then
    return Kernel@.Compositum(field, K);
  elif K = embedding.source then
    return rec(polynomial := scalars.polynomial);
  fi;
  return rec(polynomial := scalars.polynomial, adjoined := Pari@.Supplement(embedding.source, K));
end;

# A row with an abelian centre, over the target of an embedding, where it has the given local indices.
Components@.WithTowerAsScalars := function(embedding, row, localIndices)
  row := ShallowCopy(row);
  row.embedding := embedding;
  row.abelian := Kernel@.Compositum(embedding.source, row.center);
  row.center := Components@.CompositumName(embedding, row.abelian);
  row.localIndices := localIndices;
  return row;
end;

# The same for a row whose primes above each p share their index. A field of cyclotomics leaves it as it is.
Components@.LiftedRow := function(embedding, row)
  if IsCyclotomicCollection(embedding.target) then
    return row;
  fi;
  return Components@.WithTowerAsScalars(embedding, row,
    Brauer@.LocalIndicesOver(NumberFieldData@(embedding.target), row.center, row.localIndices));
end;

# A table may settle an index over F that it leaves open over k.
Components@.LiftedCharacterRow := function(embedding, chi)
  local row;
  row := Components@.CharacterRow(Common@.Scalars(embedding.target, "<F>"), chi);
  if IsCyclotomicCollection(embedding.target) then
    return row;
  fi;
  return Components@.WithTowerAsScalars(embedding, row, row.localIndices);
end;

# The rows of a source over any number field, in order.
Components@.Rows := function(F, G)
  local embedding, rows;
  if not Common@.IsNumberFieldTower(F) then
    return Components@.SortedComponents(Components@.FieldData(F), G);
  fi;
  embedding := Components@.Embedding(F, G);
  if IsCharacterTable(G) then
    rows := List(Groups@.ComponentCharacters(embedding.source, G),
                 chi -> Components@.LiftedCharacterRow(embedding, chi));
  else
    rows := List(Components@.SortedComponents(embedding.source, G), row -> Components@.LiftedRow(embedding, row));
  fi;
  StableSortBy(rows, Components@.AnySortKey);
  return rows;
end;

# What tells the components of FG apart, with the number of each kind. The difference of two classes from groups has
# one index at all primes above p, so FK splits it if that index divides each local degree. All conjugates of a
# component occur equally often, so the least one can stand for them.
Components@.IsomorphismTypes := function(F, G)
  local invariants;
  invariants := function(row)
    local multiples;
    if row.localIndices = [] then
      return [];
    fi;
    multiples := List(Kernel@.Invariants(row.algebra), pair ->
      [pair[1], pair[2] * Gcd(Brauer@.LocalDegrees(NumberFieldData@(F), row.abelian, pair[1]))]);
    return Brauer@.Conjugates(rec(center := row.abelian, invariants := Common@.SumOfInvariants([multiples])),
                              Common@.rationals)[1];
  end;
  return Components@.Counted(Components@.Rows(F, G), row -> [row.degree, row.abelian, invariants(row)]);
end;

# An algebra by structure constants for A with its scalars extended to F, into which `lift` takes them.
Components@.WithScalars := function(F, lift, A)
  local basis, table, j, right, i, terms;
  basis := Algebras@.Basis(A);
  table := EmptySCTable(Length(basis.elements), Zero(F));
  for j in [1 .. Length(basis.elements)] do
    right := Common@.MappedEntries(lift, Algebras@.Right(basis, j));
    for i in [1 .. Length(right)] do
      terms := PositionsProperty(right[i], c -> not IsZero(c));
      SetEntrySCTable(table, i, j, Concatenation(List(terms, k -> [right[i][k], k])));
    od;
  od;
  return AlgebraByStructureConstants(F, table);
end;
