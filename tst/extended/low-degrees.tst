# Characters of low degree over their least fields, checked apart from their construction.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/large-modules.g");;
gap> LeastFaults := {chi, Faults} -> Faults(chi, MinimalSplittingField(chi));;
gap> AnyFaults := {chi, F} -> LargeFaults(chi, F, IrreducibleRepresentationOverField(chi, F));;

# The entries are small, but for two characters of index 2 whose fields have the degrees 18 and 30.
gap> large := [["SL(2,37)", 36, 19, 2], ["SL(2,61)", 60, 31, 2]];;
gap> Filtered(Sampled(Difference(ReferenceRows("low-degrees.g"), large)),
>             row -> LeastFaults(RowCharacter(row), BoundedFaults) <> []);
[  ]
gap> Filtered(Sampled(large), row -> LeastFaults(RowCharacter(row), AnyFaults) <> []);
[  ]

# Covers with no faithful permutation representation, also over a field that lacks the values.
gap> Filtered(Sampled([12, 13]), function(n)
>      local chi;
>      chi := First(IrrByInduction(DoubleCoverOfAlternatingGroup(n, 3)), chi -> chi[1] = 32);
>      return LeastFaults(chi, BoundedFaults) <> [] or AnyFaults(chi, Rationals) <> [];
>    end);
[  ]

# Each Galois orbit of SL(2, q).
gap> Filtered(Sampled(Filtered([2 .. 50], IsPrimePowerInt)),
>             q -> ForAny(OrbitCharacters(SL(2, q)), chi -> LeastFaults(chi, AnyFaults) <> []));
[  ]
