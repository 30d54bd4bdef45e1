# The route through orders, against the expected answers and against PARI/GP.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/algebras.g");;
gap> ReadPackage("SchurIndices", "tst/extended/given-invariants.g");;
gap> source := RandomSource(IsMersenneTwister, 1);;

# Group algebras, as bare matrices in a random basis
gap> rows := Sampled(ReferenceRows("groups-1-127.g"));;
gap> WrongGroups(rows, {F, G} -> WedderburnDecompositionWithDivAlgParts(BareGroupAlgebra(source, G)));
[  ]

# Cyclotomic algebras. As a crossed product each names its centre, and as bare matrices it does not.
gap> rows := Sampled(Filtered(ReferenceRows("algebras.g"), row -> Length(row[1]) > 2
>      and (RootOfDimensionOfCyclotomicAlgebra(row[1]) / row[1][1]) ^ 2 * Dimension(row[1][2]) <= 200));;
gap> Filtered(rows, function(row)
>      local RG, A;
>      RG := UsersCrossedProduct(row[1]);
>      A := BareCrossedProduct(source, RG);
>      return AtStandardPrimes(RG) <> row[2] or not IsBrauerEquivalent(A, row[1]);
>    end);
[  ]

# Algebras with given invariants. Most of those of degree 5, and those of degree 3 inside larger matrices, have
# entries so large that each can take a minute. Only five of the former are taken.
gap> seeds := Concatenation([3, 17, 52, 66, 80], Filtered([1 .. 300], seed -> seed mod 7 <> 3
>                           and not (seed mod 3 = 2 and seed mod 7 in [1, 4, 6])){[1 .. 195]});;
gap> Filtered(Sampled(seeds), seed -> not AgreesWithPari(seed));
[  ]

# Maximal orders
gap> Filtered(Sampled(Concatenation(List([1 .. 40], IdsOfAllSmallGroups))),
>             id -> not HasRightMaximalOrder(SmallGroup(id)));
[  ]
