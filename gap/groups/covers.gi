# A matrix group G as a cover of its quotient by the scalars (matrix-groups.gi). If it has no short orbit of lines, it
# acts faithfully on the cosets of a large subgroup that holds no scalar but 1.

# Whether its classes and characters are found with no faithful action.
Groups@.IsLargeCover := function(G)
  local action;
  action := MatrixAction@(G);
  return action <> fail and IsBound(action.cover) and (not IsBound(action.orbits) or action.scalars > 1
    and Size(G) > Common@.crossovers.orderForCover and Groups@.IsVisiblySemisimple(action.quotient));
end;

# The points of the quotient are the members of a class, or the lines of some orbits. Only the first kind may meet a
# matrix outside the group, which can give fail.
Groups@.ImageOfPoint := function(action, point, x)
  local start, orbit;
  if IsBound(action.class) then
    return Groups@.PositionInOrbit(action.class, action.class.points[point] ^ x);
  fi;
  start := 0;
  for orbit in action.orbits do
    if point <= start + Length(orbit.points) then
      return start + Groups@.PositionInOrbit(orbit, orbit.walk.move(orbit.points[point - start], x)[1]);
    fi;
    start := start + Length(orbit.points);
  od;
end;

# The member of the quotient that moves its base as a matrix does, or fail.
Groups@.ImageInQuotient := function(action, x)
  local base, images;
  base := KnownBase@(action.quotient);
  images := List(base, point -> Groups@.ImageOfPoint(action, point, action.reduce(x)));
  if fail in images then
    return fail;
  fi;
  return RepresentativeAction(action.quotient, base, images, OnTuples);
end;

# With some elements as further generators.
Groups@.MarkedCoverData := function(action, elements)
  local data;
  data := Groups@.ChainData(action.quotient, Size(action.quotient));
  Append(data.permutations,
         List(elements, x -> ListPerm(Groups@.ImageInQuotient(action, x), Length(data.permutations[1]))));
  data.cover := Groups@.CoverData(action.field, Concatenation(action.matrices, List(elements, action.reduce)),
                                  [action.vector], action.scalars);
  return data;
end;

# Each class of the quotient is lifted along a program, and multiplied by the first powers of a scalar.
Groups@.FindCoverClasses := function(G, limit)
  local action, Q, rational, program, lift, root, classes, i, power, shift;
  action := MatrixAction@(G);
  Q := action.quotient;
  rational := Kernel@.PermutationClasses(Groups@.MarkedCoverData(action, []), limit);
  if Sum(rational, found -> found.period * Length(found.powers)) > limit then
    Groups@.RefuseClassNumber(limit);
  fi;
  program := Groups@.Program(Q, GeneratorsOfGroup(Q), List(rational, found -> PermList(found.representative)));
  lift := Groups@.Evaluator(program, GeneratorsOfGroup(G));
  root := E(action.scalars);
  if IsFFEMatrixGroup(G) then
    root := Groups@.RootOfUnity(action.field, action.scalars);
  fi;
  classes := [];
  for i in [1 .. Length(rational)] do
    for power in rational[i].powers do
      for shift in [0 .. rational[i].period - 1] do
        Add(classes, ConjugacyClass(G, lift(program.results[i]) ^ power * root ^ shift));
        SetSize(Last(classes), Size(G) / (rational[i].order * rational[i].period));
      od;
    od;
  od;
  SetConjugacyClasses(G, classes);
end;

# Some elements of prime order that are not scalar, each as a pair of a permutation and a matrix.
Groups@.ElementsOfPrimeOrder := function(random)
  local elements, pair, order, p;
  elements := [];
  for pair in random do
    order := Order(pair[1]) * Order((pair[2] ^ Order(pair[1]))[1][1]);
    for p in Filtered(PrimeDivisors(order), p -> not IsOne(pair[1] ^ (order / p))) do
      Add(elements, List(pair, x -> x ^ (order / p)));
    od;
  od;
  return elements;
end;

# The largest one that two of those generate, among some trials: rec(order, permutations, matrices), or fail.
Groups@.SubgroupWithoutScalars := function(action)
  local Q, random, elements, data, best, trial, x, y, by, order, matrices;
  Q := action.quotient;
  random := List(Groups@.RandomProducts(action.matrices, 48),
                 x -> [Product(GeneratorsOfGroup(Q){x.word}), x.matrix]);
  elements := Groups@.ElementsOfPrimeOrder(random);
  data := Groups@.ChainData(Q, Size(Q));
  best := fail;
  for trial in [1 .. Minimum(400, 8 * Length(elements))] do
    by := ListN(Random(random), Random(random), \*);
    x := Random(elements);
    y := Random(elements);
    # Small orders generate proper subgroups most often.
    x := First([x, y], z -> Order(z[1]) = Minimum(Order(x[1]), Order(y[1])));
    y := ListN(Random(elements), by, \^);
    data.permutations := List([x[1], y[1]], g -> ListPerm(g, LargestMovedPoint(Q)));
    order := Kernel@.GroupOrder(data);
    if order < Size(Q) and (best = fail or order > best.order) then
      matrices := [x[2], y[2]];
      data.cover := Groups@.CoverData(action.field, matrices, One(x[2]){[1]}, action.scalars);
      if Kernel@.KernelOfCover(data) = 1 then
        best := rec(order := order, permutations := [x[1], y[1]], matrices := matrices);
      fi;
    fi;
  od;
  return best;
end;

# The generators permute the cosets in the quotient, and each step has the exponent of a scalar.
Groups@.MovesOnCosets := function(action, subgroup, logarithm)
  local Q, U, lift, cosets, carriers, moves, k, i, moved, j, member, column;
  Q := action.quotient;
  U := SubgroupNC(Q, subgroup.permutations);
  SetSize(U, subgroup.order);
  lift := GroupHomomorphismByImagesNC(U, Group(subgroup.matrices), subgroup.permutations, subgroup.matrices);
  cosets := NewDictionary((), true);
  AddDictionary(cosets, CanonicalRightCosetElement(U, ()), 1);
  carriers := [[(), One(action.matrices[1])]];
  moves := List(action.matrices, g -> rec(images := [], exponents := []));
  for i in [1 .. Size(Q) / subgroup.order] do
    for k in [1 .. Length(moves)] do
      moved := [carriers[i][1] * GeneratorsOfGroup(Q)[k], carriers[i][2] * action.matrices[k]];
      member := CanonicalRightCosetElement(U, moved[1]);
      j := LookupDictionary(cosets, member);
      moves[k].exponents[i] := 0;
      if j = fail then
        Add(carriers, moved);
        j := Length(carriers);
        AddDictionary(cosets, member, j);
      else
        member := ImagesRepresentative(lift, moved[1] / carriers[j][1])[1] * carriers[j][2];
        column := PositionNonZero(member);
        moves[k].exponents[i] := logarithm(moved[2][1][column] / member[column]);
      fi;
      moves[k].images[i] := j;
    od;
  od;
  return moves;
end;

# A model, or fail. An element is lifted from the quotient, and then corrected by a scalar.
Groups@.CoverModel := function(G, action)
  local subgroup, logarithm, n, Q, onCosets, H, central, down, model;
  Q := action.quotient;
  n := action.scalars;
  subgroup := Groups@.SubgroupWithoutScalars(action);
  if subgroup = fail or Size(Q) / subgroup.order > Common@.limits.orbitLines then
    return fail;
  fi;
  logarithm := Groups@.Logarithm(Groups@.RootOfUnity(action.field, n), n);
  onCosets := moves -> Groups@.PermutationOnParts([[1, n]], o -> moves);
  H := GroupWithGenerators(List(Groups@.MovesOnCosets(action, subgroup, logarithm), onCosets));
  if not IsTrivial(Core(Q, SubgroupNC(Q, subgroup.permutations))) then
    return fail;
  fi;
  SetSize(H, Size(G));
  central := onCosets(rec(images := [1 .. Size(Q) / subgroup.order],
                          exponents := ListWithIdenticalEntries(Size(Q) / subgroup.order, 1)));
  down := GroupHomomorphismByImagesNC(H, Q, GeneratorsOfGroup(H), GeneratorsOfGroup(Q));
  model := Groups@.ModelByImages(G, H, function(x)
    local image, lifted, scalar;
    image := Groups@.ImageInQuotient(action, x);
    if image = fail then
      return fail;
    fi;
    lifted := PreImagesRepresentative(down, image);
    scalar := (action.reduce(x) / model.preimage(lifted))[1][1];
    if not IsOne(scalar ^ n) then
      return fail;
    fi;
    return lifted * central ^ logarithm(scalar);
  end);
  return model;
end;
