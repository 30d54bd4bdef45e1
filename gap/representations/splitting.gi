# A given representation, split into irreducible ones, or written over another field.

# For each position of a constituent that occurs, the list of its embeddings. The kernel checks each exactly on
# the generators. Their images fill the space, so this proves that the given matrices obey the relations.
Representations@.AllEmbeddings := function(setting, given)
  local n, wanted, progress, done, found, all, i, pair;
  n := Representations@.DimensionOf(given.module);
  wanted := List(given.summands, module -> Representations@.ConstituentsOf(setting, module));
  Representations@.Build(setting, List(Concatenation(wanted), First));
  progress := Common@.Progress("homogeneous parts split", Sum(wanted, Length));
  done := 0;
  found := ListN(given.summands, wanted, {module, pairs} -> List(pairs, function(pair)
    progress(done);
    done := done + 1;
    return [pair[1], Representations@.Embeddings(setting, module, pair)];
  end));
  all := [];
  for i in [1 .. Length(given.parts)] do
    for pair in found[given.kinds[i]] do
      if not IsBound(all[pair[1]]) then
        all[pair[1]] := [];
      fi;
      Append(all[pair[1]], List(pair[2], map -> Representations@.Widened(setting.F, map, given.parts[i], n)));
    od;
  od;
  return all;
end;

# GAP's own test is quick for permutations. For other matrices it is far slower than splitting them.
Representations@.ProveRelations := function(setting, given)
  local model, permutations;
  if given.isProved then
    return;
  elif Length(given.module.values) = 1 and IsOne(given.module.values[1])
       and Representations@.IsMonomial(given.module) then
    model := TabulableImage@(given.group);
    permutations := List(given.module.matrices, matrix -> PermList(List(matrix, row -> row[1][1])));
    if GroupHomomorphismByImages(model.group, GroupWithGenerators(permutations),
                                 List(given.generators, model.image), permutations) = fail then
      Representations@.RefuseRelations();
    fi;
  else
    Representations@.AllEmbeddings(setting, given);
  fi;
  given.isProved := true;
end;

SchurIndices.DecompositionOverField := function(rho, rest...)
  local given, setting, embeddings;
  rest := Representations@.Options(rest);
  given := Representations@.Given(rho, "<rho>", rest.degree);
  setting := Representations@.Setting(given, Representations@.GivenField([given], rest));
  embeddings := Representations@.AllEmbeddings(setting, given);
  return rec(basis := Representations@.Finished(setting.F, Concatenation(Concatenation(Compacted(embeddings)))),
             constituents := List(PositionsBound(embeddings), i ->
               rec(character := setting.constituents[i].character,
                   representation := setting.constituents[i].representation,
                   multiplicity := Length(embeddings[i]))));
end;

SchurIndices.IsIrreducibleOverField := function(rho, rest...)
  local given, F, setting, found;
  rest := Representations@.Options(rest);
  given := Representations@.Given(rho, "<rho>", rest.degree);
  F := Representations@.GivenField([given], rest);
  # Permutations fix the sum of the points.
  if given.isProved and (IsBound(given.degree) or Length(given.parts) > 1) then
    Representations@.CheckSemisimple(given, F);
    return Representations@.DimensionOf(given.module) = 1;
  fi;
  # Over a larger finite field, a module splits as far as the field of its endomorphisms does.
  if given.isProved and Characteristic(F) > 0 then
    Representations@.CheckSemisimple(given, F);
    found := Representations@.CompositionFactors(F, given.module, fail);
    return List(found.factors, factor -> factor.multiplicity) = [1]
           and Gcd(found.factors[1].endomorphisms, DegreeOverPrimeField(F) / DegreeOverPrimeField(found.field)) = 1;
  fi;
  setting := Representations@.Setting(given, F);
  Representations@.ProveRelations(setting, given);
  return Length(given.parts) = 1 and List(Representations@.ConstituentsOf(setting, given.summands[1]), Last) = [1];
end;

# The multiplicities over the field of a setting, or else fail, and the reason as a note.
Representations@.MultiplicitiesIfAny := function(setting, character)
  local value, pairs, pair, constituent, count, index;
  value := First(character, x -> ForAny(Common@.GaloisGenerators(setting.scalars, Conductor(x)),
                                        t -> GaloisCyc(x, t) <> x));
  if value <> fail then
    Common@.Note(1, "the character has the value ", value, ", which the Galois group over <F> moves");
    return fail;
  fi;
  pairs := Representations@.Multiplicities(setting, character);
  pair := First(pairs, pair -> not IsInt(pair[2]));
  if pair = fail then
    return pairs;
  fi;
  constituent := setting.constituents[pair[1]];
  count := pair[2] * constituent.index;
  index := First(Characters@.CharacterLocalIndices(setting.scalars, constituent.chi), x -> count mod x[2] <> 0);
  Common@.Note(1, "character ", constituent.chi.position, " has the local index ", index[2], " at ", index[1],
               " over <F>, which does not divide its multiplicity ", count);
  return fail;
end;

Representations@.BlockDiagonal := function(F, blocks)
  local n, rows, block;
  n := Sum(blocks, Length);
  rows := [];
  for block in blocks do
    Append(rows, Representations@.Widened(F, block, Length(rows) + [1 .. Length(block)], n));
  od;
  return Representations@.Finished(F, rows);
end;

# The direct sum of some constituents, as a homomorphism.
Representations@.SumOfConstituents := function(setting, pairs)
  local sum, image, character;
  sum := matrixOf -> Representations@.BlockDiagonal(setting.F, Concatenation(List(pairs, pair ->
    ListWithIdenticalEntries(pair[2], matrixOf(setting.constituents[pair[1]])))));
  image := x -> sum(constituent -> ImagesRepresentative(constituent.representation, x));
  character := Sum(pairs, pair -> pair[2] * ValuesOfClassFunction(setting.constituents[pair[1]].character));
  return Representations@.HomomorphismWithCharacter(UnderlyingGroup(setting.table), setting.table, character,
    rec(generators := setting.generators, image := image,
        matrices := List([1 .. Length(setting.generators)], i -> sum(constituent -> constituent.matrices[i]))));
end;

# Over the larger field L, the given module and the sum of those of F have the same constituents. An isomorphism
# goes from each block of that sum down to them, and from there into the given module.
Representations@.BasisOverField := function(small, large, given, pairs)
  local passages, embeddings, basis, passage, copy, rows;
  Representations@.Build(small, List(pairs, First));
  passages := List(pairs, function(pair)
    local block, parts, same;
    block := Representations@.Built(small, pair[1]);
    parts := Representations@.Multiplicities(large, ValuesOfClassFunction(block.character));
    same := large.constituents[parts[1][1]];
    if List(parts, Last) = [1] then
      same.module := block.module;
      return rec(copies := pair[2], parts := parts, down := IdentityMat(block.character[1], large.F));
    fi;
    return rec(copies := pair[2], parts := parts, down := TransposedMat(Concatenation(List(
      Concatenation(List(parts, part -> Representations@.Projections(large, block.module, part))), TransposedMat))));
  end);
  embeddings := Representations@.AllEmbeddings(large, given);
  basis := [];
  for passage in passages do
    for copy in [1 .. passage.copies] do
      rows := List(passage.parts, part -> embeddings[part[1]]{(copy - 1) * part[2] + [1 .. part[2]]});
      Append(basis, passage.down * Concatenation(Concatenation(rows)));
    od;
  od;
  return Representations@.Finished(large.F, basis);
end;

SchurIndices.RepresentationOverField := function(rho, rest...)
  local F, given, large, small, pairs, basis;
  rest := Representations@.Options(rest);
  if rest.fields = [] then
    ErrorNoReturn("a field <F> must follow <rho>");
  fi;
  F := rest.fields[1];
  given := Representations@.Given(rho, "<rho>", rest.degree);
  Representations@.GivenField([given], rec(degree := rest.degree, fields := []));
  large := Representations@.Setting(given, Representations@.FieldWithEntries(F, [given]));
  small := Representations@.WithField(large, F);
  pairs := Representations@.MultiplicitiesIfAny(small,
    Sum(given.kinds, kind -> Representations@.CharacterOfModule(large, given.summands[kind])));
  if pairs = fail then
    Representations@.ProveRelations(large, given);
    return fail;
  fi;
  basis := Representations@.BasisOverField(small, large, given, pairs);
  return rec(basis := basis, representation := Representations@.SumOfConstituents(small, pairs));
end;
