# Representations that rest on a hard norm equation, judged by GAP's own arithmetic.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;
gap> Faithful := id -> First(IrrByInduction(SmallGroup(id)), chi -> ClassPositionsOfKernel(chi) = [1]);;
gap> OverLeastField := chi -> RepresentationFaults(chi, MinimalSplittingField(chi));;

# By Gauss sums, by index calculus, and by a zero divisor.
gap> List([[171, 1], [136, 1], [312, 14]], id -> OverLeastField(Faithful(id)));
[ [  ], [  ], [  ] ]
gap> RepresentationFaults(Faithful([80, 3]), CF(13));
[  ]
gap> HasRationalModules(SmallGroup(224, 113));
true

# C13 : C16 and C5 : C16, in fields of degree 32.
gap> RepresentationFaults(Faithful([208, 3]), CF(5));
[  ]
gap> RepresentationFaults(Faithful([80, 3]), CF(29));
[  ]

# An equation that is too hard is refused, and the field that is named needs none.
gap> chi := Faithful([776, 1]);;
gap> IrreducibleRepresentationOverField(chi);
Error, the matrices need a norm equation that is too hard for the option normEffort, which can be raised.
They need none over a field that contains CF(388)
gap> DimensionOfMatrixGroup(Range(IrreducibleRepresentationOverField(chi, CF(388))));
2
gap> IrreducibleRepresentationOverField(chi : normEffort := 1 / 2);
Error, the option normEffort must be a positive integer

gap> RestoreSession();
