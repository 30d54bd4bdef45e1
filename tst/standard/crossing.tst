# The public functions, crossed with the ways to give a field and a group.
gap> ReadPackage("SchurIndices", "tst/crossing.g");;
gap> Reset(GlobalMersenneTwister, 19);; Reset(GlobalRandomSource, 19);;
gap> CrossingFaults([4, 3, 2]);
[  ]

# Fields over which GAP's MeatAxe fails at random
gap> groups := Drawn(12, source -> Random(source, AllSmallGroups([6 .. 40], IsAbelian, false)));;
gap> Filtered(Cartesian([289, 343, 625], groups), pair -> Gcd(pair[1], Size(pair[2])) = 1
>             and not CrossingLaws.primitive.law(GF(pair[1]), pair[2]));
[  ]
gap> IdempotentsAreRight(GF(289), SmallGroup(21, 1)) and IdempotentsAreRight(GF(5, 8), SmallGroup(16, 8));
true
