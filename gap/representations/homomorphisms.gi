# Representations as GAP's homomorphisms. GAP would evaluate one by inverting matrices, or by storing all
# powers of each. Instead the kernel gives the matrices of some letters, of which each element is a product.

# For a pc or permutation group: rec(letters, word). A word is a list of pairs [position, exponent].
Representations@.Alphabet := function(G)
  local pcgs, levels, S, labels;
  if IsPcGroup(G) then
    pcgs := Pcgs(G);
    return rec(letters := AsList(pcgs), word := function(x)
      x := ExponentsOfPcElement(pcgs, x);
      return List(PositionsProperty(x, IsPosInt), i -> [i, x[i]]);
    end);
  fi;
  levels := [];
  S := StabChainImmutable(G);
  while IsBound(S.stabilizer) do
    Add(levels, S);
    S := S.stabilizer;
  od;
  labels := Union(List(levels, level -> level.transversal{level.orbit}));
  return rec(letters := List(labels, Inverse), word := function(x)
    local word, level, label, position;
    word := [];
    for level in levels do
      while level.orbit[1] ^ x <> level.orbit[1] do
        label := level.transversal[level.orbit[1] ^ x];
        x := x * label;
        position := PositionSorted(labels, label);
        if word = [] or Last(word)[1] <> position then
          Add(word, [position, 0]);
        fi;
        Last(word)[2] := Last(word)[2] + 1;
      od;
    od;
    return Reversed(word);
  end);
end;

# The matrix of a word. GAP skips the zeros of a left factor, so the sparse matrices of the letters stand
# there.
Representations@.Evaluate := function(word, matrixOf, anyMatrix)
  local product, syllable;
  if word = [] then
    return One(anyMatrix);
  fi;
  product := matrixOf(Last(word)[1]) ^ Last(word)[2];
  for syllable in word{[Length(word) - 1, Length(word) - 2 .. 1]} do
    product := matrixOf(syllable[1]) ^ syllable[2] * product;
  od;
  return product;
end;

# For a matrix group, GAP's first method composes two maps, and evaluates the second. Its last and most
# general one keeps the images.
Representations@.KeepingImages := function(arguments...)
  local map;
  map := CallFuncList(Last(ApplicableMethod(GroupGeneralMappingByImagesNC, arguments, 0, "all")), arguments);
  SetIsMapping(map, true);
  return map;
end;

# From rec(generators, matrices), and perhaps the functions `image` and `kernel`.
Representations@.HomomorphismOnto := function(G, found)
  local build, map;
  build := GroupHomomorphismByImagesNC;
  if IsBound(found.image) and not IsPermGroup(G) and not IsPcGroup(G) then
    build := Representations@.KeepingImages;
  fi;
  map := build(G, GroupWithGenerators(found.matrices), found.generators, found.matrices : noassert);
  SetIsSurjective(map, true);
  if IsBound(found.image) then
    SetShortcuts@(map, rec(image := found.image, kernel := found.kernel));
  fi;
  return map;
end;

Representations@.Homomorphism := function(G, chi, found)
  local values, map;
  values := Groups@.Values(chi);
  found.kernel := {} -> KernelOfCharacter(chi.table, values);
  map := Representations@.HomomorphismOnto(G, found);
  SetSize(Range(map), Size(G) / Sum(SizesConjugacyClasses(chi.table){ClassPositionsOfKernel(values)}));
  return map;
end;

# On the generators of a given representation. Only its kernel, and the order of its range, need the classes.
Representations@.LazyHomomorphism := function(given, matrices, image)
  local G, map;
  G := given.group;
  map := Representations@.HomomorphismOnto(G, rec(generators := given.generators, matrices := matrices, image := image,
    kernel := {} -> NormalClosure(G, SubgroupNC(G, Filtered(
      List(ConjugacyClasses(Representations@.ClassedTable(G)), Representative), x -> IsOne(image(x)))))));
  if given.isFinite then
    SetIsFinite(Range(map), true);
    SetSourceOfSize@(Range(map), {} -> Size(G) / Size(KernelOfMultiplicativeGeneralMapping(map)));
  fi;
  return map;
end;

Representations@.PositionOfGenerator := {generators, x} ->
  PositionProperty(generators, y -> IsIdenticalObj(x, y) or IsPerm(x) and x = y);

Representations@.ImagesOf := function(map, elements)
  local known;
  known := MappingGeneratorsImages(map);
  return List(elements, function(x)
    local position;
    position := Representations@.PositionOfGenerator(known[1], x);
    if position = fail then
      return ImagesRepresentative(map, x);
    fi;
    return known[2][position];
  end);
end;

# Membership in a matrix group of unknown order may be out of reach.
Representations@.IsSeenOutside := {G, x} -> (HasSize(G) or not IsMatrixGroup(G)) and not x in G;

InstallMethod(Size, "for the range of a representation from SchurIndices", [IsGroup and HasSourceOfSize@],
              Common@.topRank, range -> SourceOfSize@(range)());

InstallMethod(ImagesRepresentative, "for a representation from SchurIndices",
              [IsGroupGeneralMappingByImages and HasShortcuts@, IsMultiplicativeElementWithInverse],
              Common@.topRank, function(map, x)
  if Representations@.IsSeenOutside(Source(map), x) then
    return fail;
  fi;
  return Shortcuts@(map).image(x);
end);

InstallMethod(KernelOfMultiplicativeGeneralMapping, "for a representation from SchurIndices",
              [IsGroupGeneralMappingByImages and HasShortcuts@], Common@.topRank, map -> Shortcuts@(map).kernel());
