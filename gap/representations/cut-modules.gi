# Representations of a permutation group with no table. The kernel cuts each out of a monomial module, and gives
# that back as plain data, from which it finds the matrix of any element by one linear system.

# For each character: rec(generators, matrices, image), with the function that gives the matrix of any element.
Representations@.ByCutting := function(field, characters, model)
  local table, generators, group, baseImages, classes;
  table := characters[1].table;
  generators := Representations@.Generators(Representations@.GroupOf(characters[1]));
  group := Groups@.GroupData(model.group, []);
  baseImages := x -> OnTuples(group.base, model.image(x));
  classes := ShallowCopy(group);
  classes.elements := List(Representations@.Representatives(characters[1]), baseImages);
  classes.sizes := List(SizesConjugacyClasses(table), IdFunc);
  return List(Kernel@.CutMatrices(classes, List(characters, chi -> Representations@.CharacterData(chi, [])),
                                  field, Pari@.SolveNormEquations, List(generators, baseImages)), function(result)
    local basis, matrix, matrices, module;
    basis := Representations@.Basis(result.basis);
    matrix := data -> MakeImmutable(Representations@.Matrix(basis, data));
    matrices := List(result.matrices, matrix);
    module := result.module;
    Unbind(result.matrices);
    return rec(generators := generators, matrices := matrices, image := function(x)
      if x in generators then
        return matrices[Position(generators, x)];
      fi;
      return matrix(Kernel@.CutImage(group, module, baseImages(x)));
    end);
  end);
end;
