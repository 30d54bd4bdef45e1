# The public functions, crossed with the ways to give a field and a group, for larger groups.
gap> ReadPackage("SchurIndices", "tst/crossing.g");;
gap> Reset(GlobalMersenneTwister, 19);; Reset(GlobalRandomSource, 19);;
gap> Concatenation(List(Sampled([[4, 5, 4], [4, 5, 2], [8, 3, 2]]), CrossingFaults));
[  ]
