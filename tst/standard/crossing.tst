# The public functions, crossed with the ways to give a field and a group.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/crossing.g");;
gap> Reset(GlobalMersenneTwister, 19);; Reset(GlobalRandomSource, 19);;
gap> SetInfoLevel(InfoWarning, 0);  # GAP warns of each pc group whose relative orders are not primes.
gap> Difference(Common@SchurIndices.publicNames, Union(List(SampleCalls, First)));
[  ]
gap> fields := List(["rationals", "overSubfield", "powerAbove8", "finiteExtension"], name -> CrossingFields.(name)());;
gap> if not IsPackageLoaded("Wedderga", "") then  # That makes GAP's GroupRing fail over such a field.
>      Append(fields, [CrossingFields.tower(), CrossingFields.abelianExtension()]);
>    fi;
gap> Concatenation(List(fields, F -> CallFaults(F, CrossingGroups(4, 3, 2)).faults));
[  ]
gap> Concatenation(List(Concatenation(fields, [fail]), F -> LawFaults(F, [4, 3, 2])));
[  ]

# Fields over which GAP's MeatAxe fails at random
gap> groups := Drawn(12, source -> Random(source, AllSmallGroups([6 .. 40], IsAbelian, false)));;
gap> Filtered(Cartesian([289, 343, 625], groups), pair -> Gcd(pair[1], Size(pair[2])) = 1
>             and not CrossingLaws.primitive.law(GF(pair[1]), pair[2]));
[  ]
gap> IdempotentsAreRight(GF(289), SmallGroup(21, 1)) and IdempotentsAreRight(GF(5, 8), SmallGroup(16, 8));
true
gap> RestoreSession();
