# Representations of a permutation group with no table. The kernel cuts each out of an induced module. That stays
# in the kernel, behind a handle, and gives the matrix of any element by a few products.

# What all characters of the table of chi share: rec(classes, generators, name, program). The kernel knows an element
# by its name, and the last function writes one in the generators.
Representations@.Cutting := function(chi, model)
  local classes, generators, name;
  model := Groups@.OnShortOrbits(model);
  classes := Groups@.GroupData(model.group, []);
  generators := Representations@.Generators(Representations@.GroupOf(chi));
  name := x -> OnTuples(classes.base, model.image(x));
  classes.elements := List(Representations@.Representatives(chi), name);
  classes.sizes := List(SizesConjugacyClasses(chi.table), IdFunc);
  classes.subgroup := Groups@.SubgroupFinder(LargestMovedPoint(model.group));
  return rec(classes := classes, generators := generators, name := name,
             program := x -> Groups@.Program(model.group, List(generators, model.image), [model.image(x)]));
end;

# The same for a large cover. Its scalar is one more generator.
Representations@.CoverCutting := {chi, G} -> rec(
  classes := ClassData@(chi.table), generators := Concatenation(GeneratorsOfGroup(G), [Groups@.RootOfCover(G)]),
  name := x -> Groups@.NameInCover(MatrixAction@(G), x), program := x -> Groups@.ProgramInCover(G, x));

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
    found := Kernel@.CallHandle(module, cutting.name(x));
    if found <> fail then
      return matrix(found);
    fi;
    # A saved workspace has lost the module.
    program := cutting.program(x);
    return MakeImmutable(Groups@.Evaluator(program, matrices)(program.results[1]));
  end);
end;

Representations@.ByCutting := function(field, characters, cutting)
  local results;
  results := Kernel@.CutMatrices(cutting.classes, List(characters, chi -> Representations@.CharacterData(chi, [])),
                                 field, Common@.NormEffort(), List(cutting.generators, cutting.name));
  return List(results, result -> Representations@.ReadCutModule(cutting, result));
end;
