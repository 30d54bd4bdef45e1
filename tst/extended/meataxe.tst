# The kernel's composition factors, against GAP's MeatAxe over the fields where that is reliable, and against theory.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ByKernel := function(F, matrices)
>      local working;
>      working := Common@SchurIndices.WholeField(F);
>      return SortedList(List(Kernel@SchurIndices.CompositionFactors(working.data,
>        Common@SchurIndices.ModuleData(working, Common@SchurIndices.ModuleOf(matrices))),
>        factor -> [factor.dimension, factor.multiplicity, factor.endomorphisms]));
>    end;;
gap> ByGap := {F, matrices} -> SortedList(List(MTX.CollectedFactors(GModuleByMats(matrices, F)), pair ->
>      [MTX.Dimension(pair[1]), pair[2], Length(MTX.Homomorphisms(pair[1], pair[1]))]));;
gap> cases := Sampled(Drawn(300, function(source)
>      local F, G, H, action, change;
>      F := GF(Random(source, [2, 2, 3, 3, 4, 5, 7, 8, 9, 25, 251]));
>      G := RandomGroup(source);
>      H := Subgroup(G, List([1 .. Random(source, 0, 1)], i -> Random(source, G)));
>      action := List(GeneratorsOfGroup(G), g -> Permutation(g, RightTransversal(G, H), OnRight));
>      change := RandomInvertibleMat(source, Index(G, H), F);
>      return [F, List(action, x -> ImmutableMatrix(F, PermutationMat(x, Index(G, H), F) ^ change))];
>    end));;
gap> PositionsProperty(cases, case -> ByKernel(case[1], case[2]) <> ByGap(case[1], case[2]));
[  ]

# The span of the regular matrices is the group algebra
gap> Filtered(Sampled(Drawn(60, source -> [GF(Random(source, [11, 13, 121, 257, 289, 65537])),
>                                          SmallGroup(Random(source, IdsOfAllSmallGroups([6 .. 36])))])),
>      case -> Gcd(Size(case[1]), Size(case[2])) = 1 and WedderburnDecompositionString(case[1], case[2])
>        <> WedderburnDecompositionString(Algebra(case[1], List(GeneratorsOfGroup(case[2]), g ->
>             PermutationMat(Permutation(g, AsList(case[2]), OnRight), Size(case[2]), case[1])))));
[  ]
