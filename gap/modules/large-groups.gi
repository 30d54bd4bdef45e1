# Representations of groups that are too large for a table. The kernel finds a projector z of rank 1 in a
# small subgroup. GAP gives it the facts that it would look up: the inner products chi(z g / h) of the z g.

Modules@.largestSubgroup := 2 ^ 13;

# Each inner product takes a value of the character for each term of the projector.
Modules@.mostValues := 2 ^ 25;

# The character as a function on the model. Conjugacy is tested only between classes with different values.
Modules@.ValueFunction := function(chi, model)
  local representatives, values, invariant, invariants, kinds, classesOfKind;
  representatives := List(Modules@.Representatives(chi), model.image);
  values := Common@.Values(chi);
  invariant := Order;
  if IsPermGroup(model.group) then
    invariant := CycleStructurePerm;
  fi;
  invariants := List(representatives, invariant);
  kinds := Set(invariants);
  classesOfKind := List(kinds, kind -> Positions(invariants, kind));
  return function(x)
    local classes, last;
    classes := classesOfKind[PositionSorted(kinds, invariant(x))];
    last := Last(classes);
    return values[First(classes, c -> c = last or values[c] <> values[last]
                                                  and IsConjugate(model.group, x, representatives[c]))];
  end;
end;

# From the cyclic subgroups, or else from their normalisers, or else from the Sylow subgroups.
Modules@.RankOneProjector := function(field, chi, model, value)
  local cyclic, kind, subgroups, U, representatives, found, coefficients;
  cyclic := List(Modules@.Representatives(chi), x -> SubgroupNC(model.group, [model.image(x)]));
  for kind in [{} -> cyclic, {} -> List(cyclic, C -> Normalizer(model.group, C)),
               {} -> List(PrimeDivisors(Size(model.group)), p -> SylowSubgroup(model.group, p))] do
    subgroups := Filtered(kind(), U -> Size(U) <= Modules@.largestSubgroup);
    StableSortBy(subgroups, Size);
    for U in subgroups do
      representatives := List(ConjugacyClasses(U), Representative);
      found := Kernel@.RankOneProjector(ListedGroup@(U), Modules@.CharacterData(chi,
        List(representatives, x -> PositionSorted(AsSSortedList(U), x)), List(representatives, value)),
        field);
      if found <> fail then
        coefficients := Modules@.Coefficients(Modules@.Basis(found.basis), found.projector);
        found.elements := AsSSortedList(U){PositionsProperty(coefficients, x -> x <> 0)};
        found.coefficients := Filtered(coefficients, x -> x <> 0);
        return found;
      fi;
    od;
  od;
  ErrorNoReturn("the order of <G> modulo the kernel of <chi> is past ", Common@.limits.groupOrder, ", and ",
                "no subgroup that was tried has a module that gives <chi> just once");
end;

# rec(elements, products): random elements g for which the z g are a basis, and their inner products.
Modules@.SpanningElements := function(group, center, size, product)
  local source, elements, products, count, i, j, kept;
  source := RandomSource(IsMersenneTwister, 1);
  elements := [];
  products := [];
  while Length(elements) < size do
    count := Length(elements);
    for i in [count + 1 .. size + 2] do
      elements[i] := Random(source, group);
      products[i] := List(elements, h -> product(elements[i] / h));
      for j in [1 .. i - 1] do
        products[j][i] := ComplexConjugate(products[i][j]);
      od;
    od;
    kept := Kernel@.IndependentRows(center, Common@.ValueMatrix(products));
    elements := elements{kept};
    products := products{kept}{kept};
  od;
  return rec(elements := elements, products := products);
end;

# Along a random word: the traces, and that the order of each element is one of its matrix.
Modules@.CheckAlongWord := function(generators, matrices, trace)
  local source, x, matrix, step, i, vector;
  source := RandomSource(IsMersenneTwister, 1);
  x := One(generators[1]);
  matrix := One(matrices[1]);
  for step in [1 .. 24] do
    i := Random(source, 1, Length(generators));
    x := generators[i] * x;
    matrix := matrices[i] * matrix;
    vector := [1 .. Length(matrix)];
    for i in [1 .. Order(x)] do
      vector := vector * matrix;
    od;
    Common@.Ensure(TraceMat(matrix) = trace(x) and vector = [1 .. Length(matrix)],
                   "the matrices have the traces and the orders of their elements");
  od;
end;

# rec(generators, matrices)
Modules@.LargeRepresentation := function(field, chi, model)
  local value, z, index, size, generators, images, total, progress, done, product, basis, rows, result,
        traces;
  value := Modules@.ValueFunction(chi, model);
  z := Modules@.RankOneProjector(field, chi, model, value);
  index := Characters@.CharacterIndex(field, chi);
  size := index * Common@.Values(chi)[1];
  generators := GeneratorsOfGroup(Modules@.GroupOf(chi));
  if Length(generators) > 2 then
    generators := SmallGeneratingSet(Modules@.GroupOf(chi));
  fi;
  images := List(generators, model.image);
  total := size ^ 2 * Length(generators) + Binomial(size + 3, 2);
  if total * Length(z.elements) > Modules@.mostValues then
    ErrorNoReturn("for a group of order past ", Common@.limits.groupOrder, ", this module needs ",
                  total * Length(z.elements), " values of <chi>, which is past the limit of ",
                  Modules@.mostValues);
  fi;
  progress := Common@.Progress("inner products done", total);
  done := 0;
  product := function(x)
    done := done + 1;
    progress(Minimum(done, total));
    return z.coefficients * List(z.elements, y -> value(y * x));
  end;
  basis := Modules@.SpanningElements(model.group, z.center, size, product);
  rows := ListX(images, basis.elements, {x, g} -> List(basis.elements, h -> product(g * x / h)));
  result := Kernel@.MatricesFromInnerProducts(z.center, z.field,
                                              Common@.ValueMatrix(Concatenation(basis.products, rows)));
  result := List(result.matrices, matrix -> Modules@.Matrix(Modules@.Basis(result.basis), matrix));
  traces := index * Characters@.GaloisSum(z.field, chi);
  Modules@.CheckAlongWord(images, result, x -> traces[Position(Common@.Values(chi), value(x))]);
  return rec(generators := generators, matrices := MakeImmutable(result));
end;
