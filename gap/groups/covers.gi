# A faithful action for a matrix group G that has no short orbit of lines, and is known by its action on a
# class (matrix-groups.gi). It acts on the cosets of a large subgroup that holds no scalar but 1.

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
    local images, lifted, scalar;
    x := action.reduce(x);
    images := List(action.class.points, y -> Groups@.PositionInOrbit(action.class, y ^ x));
    if fail in images or not PermList(images) in Q then
      return fail;
    fi;
    lifted := PreImagesRepresentative(down, PermList(images));
    scalar := (x / model.preimage(lifted))[1][1];
    if not IsOne(scalar ^ n) then
      return fail;
    fi;
    return lifted * central ^ logarithm(scalar);
  end);
  return model;
end;
