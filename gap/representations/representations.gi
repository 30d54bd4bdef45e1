# Irreducible representations, as homomorphisms on the user's group.

# Refuses a module that is too large even for index 1, which costs no index. The kernel refuses the rest.
Representations@.CheckDimension := function(field, chi)
  local dimension;
  dimension := Groups@.Values(chi)[1]
               * Kernel@.Compositum(field, Common@.FieldOfValues(Groups@.Values(chi)))[1] / field[1];
  if dimension > Common@.limits.dimension then
    ErrorNoReturn("the dimension is at least ", dimension, ", which is past the limit of ",
                  Common@.limits.dimension);
  elif dimension > Common@.crossovers.quickDimension
      or Size(chi.table) > Common@.crossovers.tableForOneQuestion then
    Common@.Announce("building a module of dimension at least ", dimension, " for a group of order ",
                     Size(chi.table));
  fi;
end;

# The generators on which the homomorphism is given. For a pc group they are a pcgs, whose matrices GAP would
# otherwise work out.
Representations@.Generators := function(G)
  if GeneratorsOfGroup(G) = [] then
    return [One(G)];
  elif IsPcGroup(G) and not IsTrivial(G) then
    return Pcgs(G);
  fi;
  return GeneratorsOfGroup(G);
end;

# A pc or permutation group through which the character factors, as rec(group, image).
Representations@.Quotient := function(G, chi)
  local model, classes, map, quotient;
  model := TabulableImage@(G);
  classes := ClassPositionsOfKernel(Groups@.Values(chi));
  if Size(G) <= Common@.crossovers.tableForOneQuestion or Length(classes) = 1 then
    return model;
  fi;
  map := NaturalHomomorphismByNormalSubgroupNC(model.group, NormalClosure(model.group,
    SubgroupNC(model.group, List(Representations@.Representatives(chi){classes}, model.image))));
  quotient := TabulableImage@(ImagesSource(map));
  return rec(group := quotient.group,
             image := x -> quotient.image(ImagesRepresentative(map, model.image(x))));
end;

# The matrix whose i-th row of blocks has one block: places[i] holds its column and its position in `blocks`.
Representations@.FromBlocks := function(blocks, places)
  local width, matrix, i, row;
  width := Length(blocks[1]);
  matrix := [];
  for i in [1 .. Length(places)] do
    for row in blocks[places[i][2]] do
      Add(matrix, ListWithIdenticalEntries(width * Length(places), 0));
      CopyListEntries(row, 1, 1, Last(matrix), width * (places[i][1] - 1) + 1, 1, width);
    od;
  od;
  return MakeImmutable(matrix);
end;

# The function that gives the matrix of the i-th of some elements of the model, which must generate it.
Representations@.Matrices := function(field, chi, model, elements)
  local count, result, basis, blocks, matrices;
  count := NrConjugacyClasses(chi.table);
  result := Kernel@.IrreducibleMatrices(
    Groups@.GroupData(model.group,
                      Concatenation(List(Representations@.Representatives(chi), model.image), elements)),
    Representations@.CharacterData(chi, [1 .. count], Groups@.Values(chi)), field,
    Pari@.SolveNormEquations, count + [1 .. Length(elements)]);
  basis := Representations@.Basis(result.basis);
  blocks := List(result.blocks, block -> Representations@.Matrix(basis, block));
  Unbind(result.blocks);
  matrices := [];
  return function(i)
    if not IsBound(matrices[i]) then
      matrices[i] := Representations@.FromBlocks(blocks, result.places[i]);
    fi;
    return matrices[i];
  end;
end;

# rec(generators, matrices, image), with the function that gives the matrix of any element.
Representations@.TabulatedRepresentation := function(field, chi, model)
  local generators, alphabet, elements, matrixOf, matrices;
  generators := Representations@.Generators(Representations@.GroupOf(chi));
  alphabet := Representations@.Alphabet(model.group);
  elements := DuplicateFreeList(Concatenation(alphabet.letters, List(generators, model.image)));
  matrixOf := Representations@.Matrices(field, chi, model, elements);
  matrices := List(generators, x -> matrixOf(Position(elements, model.image(x))));
  return rec(generators := generators, matrices := matrices,
             image := x -> Representations@.Evaluate(alphabet.word(model.image(x)), matrixOf, matrices[1]));
end;

SchurIndices.IrreducibleRepresentationOverField := function(chi, rest...)
  local field, G, model, found;
  field := Representations@.Scalars(Common@.OptionalField(rest));
  if Common@.AreFinite(field) then
    return Representations@.RepresentationOverFiniteField(field.field, chi);
  fi;
  chi := Characters@.CharacterOver(field, chi);
  G := Representations@.GroupOf(chi);
  Representations@.CheckDimension(field, chi);
  model := Representations@.Quotient(G, chi);
  if Size(model.group) > Common@.limits.groupOrder then
    found := Representations@.LargeRepresentation(field, chi, model);
  else
    found := Representations@.TabulatedRepresentation(field, chi, model);
  fi;
  return Representations@.Homomorphism(G, chi, found);
end;
