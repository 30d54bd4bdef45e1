# Representations of a permutation group with no table. The kernel cuts each out of an induced module. That stays
# in the kernel, behind a handle, and gives the matrix of any element by a few products.

# What all characters of the table of chi share. The kernel knows an element by its images of a base.
Representations@.Cutting := function(chi, model)
  local cutting;
  model := Groups@.OnShortOrbits(model);
  cutting := rec(model := model, group := Groups@.GroupData(model.group, []),
                 generators := Representations@.Generators(Representations@.GroupOf(chi)));
  cutting.baseImages := x -> OnTuples(cutting.group.base, model.image(x));
  cutting.classes := ShallowCopy(cutting.group);
  cutting.classes.elements := List(Representations@.Representatives(chi), cutting.baseImages);
  cutting.classes.sizes := List(SizesConjugacyClasses(chi.table), IdFunc);
  cutting.classes.subgroup := Groups@.SubgroupFinder(LargestMovedPoint(model.group));
  cutting.wanted := List(cutting.generators, cutting.baseImages);
  return cutting;
end;

# From the kernel's result: rec(generators, matrices, image), with the function that gives the matrix of any element.
Representations@.ReadCutModule := function(cutting, result)
  local basis, matrix, matrices, module;
  basis := Common@.BasisOfPeriods(result.basis);
  matrix := data -> MakeImmutable(Representations@.Matrix(basis, data));
  matrices := List(result.matrices, matrix);
  module := result.module;
  Unbind(result.matrices);
  return rec(generators := cutting.generators, matrices := matrices, image := function(x)
    local found, program;
    if x in cutting.generators then
      return matrices[Position(cutting.generators, x)];
    fi;
    found := Kernel@.CallHandle(module, cutting.baseImages(x));
    if found <> fail then
      return matrix(found);
    fi;
    # A saved workspace has lost the module.
    program := Groups@.Program(cutting.model.group, List(cutting.generators, cutting.model.image),
                               [cutting.model.image(x)]);
    return MakeImmutable(Groups@.Evaluator(program, matrices)(program.results[1]));
  end);
end;

Representations@.ByCutting := function(field, characters, model)
  local cutting, results;
  cutting := Representations@.Cutting(characters[1], model);
  results := Kernel@.CutMatrices(cutting.classes, List(characters, chi -> Representations@.CharacterData(chi, [])),
                                 field, Common@.NormEffort(), cutting.wanted);
  return List(results, result -> Representations@.ReadCutModule(cutting, result));
end;
