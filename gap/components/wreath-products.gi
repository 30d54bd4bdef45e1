# Finds a permutation group H to be a wreath product T wr P. It embeds in one for each system of blocks, with
# P its action on them and T that of the stabiliser of one block. So the orders decide.

# The action of H on the images of a set, or fail unless they part the moved points.
Components@.BlockSystem := function(H, block)
  local blocks, numbers, known, g, image;
  blocks := [block];
  numbers := [];
  numbers{block} := 0 * block + 1;
  for known in blocks do
    for g in GeneratorsOfGroup(H) do
      image := OnSets(known, g);
      if not ForAny(image, point -> IsBound(numbers[point])) then
        Add(blocks, image);
        numbers{image} := 0 * image + Length(blocks);
      elif not (IsBound(numbers[image[1]]) and blocks[numbers[image[1]]] = image) then
        return fail;
      fi;
    od;
  od;
  return GroupWithGenerators(List(GeneratorsOfGroup(H),
                                  g -> PermList(List(blocks, set -> numbers[set[1] ^ g]))), ());
end;

# rec(base, top), or fail. The block lies in the first orbit, and gets from each other orbit that part which
# makes T least.
Components@.WreathOverBlock := function(H, orbits, block)
  local top, k, root, stabiliser, orbit, parts, base;
  top := Components@.BlockSystem(H, block);
  k := Length(orbits[1]) / Length(block);
  root := RootInt(Size(H) / Size(top), k);
  if root ^ k * Size(top) <> Size(H) or root = 1 then
    return fail;
  fi;
  stabiliser := Stabilizer(H, 1, GeneratorsOfGroup(H), GeneratorsOfGroup(top), OnPoints);
  for orbit in orbits{[2 .. Length(orbits)]} do
    parts := Filtered(List(Orbits(stabiliser, orbit), Set), part -> Length(part) * k = Length(orbit)
                      and Components@.BlockSystem(H, Union(block, part)) <> fail);
    block := First(List(parts, part -> Union(block, part)), set -> Size(Action(stabiliser, set)) <= root);
    if block = fail then
      return fail;
    fi;
  od;
  base := Action(stabiliser, block);
  if Size(base) <> root then
    return fail;
  fi;
  return rec(base := base, top := top);
end;

# Those of the first point, the largest first. Many are a sign of some other kind of group.
Components@.SomeBlocks := function(H, orbit)
  local blocks, seeds, block, seed, larger;
  seeds := List(Orbits(Stabilizer(H, orbit[1]), orbit), Minimum);
  blocks := [[orbit[1]]];
  for block in blocks do
    for seed in Difference(seeds, block) do
      if Length(blocks) < 16 then
        larger := Set(First(Blocks(H, orbit, Concatenation(Intersection(block, seeds), [seed])),
                            set -> seed in set));
        if Length(larger) < Length(orbit) and not larger in blocks then
          Add(blocks, larger);
        fi;
      fi;
    od;
  od;
  SortBy(blocks, block -> -Length(block));
  return blocks{[1 .. Length(blocks) - 1]};
end;

# In a product action, all factors of the socle but one move a point through a hyperplane. H acts on those
# imprimitively.
Components@.OnHyperplanes := function(H)
  local others;
  others := CompositionSeries(Socle(H))[2];
  return Action(H, Orbit(H, Set(Orbit(others, SmallestMovedPoint(H))), OnSets), OnSets);
end;

Components@.WreathProductParts := function(H)
  local orbits, block, parts, copy;
  orbits := List(Orbits(H, MovedPoints(H)), Set);
  if Length(orbits) = 1 and IsPrimitive(H, orbits[1]) then
    # The socle has the k-th power of a non-abelian simple group as its order, on m^k points.
    if Groups@.IsVisiblySemisimple(H) and SmallestRootInt(Length(orbits[1])) < Length(orbits[1])
        and Transitivity(H, orbits[1]) = 1 and ONanScottType(H) = "4c" then
      copy := Components@.OnHyperplanes(H);
      if Size(copy) = Size(H) then
        return Components@.WreathProductParts(copy);
      fi;
    fi;
    return fail;
  fi;
  for block in Components@.SomeBlocks(H, orbits[1]) do
    parts := Components@.WreathOverBlock(H, orbits, block);
    if parts <> fail then
      return parts;
    fi;
  od;
  return fail;
end;
