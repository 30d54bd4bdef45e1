# A given module M over a field K, written over a field F. With its scalars restricted to the intersection, of
# index d, it becomes the sum R of its d conjugates. So M can be written over F if and only if those are all
# isomorphic, and R is d times a module over F.

Representations@.WithScalarsRestricted := function(given, basis)
  local d, restricted, result;
  d := Length(basis);
  restricted := function(matrix)
    local values, blocks;
    values := Union(List(matrix, Last));
    blocks := List(values, x -> List(BasisVectors(basis), b -> Common@.SparseRow(Coefficients(basis, b * x))));
    return ListX(matrix, [1 .. d], function(row, a)
      local parts;
      parts := List(row[2], x -> blocks[PositionSorted(values, x)][a]);
      return [Concatenation(ListN(row[1], parts, {j, part} -> part[1] + d * (j - 1))),
              Concatenation(List(parts, Last))];
    end);
  end;
  result := ShallowCopy(given);
  result.module := Common@.SparseModule(List(given.module.matrices, restricted));
  result.sparseImage := x -> restricted(given.sparseImage(x));
  return result;
end;

Representations@.NoteTrace := function(F, constituents)
  local words, i, value;
  words := List([1 .. Length(constituents[1].matrices)], i -> List(constituents, c -> c.matrices[i]));
  for i in [1 .. 256] do
    value := ListN(words[i], constituents, {x, c} -> TraceMat(x) * Length(c.embeddings));
    if not Common@.LiesIn(Sum(value), F) then
      Common@.Note(1, "the character has the value ", Sum(value), ", which the Galois group over <F> moves");
      return;
    fi;
    Add(words, ListN(Last(words), Random(words), \*));
  od;
  Common@.Note(1, "the Galois group over <F> moves the character");
end;

Representations@.NoteIndex := function(F, constituent, copies)
  local module, indices, count, index;
  module := Common@.ModuleOf(constituent.matrices);
  indices := SchurIndices.WedderburnDecompositionWithDivAlgParts(
    Algebra(F, Representations@.Intertwiners(F, module, module)))[1][2].LocalIndices;
  count := copies * Lcm(List(indices, Last));
  index := First(indices, pair -> count mod pair[2] <> 0);
  Common@.Note(1, "a constituent has the local index ", index[2], " at ", index[1],
               " over <F>, which does not divide its multiplicity ", count);
end;

# The constituents of R as users get them, with their embeddings into M over the compositum L. Or fail.
Representations@.Descended := function(given, F, L)
  local K, basis, own, restricted, all, size, odd;
  K := Representations@.FieldOfEntries([given]);
  if IsFFECollection(K) or Characteristic(K) = 0 then
    basis := Basis(AsField(Intersection(K, F), K));
  else
    basis := Basis(AsField(F, K));
  fi;
  own := Representations@.Constituents(given, K);
  restricted := Representations@.WithScalarsRestricted(given, basis);
  all := Representations@.Constituents(restricted, F);
  size := constituents -> Sum(constituents, c -> Length(c.embeddings) ^ 2 * c.endomorphisms);
  odd := First(all, c -> Length(c.embeddings) mod Length(basis) <> 0);
  if size(all) <> Length(basis) ^ 2 * size(own) then
    if InfoLevel(InfoSchurIndices) > 0 then
      Representations@.NoteTrace(F, own);
    fi;
    return fail;
  elif odd <> fail then
    if InfoLevel(InfoSchurIndices) > 0 then
      Representations@.NoteIndex(F, odd, Length(odd.embeddings) / Length(basis));
    fi;
    return fail;
  fi;
  return List(all, function(c)
    local result, modules, working;
    result := Representations@.PublicConstituent(restricted, F, c);
    modules := [Common@.ModuleOf(c.matrices), given.module];
    working := Common@.WorkingField(L, modules);
    result.embeddings := Representations@.ReadMatrices(working,
      Representations@.Ask(Kernel@.DisjointEmbeddings, working, modules, result.multiplicity / Length(basis)));
    return result;
  end);
end;

SchurIndices.RepresentationOverField := function(rho, rest...)
  local F, given, L, constituents, sum, result;
  rest := Representations@.Options(rest);
  if rest.fields = [] then
    ErrorNoReturn("a field <F> must follow <rho>");
  fi;
  F := rest.fields[1];
  given := Representations@.Given(rho, "<rho>", rest.degree);
  Representations@.GivenField([given], rec(degree := rest.degree, fields := []));
  L := Representations@.FieldWithEntries(F, [given]);
  if IsIdenticalObj(L, F) then
    constituents := List(Representations@.Constituents(given, F), function(c)
      result := Representations@.PublicConstituent(given, F, c);
      result.embeddings := c.embeddings;
      return result;
    end);
  else
    constituents := Representations@.Descended(given, F, L);
  fi;
  if constituents = fail then
    return fail;
  fi;
  sum := matrixOf -> Representations@.BlockDiagonal(F, Concatenation(List(constituents, c ->
    ListWithIdenticalEntries(Length(c.embeddings), matrixOf(c)))));
  result := rec(basis := Representations@.BasisOfConstituents(L, constituents),
                matrices := MakeImmutable(List([1 .. Length(given.module.matrices)], i -> sum(c -> c.matrices[i]))));
  if given.group <> fail then
    result.representation := Representations@.LazyHomomorphism(given, result.matrices,
      x -> sum(c -> ImagesRepresentative(c.representation, x)));
  fi;
  return result;
end;
