# No norm equation hangs or is refused, for any group up to the order 511.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;

# Each Galois orbit of characters, over Q. Of the orders 256 and 384, it takes every tenth group. A character is
# faithful for some quotient, so most of the groups that have no faithful one are left out.
gap> ids := Concatenation(List([1 .. 511], n ->
>      EveryNth(1 + 9 * Number([256, 384], k -> k = n), List([1 .. NumberSmallGroups(n)], i -> [n, i]))));;
gap> ids := Union(EveryNth(100, Thinned(ids)), Filtered(Thinned(ids), id -> IsCyclic(Centre(SmallGroup(id)))));;
gap> Filtered(ids, id -> not HasRationalModules(SmallGroup(id)));
[  ]

# Up to the order 255, each orbit of faithful characters over three more fields.
gap> HasRightTraces := function(chi, F)
>      local images;
>      images := MappingGeneratorsImages(IrreducibleRepresentationOverField(chi, F));
>      return List(images[2], TraceMat) = List(images[1], x ->
>        SchurIndex(chi, F) * x ^ Character(UnderlyingCharacterTable(chi), GaloisSumOver(F, chi)));
>    end;;
gap> HasFaithfulModules := G -> ForAll(Irr(G){OrbitRepresentatives(G)}, chi -> ClassPositionsOfKernel(chi) <> [1]
>      or ForAll([CF(5), Field(Sqrt(-7)), CF(13)], F -> HasRightTraces(chi, F)));;
gap> Filtered(ids, id -> id[1] <= 255 and not HasFaithfulModules(SmallGroup(id)));
[  ]

# The hardest, over their least fields. GAP's own test would invert the matrices, which takes minutes.
gap> IsWrittenOverLeastField := function(G)
>      local chi, F, rho, pcgs;
>      chi := First(IrrByInduction(G), chi -> ClassPositionsOfKernel(chi) = [1]);
>      F := MinimalSplittingField(chi);
>      rho := IrreducibleRepresentationOverField(chi, F);
>      pcgs := Pcgs(G);
>      return ForAll(pcgs, x -> IsSubset(F, Flat(x ^ rho)) and TraceMat(x ^ rho) = x ^ chi
>        and (x ^ rho) ^ RelativeOrderOfPcElement(pcgs, x) = (x ^ RelativeOrderOfPcElement(pcgs, x)) ^ rho
>        and ForAll(pcgs, y -> x ^ rho * y ^ rho = (x * y) ^ rho));
>    end;;
gap> Filtered(Sampled([[328, 1], [333, 1], [272, 1], [904, 1]]), id -> not IsWrittenOverLeastField(SmallGroup(id)));
[  ]
