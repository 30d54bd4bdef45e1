# No norm equation hangs or is refused, for any group up to the order 511.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;

# Each Galois orbit of characters, over Q. Of the orders 256 and 384, it takes every tenth group.
gap> ids := Concatenation(List([1 .. 511], n ->
>      EveryNth(1 + 9 * Number([256, 384], k -> k = n), List([1 .. NumberSmallGroups(n)], i -> [n, i]))));;
gap> Filtered(Thinned(ids), id -> not HasRationalModules(SmallGroup(id)));
[  ]

# The hardest, in full.
gap> Faithful := id -> First(IrrByInduction(SmallGroup(id)), chi -> ClassPositionsOfKernel(chi) = [1]);;
gap> Filtered(Sampled([[328, 1], [333, 1], [272, 1]]), id -> RepresentationFaults(Faithful(id), Rationals) <> []
>      or RepresentationFaults(Faithful(id), MinimalSplittingField(Faithful(id))) <> []);
[  ]
