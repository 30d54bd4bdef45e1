# Representations of groups that are too large for a table. The kernel finds a projector z of rank 1 in a
# small subgroup. GAP gives it the facts that it would look up: the inner products chi(z g / h) of the z g.

# The character as a function on the model. Conjugacy is tested only between classes with different values.
Representations@.ValueFunction := function(chi, model)
  local representatives, values, invariant, invariants, kinds, classesOfKind;
  representatives := List(Representations@.Representatives(chi), model.image);
  values := Groups@.Values(chi);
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
Representations@.RankOneProjector := function(field, chi, model, value)
  local cyclic, kind, subgroups, U, representatives, found, coefficients;
  cyclic := List(Representations@.Representatives(chi), x -> SubgroupNC(model.group, [model.image(x)]));
  for kind in [{} -> cyclic, {} -> List(cyclic, C -> Normalizer(model.group, C)),
               {} -> List(PrimeDivisors(Size(model.group)), p -> SylowSubgroup(model.group, p))] do
    subgroups := Filtered(kind(), U -> Size(U) <= Common@.limits.projectorSubgroupOrder);
    StableSortBy(subgroups, Size);
    for U in subgroups do
      representatives := List(ConjugacyClasses(U), Representative);
      found := Kernel@.RankOneProjector(ListedGroup@(U), Representations@.CharacterData(chi,
        List(representatives, x -> PositionSorted(AsSSortedList(U), x)), List(representatives, value)),
        field);
      if found <> fail then
        coefficients := Representations@.Coefficients(Representations@.Basis(found.basis), found.projector);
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
Representations@.SpanningElements := function(group, center, size, product)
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
Representations@.CheckAlongWord := function(generators, matrices, trace)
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
Representations@.LargeRepresentation := function(field, chi, model)
  local value, z, index, size, generators, images, total, progress, done, product, basis, rows, result,
        traces;
  value := Representations@.ValueFunction(chi, model);
  z := Representations@.RankOneProjector(field, chi, model, value);
  index := Characters@.CharacterIndex(field, chi);
  size := index * Groups@.Values(chi)[1];
  generators := GeneratorsOfGroup(Representations@.GroupOf(chi));
  if Length(generators) > 2 then
    generators := SmallGeneratingSet(Representations@.GroupOf(chi));
  fi;
  images := List(generators, model.image);
  total := size ^ 2 * Length(generators) + Binomial(size + 3, 2);
  if total * Length(z.elements) > Common@.limits.characterValues then
    ErrorNoReturn("for a group of order past ", Common@.limits.groupOrder, ", this module needs ",
                  total * Length(z.elements), " values of <chi>, which is past the limit of ",
                  Common@.limits.characterValues);
  fi;
  progress := Common@.Progress("inner products done", total);
  done := 0;
  product := function(x)
    done := done + 1;
    progress(Minimum(done, total));
    return z.coefficients * List(z.elements, y -> value(y * x));
  end;
  basis := Representations@.SpanningElements(model.group, z.center, size, product);
  rows := ListX(images, basis.elements, {x, g} -> List(basis.elements, h -> product(g * x / h)));
  result := Kernel@.MatricesFromInnerProducts(z.center, z.field,
                                              Common@.ValueMatrix(Concatenation(basis.products, rows)));
  result := List(result.matrices,
                 matrix -> Representations@.Matrix(Representations@.Basis(result.basis), matrix));
  traces := index * Characters@.GaloisSum(z.field, chi);
  Representations@.CheckAlongWord(images, result, x -> traces[Position(Groups@.Values(chi), value(x))]);
  return rec(generators := generators, matrices := MakeImmutable(result));
end;
