# A matrix group G as a cover of its quotient by the scalars (matrix-groups.gi). If it has no short orbit of lines, it
# acts faithfully on the cosets of a large subgroup that holds no scalar but 1.

# Whether its classes and characters are found with no faithful action.
Groups@.IsLargeCover := function(G)
  local action;
  action := MatrixAction@(G);
  return action <> fail and IsBound(action.cover) and (not IsBound(action.orbits) or action.scalars > 1
    and Size(G) > Common@.crossovers.orderForCover and Groups@.IsVisiblySemisimple(action.quotient));
end;

# Or fail. The points of the quotient are the members of a class, or the lines of some orbits.
Groups@.ImageOfPoint := function(action, point, x)
  local start, orbit, position;
  if IsBound(action.class) then
    return Groups@.PositionInOrbit(action.class, action.class.points[point] ^ x);
  fi;
  start := 0;
  for orbit in action.orbits do
    if point <= start + Length(orbit.points) then
      position := Groups@.PositionInOrbit(orbit, orbit.walk.move(orbit.points[point - start], x)[1]);
      if position = fail then
        return fail;
      fi;
      return start + position;
    fi;
    start := start + Length(orbit.points);
  od;
end;

Groups@.BaseImages := function(action, x)
  x := action.reduce(x);
  return List(KnownBase@(action.quotient), point -> Groups@.ImageOfPoint(action, point, x));
end;

# The member of the quotient that moves its base as a matrix does, or fail.
Groups@.ImageInQuotient := function(action, x)
  local images;
  images := Groups@.BaseImages(action, x);
  if fail in images then
    return fail;
  fi;
  return RepresentativeAction(action.quotient, KnownBase@(action.quotient), images, OnTuples);
end;

# The kernel knows a member of a cover by its images of the base, and of one vector.
Groups@.NameInCover := {action, x} -> Concatenation(Groups@.BaseImages(action, x),
  1 + Groups@.Residues(action.field, [action.vector * action.reduce(x)])[1]);

Groups@.MarkedCoverData := function(action, elements)
  local data;
  data := Groups@.ChainData(action.quotient, Size(action.quotient));
  data.cover := Groups@.CoverData(action.field, action.matrices, [action.vector], action.scalars);
  data.elements := List(elements, x -> Groups@.NameInCover(action, x));
  return data;
end;

# A generator of the scalars in G.
Groups@.RootOfCover := function(G)
  if IsFFEMatrixGroup(G) then
    return Groups@.RootOfUnity(MatrixAction@(G).field, MatrixAction@(G).scalars) * One(G);
  fi;
  return E(MatrixAction@(G).scalars) * One(G);
end;

# For an invertible matrix: a program in the generators of G and that scalar, or fail if it is no member.
Groups@.ProgramInCover := function(G, x)
  local action, image, program, letters, lift, shift;
  action := MatrixAction@(G);
  image := Groups@.ImageInQuotient(action, x);
  if image = fail then
    return fail;
  fi;
  letters := Concatenation(GeneratorsOfGroup(G), [Groups@.RootOfCover(G)]);
  program := Groups@.Program(action.quotient, Concatenation(GeneratorsOfGroup(action.quotient), [()]), [image]);
  lift := Groups@.Evaluator(program, letters)(program.results[1]);
  shift := First([1 .. action.scalars], k -> Last(letters)[1][1] ^ k * lift = x);
  if shift = fail then
    return fail;
  fi;
  program.results[1] := Concatenation(program.results[1], [[Length(letters), shift]]);
  return program;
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
  root := Groups@.RootOfCover(G);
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

# Whether G has no short orbit of lines, and is too large for a search for such a model.
Groups@.IsCoverWithoutModel := G -> Groups@.IsLargeCover(G) and not IsBound(MatrixAction@(G).orbits)
  and not HasTabulableImage@(G) and Size(G) > Common@.crossovers.orderForCoverModel;
