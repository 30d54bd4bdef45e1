# Representations of a group that the kernel tabulates. Descent makes them induced ones, whose matrices have one
# block in each row of blocks.

# The matrix whose i-th row of blocks has one block: pattern[i] holds its column and its position in `blocks`.
Representations@.FromBlocks := function(blocks, pattern)
  local width, matrix, i, row;
  width := Length(blocks[1]);
  matrix := [];
  for i in [1 .. Length(pattern)] do
    for row in blocks[pattern[i][2]] do
      Add(matrix, ListWithIdenticalEntries(width * Length(pattern), 0));
      CopyListEntries(row, 1, 1, Last(matrix), width * (pattern[i][1] - 1) + 1, 1, width);
    od;
  od;
  return MakeImmutable(matrix);
end;

# From the kernel's result, the function that gives the matrix of its i-th element.
Representations@.BlockMatrices := function(result)
  local basis, blocks, matrices;
  basis := Common@.BasisOfPeriods(result.basis);
  blocks := List(result.blocks, block -> Representations@.Matrix(basis, block));
  Unbind(result.blocks);
  matrices := [];
  return function(i)
    if not IsBound(matrices[i]) then
      matrices[i] := Representations@.FromBlocks(blocks, result.patterns[i]);
    fi;
    return matrices[i];
  end;
end;

# For each character: rec(generators, matrices, image), with the function that gives the matrix of any element.
Representations@.ByDescent := function(field, characters, model)
  local generators, images, alphabet, elements, representatives, count;
  generators := Representations@.Generators(Representations@.GroupOf(characters[1]));
  images := List(generators, model.image);
  alphabet := Representations@.Alphabet(model.group);
  elements := DuplicateFreeList(Concatenation(alphabet.letters, images));
  representatives := List(Representations@.Representatives(characters[1]), model.image);
  count := Length(representatives);
  return List(Kernel@.IrreducibleMatrices(
    Groups@.GroupData(model.group, Concatenation(representatives, elements)),
    List(characters, chi -> Representations@.CharacterData(chi, [1 .. count])), field,
    Common@.NormEffort(), count + [1 .. Length(elements)]), function(result)
      local matrixOf, matrices;
      matrixOf := Representations@.BlockMatrices(result);
      matrices := List(images, x -> matrixOf(Position(elements, x)));
      return rec(generators := generators, matrices := matrices,
                 image := x -> Representations@.Evaluate(alphabet.word(model.image(x)), matrixOf, matrices[1]));
    end);
end;
