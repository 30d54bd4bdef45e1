# Groups that can reach the kernel in several forms, whose results must agree.

kernel := Kernel@SchurIndices;

# Down to the Hasse invariants.
AreSameAlgebra := {first, second} -> kernel.AreIsomorphic(first, second, [1, 1, [1]]);

# With a primitive root to the given power as its action.
Metacyclic := function(p, order, power)
  local F;
  F := FreeGroup(2);
  return Range(IsomorphismRefinedPcGroup(PcGroupFpGroup(
    F / [F.1 ^ order, F.2 ^ p, F.2 ^ F.1 / F.2 ^ PowerMod(PrimitiveRootMod(p), power, p)])));
end;

# Subdirect products of groups that leave residues, with groups that have long cyclic subgroups. Each
# is too large for the kernel to tabulate it as a pc group, and small enough as a permutation group.
RandomSubdirectProducts := function(seed, count)
  local source, level, cores, tails, groups, D, G;
  source := RandomSource(IsMersenneTwister, seed);
  level := InfoLevel(InfoWarning);
  SetInfoLevel(InfoWarning, 0);
  cores := List([[24, 3], [48, 28], [48, 29], [48, 33], [72, 3], [96, 67], [96, 203], [192, 1490],
                 [216, 88], [168, 23], [504, 1], [160, 199], [648, 533], [63, 1], [80, 3]], SmallGroup);
  tails := Concatenation(List([27, 32, 81, 128, 35, 91], CyclicGroup),
                         [DihedralGroup(206), QuaternionGroup(128), Metacyclic(7, 9, 2),
                          Metacyclic(13, 9, 4), Metacyclic(37, 27, 4), Metacyclic(17, 8, 4),
                          Metacyclic(19, 12, 3), Metacyclic(41, 16, 5), Metacyclic(61, 36, 5)]);
  SetInfoLevel(InfoWarning, level);
  groups := [];
  while Length(groups) < count do
    D := DirectProduct(Random(source, cores), Random(source, tails), Random(source, tails));
    G := SubgroupNC(D, List([1 .. Random(source, 2, 3)], i -> PcElementByExponents(Pcgs(D),
                           List(RelativeOrders(Pcgs(D)), p -> Random(source, 0, p - 1)))));
    if Size(G) > 2 ^ 11 and Size(G) <= 2 ^ 16 and not IsSupersolvableGroup(G) then
      Add(groups, rec(pc := G, factors := D));
    fi;
  od;
  return groups;
end;

AsPermutationGroup := function(product)
  local maps, copy;
  maps := List(DirectProductInfo(product.factors).groups, IsomorphismPermGroup);
  copy := DirectProduct(List(maps, ImagesSource));
  return Group(List(GeneratorsOfGroup(product.pc), x -> Product([1 .. Length(maps)], i ->
    Image(Embedding(copy, i), Image(maps[i], Image(Projection(product.factors, i), x))))));
end;

KernelComponents := G -> kernel.Components(Groups@SchurIndices.GroupData(G, []));

# From induced characters, lifted to a table, with witnesses for what its bounds leave.
ComponentsByTable := function(G)
  IrrByInduction(G);
  return Components@SchurIndices.ComponentsByTable(CharacterTable(G));
end;

# A copy of G that knows the same classes and nothing else, as `compute` needs it.
CharactersOfCopy := function(G, compute)
  local copy;
  copy := GroupWithGenerators(GeneratorsOfGroup(G), One(G));
  SetConjugacyClasses(copy, List(ConjugacyClasses(G), class -> ConjugacyClass(copy, Representative(class))));
  return Set(compute(copy), ValuesOfClassFunction);
end;

HasGapsCharacters := G -> CharactersOfCopy(G, IrrByInduction) = CharactersOfCopy(G, Irr);

ObeysLaws := function(G)
  local dimension, entry, K;
  dimension := 0;
  for entry in WedderburnDecompositionWithDivAlgParts(Rationals, G) do
    K := entry[2];
    if IsRecord(K) then
      dimension := dimension + (entry[1] * K.SchurIndex) ^ 2 * DegreeOverPrimeField(K.Center);
    else
      dimension := dimension + entry[1] ^ 2 * DegreeOverPrimeField(K);
    fi;
  od;
  return dimension = Size(G) and ForAll(RationalComponents@SchurIndices(G), component ->
    IsInt(Sum(kernel.Invariants(component.algebra), pair -> Sum(pair[2]))));
end;
