# Finite groups, between GAP and the kernel. The kernel reads pc groups with prime relative orders, and
# permutation groups: these are "tabulable". The "model" of any group is rec(group, image, preimage), an
# isomorphic tabulable group with the functions to and from it.

Groups@.RefuseInfinite := function()
  ErrorNoReturn("<G> must be a finite group, and is infinite");
end;

Groups@.CheckGroup := function(G)
  if IsDomain(G) and IsField(G) then
    ErrorNoReturn("<G> must be a group, and is a field: the two may be in the wrong order");
  elif not IsGroup(G) then
    ErrorNoReturn("<G> must be a group");
  elif IsSubgroupFpGroup(G) and not HasIsFinite(G) then
    Groups@.CheckFiniteFpGroup(G);
  elif not (HasIsFinite(G) and HasSize(G)) and Groups@.IsCyclotomicGroup(G) then
    MatrixAction@(G);
  elif not HasIsFinite(G) and (Groups@.GenericWreathProduct(G) <> fail or IsAlgebraicElementCollCollColl(G)) then
    TabulableImage@(G);
  fi;
  if not IsFinite(G) then
    Groups@.RefuseInfinite();
  fi;
end;

# For the argument that follows a field.
Groups@.CheckNoAlgebra := function(G)
  if IsDomain(G) and IsRing(G) and not IsGroup(G) and not (IsField(G) and IsScalarCollection(G)) then
    ErrorNoReturn("<G> must be a group, and is an algebra, which WedderburnDecompositionWithDivAlgParts takes");
  fi;
end;

# The field and the group of the arguments (FG) or (F, G).
Groups@.FieldAndGroup := function(arguments)
  if Length(arguments) = 1 and IsFreeMagmaRing(arguments[1]) then
    arguments := [LeftActingDomain(arguments[1]), UnderlyingMagma(arguments[1])];
  elif Length(arguments) <> 2 then
    ErrorNoReturn("the arguments must be a group ring <FG>, or a field <F> and a group <G>");
  fi;
  Groups@.CheckNoAlgebra(arguments[2]);
  Groups@.CheckGroup(arguments[2]);
  return arguments;
end;

Groups@.IsTabulable := G -> IsPermGroup(G) or (IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G)));

Groups@.Model := {iso, H} -> rec(group := H, image := x -> ImagesRepresentative(iso, x),
                                 preimage := x -> PreImagesRepresentative(iso, x));

# For a group H whose generators are the images of those of G.
Groups@.ModelByImages := function(G, H, image)
  local back;
  back := fail;
  return rec(group := H, image := image, preimage := function(x)
    if back = fail then
      back := GroupHomomorphismByImagesNC(H, G, GeneratorsOfGroup(H), GeneratorsOfGroup(G));
    fi;
    return ImagesRepresentative(back, x);
  end);
end;

# Few of GAP's methods work in a pc group whose relative orders are not primes. A subgroup of one does
# not even know its order, so its elements are taken to the refined group one by one.
Groups@.RefinedModel := function(G)
  local iso;
  iso := IsomorphismRefinedPcGroup(GroupOfPcgs(FamilyPcgs(G)));
  return Groups@.Model(iso, SubgroupNC(Range(iso), List(GeneratorsOfGroup(G),
                                                        x -> ImagesRepresentative(iso, x))));
end;

# GAP's search for a small degree can take minutes for a pc group, from version 4.15 on.
Groups@.PermutationIsomorphism := function(H)
  if IsPcGroup(H) and not IsAbelian(H) and Size(H) <= Common@.crossovers.regularAction then
    return RegularActionHomomorphism(H);
  fi;
  return IsomorphismPermGroup(H);
end;

# The elements of a direct product of unlike groups are tuples. GAP would let it act on all of them.
Groups@.TupleModel := function(G)
  local factors, models, maps, product, image;
  factors := [1 .. Length(One(G))];
  models := List(factors, i -> TabulableImage@(Group(List(GeneratorsOfGroup(G), x -> x[i]), One(G)[i])));
  maps := List(models, model -> Groups@.PermutationIsomorphism(model.group));
  product := DirectProduct(ListN(maps, models, {map, model} -> Image(map, model.group)));
  image := x -> Product(factors, i -> ImagesRepresentative(Embedding(product, i),
                                       ImagesRepresentative(maps[i], models[i].image(x[i]))));
  return rec(group := SubgroupNC(product, List(GeneratorsOfGroup(G), image)), image := image,
             preimage := y -> DirectProductElement(List(factors, i -> models[i].preimage(
               PreImagesRepresentative(maps[i], ImagesRepresentative(Projection(product, i), y))))));
end;

# GAP cannot find the order of a matrix group over an AlgebraicExtension, so it is written over the prime field.
Groups@.ExtensionModel := function(G)
  local K, basis, down, up, H, model;
  K := DefaultField([One(G)[1][1]]);
  basis := Common@.RelativeBasis(Common@.PrimeField(K), K);
  basis.field := K;
  down := x -> Common@.BlockMatrix(x, c -> List(basis.vectors, b -> basis.coefficients(b * c)));
  up := x -> List([1, 1 + Length(basis.vectors) .. 1 + Length(x) - Length(basis.vectors)],
                  i -> Common@.OverField(basis, x[i]) / basis.vectors[1]);
  H := GroupWithGenerators(List(GeneratorsOfGroup(G), down), down(One(G)));
  Groups@.CheckGroup(H);
  model := TabulableImage@(H);
  SetSize(G, Size(model.group));
  return rec(group := model.group, image := x -> model.image(down(x)), preimage := x -> up(model.preimage(x)));
end;

# The group as a pc or permutation group, with the maps to and fro.
InstallMethod(TabulableImage@, [IsGroup], function(G)
  local model, iso;
  if Groups@.IsTabulable(G) then
    return rec(group := G, image := IdFunc, preimage := IdFunc);
  elif IsPcGroup(G) then
    return Groups@.RefinedModel(G);
  elif IsDirectProductElement(One(G)) then
    return Groups@.TupleModel(G);
  elif Groups@.GenericWreathProduct(G) <> fail then
    return Groups@.WreathModel(G, Groups@.GenericWreathProduct(G));
  elif IsAlgebraicElementCollCollColl(G) then
    return Groups@.ExtensionModel(G);
  elif MatrixAction@(G) <> fail then
    model := Groups@.MatrixModel(G);
    SetSize(G, Size(model.group));
    return model;
  elif Groups@.HasMatrixEntries(G) and IsZmodnZObjNonprime(One(G)[1][1]) then
    return Groups@.ResidueModel(G);
  elif IsFpGroup(G) and not HasIsomorphismPermGroup(G) then
    model := Groups@.PresentedModel(G);
    if model <> fail then
      return model;
    fi;
  fi;
  iso := IsomorphismPermGroup(G);
  return Groups@.Model(iso, Image(iso, G));
end);

# The generators of a tabulable group, as the kernel numbers them.
Groups@.Generators := function(G)
  if IsPcGroup(G) then
    return Pcgs(G);
  elif Length(GeneratorsOfGroup(G)) > Common@.limits.generators then
    return SmallGeneratingSet(G);
  fi;
  return GeneratorsOfGroup(G);
end;

# Most pairs of generators commute. ExponentsOfConjugate fills a cache, which is slower for one use.
Groups@.PcData := function(pcgs, elements)
  local generators, data, i, j, unit, row, conjugate;
  generators := List([1 .. Length(pcgs)], i -> pcgs[i]);
  data := rec(relativeOrders := RelativeOrders(pcgs), powers := [], conjugates := [],
              elements := List(elements, x -> ExponentsOfPcElement(pcgs, x)));
  for j in [1 .. Length(pcgs)] do
    unit := ListWithIdenticalEntries(Length(generators), 0);
    unit[j] := 1;
    row := ListWithIdenticalEntries(j - 1, unit);
    for i in [1 .. j - 1] do
      conjugate := generators[j] ^ generators[i];
      if conjugate <> generators[j] then
        row[i] := ExponentsOfPcElement(pcgs, conjugate);
      fi;
    od;
    data.conjugates[j] := row;
    data.powers[j] := ExponentsOfRelativePower(pcgs, j);
  od;
  return data;
end;

# A tabulable group as the kernel reads it, with some of its elements.
Groups@.GroupData := function(G, elements)
  local generators, degree, base;
  generators := Groups@.Generators(G);
  if IsPcGroup(G) then
    return Groups@.PcData(generators, elements);
  fi;
  degree := LargestMovedPoint(G);
  base := KnownBase@(G);
  return rec(permutations := List(generators, x -> ListPerm(x, degree)), base := base,
             elements := List(elements, x -> OnTuples(base, x)));
end;

# The field and the group of a group algebra.
Groups@.GroupRingParts := function(FG)
  local parts;
  if not IsFreeMagmaRing(FG) then
    ErrorNoReturn("<FG> must be a group ring, from GroupRing");
  fi;
  parts := Groups@.FieldAndGroup([FG]);
  if not (Common@.IsFiniteField(parts[1]) or Common@.IsAbelianField(parts[1])
          or Common@.IsNumberFieldTower(parts[1])) then
    ErrorNoReturn("the coefficients of <FG> must be a number field or a finite field");
  fi;
  return rec(field := parts[1], group := parts[2]);
end;

Groups@.SemisimpleParts := function(FG)
  local parts;
  parts := Groups@.GroupRingParts(FG);
  if Common@.IsFiniteField(parts.field) then
    Common@.CheckCharacteristic(parts.field, Size(parts.group));
  fi;
  return parts;
end;
