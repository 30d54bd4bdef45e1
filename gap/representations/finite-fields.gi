# Primitive idempotents over a finite field. The MeatAxe finds the irreducible module of each component in a
# permutation module. In a basis over its endomorphisms, the traces of the diagonal blocks of the matrices
# are the coefficients.

# The permutation that a function on the elements of G makes of their positions.
Representations@.OnPositions := {G, move} ->
  PermList(List(AsSSortedList(G), x -> PositionSorted(AsSSortedList(G), move(x))));

# What all components share. Elements are their positions, `cosets` lists the right cosets of a subgroup,
# and the subgroups are the Sylow and the cyclic ones, by falling order.
Representations@.RegularAction := function(G)
  local cosets, subgroups;
  cosets := H ->
    OrbitsPerms(List(GeneratorsOfGroup(H), h -> Representations@.OnPositions(G, x -> h * x)), [1 .. Size(G)]);
  subgroups := Concatenation(List(PrimeDivisors(Size(G)), p -> SylowSubgroup(G, p)),
                             List(RationalClasses(G), class -> SubgroupNC(G, [Representative(class)])));
  SortBy(subgroups, H -> -Size(H));
  return rec(right := List(SmallGeneratingSet(G), g -> Representations@.OnPositions(G, x -> x * g)),
             inverses := Representations@.OnPositions(G, Inverse),
             one := PositionSorted(AsSSortedList(G), One(G)),
             elements := AsSSortedList(G), derived := cosets(DerivedSubgroup(G)), cosets := cosets,
             subgroups := subgroups);
end;

# The module that a vector generates, when the generators permute its entries.
Representations@.SpunModule := function(F, vector, permutations)
  local basis, pivots, back;
  basis := Common@.Spin([vector], v -> List(permutations, x -> ImmutableVector(F, Permuted(v, x))),
                        Common@.IndependenceTest(F));
  basis := SemiEchelonMat(ImmutableMatrix(F, basis)).vectors;
  pivots := List(basis, PositionNonZero);
  back := ImmutableMatrix(F, List(basis, v -> v{pivots})) ^ -1;
  return GModuleByMats(List(permutations, permutation ->
    ImmutableMatrix(F, List(basis, v -> v{OnTuples(pivots, permutation ^ -1)})) * back), F);
end;

# The irreducible module of a central idempotent. It lies in what that cuts from the permutation module on the
# cosets of H, for the largest of the subgroups H whose sum it does not annihilate.
Representations@.IrreducibleModule := function(F, action, central)
  local elements, H, cosets, number, i, module;
  elements := action.elements;
  H := First(action.subgroups, H -> Size(H) = 1
                                    or not IsZero(Sum(AsList(H), h -> central[PositionSorted(elements, h)])));
  cosets := action.cosets(H);
  number := [];
  for i in [1 .. Length(cosets)] do
    number{cosets[i]} := ListWithIdenticalEntries(Size(H), i);
  od;
  module := Representations@.SpunModule(F, ImmutableVector(F, List(cosets, coset -> Sum(central{coset}))),
    List(action.right, permutation -> PermList(List(cosets, coset -> number[coset[1] ^ permutation]))));
  while not MTX.IsIrreducible(module) do
    if 2 * Length(MTX.Subbasis(module)) <= MTX.Dimension(module) then
      module := MTX.InducedActionSubmodule(module, MTX.Subbasis(module));
    else
      module := MTX.InducedActionFactorModule(module, MTX.Subbasis(module));
    fi;
  od;
  return module;
end;

# The generators, in a basis that runs through the lines over the field of endomorphisms.
Representations@.AdaptedGenerators := function(F, module)
  local isNew, basis;
  if MTX.IsAbsolutelyIrreducible(module) then
    return MTX.Generators(module);
  fi;
  isNew := Common@.IndependenceTest(F);
  basis := ImmutableMatrix(F, Concatenation(List(IdentityMat(MTX.Dimension(module), F),
    v -> Common@.Spin([v], w -> [w * SMTX.CentMat(module)], isNew))));
  return List(MTX.Generators(module), matrix -> basis * matrix / basis);
end;

# The vectors of orthogonal primitive idempotents whose sum is the central one.
Representations@.SplitCentralIdempotent := function(F, action, central)
  local module, generators, width, blocks, matrices, queue, traces, x, diagonal, i, y, vectors;
  if ForAll(action.derived, coset -> ForAll(coset, x -> central[x] = central[coset[1]])) then
    return [central];
  fi;
  module := Representations@.IrreducibleModule(F, action, central);
  generators := Representations@.AdaptedGenerators(F, module);
  width := MTX.DegreeFieldExt(module);
  blocks := List([0, width .. MTX.Dimension(module) - width], corner -> corner + [1 .. width]);
  matrices := [];
  matrices[action.one] := One(generators[1]);
  queue := [action.one];
  traces := [];
  for x in queue do
    diagonal := DiagonalOfMatrix(matrices[x]);
    traces[x ^ action.inverses] := List(blocks, block -> Sum(diagonal{block}));
    for i in [1 .. Length(generators)] do
      y := x ^ action.right[i];
      if not IsBound(matrices[y]) then
        matrices[y] := matrices[x] * generators[i];
        Add(queue, y);
      fi;
    od;
    matrices[x] := true;
  od;
  traces := ImmutableMatrix(F, traces) * (Length(blocks) * One(F) / Length(central));
  vectors := ImmutableMatrix(F, TransposedMat(traces));
  # The second test compares the coefficients of 1 in all products.
  Common@.Ensure(Sum(vectors) = central and vectors * ImmutableMatrix(F, Permuted(traces, action.inverses))
                                            = DiagonalMat(traces[action.one]),
                 "primitive idempotents are orthogonal, and add up to the central one");
  return vectors;
end;

# The MeatAxe of GAP 4.12 fails at random over a field that is not prime and has more than 256 elements, and
# takes none from AlgebraicExtension. For those it works over the prime field.
Representations@.MeatAxeField := function(F)
  if IsFFECollection(F) and Size(F) <= 256 then
    return GF(Size(F));
  fi;
  return GF(Characteristic(F));
end;

# The conjugates of a central idempotent e of FG over a subfield k add up to one of kG. A primitive
# idempotent of that component of kG has rank 1, so its product with e is primitive in FG.
Representations@.IdempotentsOverFiniteField := function(FG)
  local F, G, k, down, model, positions, action, split;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  k := Representations@.MeatAxeField(F);
  down := IdFunc;
  if not IsFFECollection(F) then
    down := x -> PowerBasis@(F).polynomial(x)[1] * One(k);
  fi;
  model := TabulableImage@(G);
  positions := List(AsSSortedList(G), x -> PositionSorted(AsSSortedList(model.group), model.image(x)));
  action := Representations@.RegularAction(model.group);
  split := central -> List(
    Representations@.SplitCentralIdempotent(k, action, Permuted(central, PermList(positions))),
    vector -> List(positions, i -> Common@.Lifted(F, vector[i])));
  return Common@.ListWithProgress("components done",
                                  SchurIndices.PrimitiveCentralIdempotentsByCharacterTable(FG), function(e)
    local conjugates, parts;
    e := GroupRings@.Vector(FG, e);
    conjugates := [e];
    repeat
      Add(conjugates, List(Last(conjugates), x -> x ^ Size(k)));
    until Last(conjugates) = e;
    Remove(conjugates);
    parts := split(List(Sum(conjugates), down));
    if Length(parts) = 1 then
      return [e];
    elif Length(conjugates) = 1 then
      return parts;
    fi;
    return GroupRings@.Products(F, G, List(parts, part -> [part, e]));
  end);
end;
