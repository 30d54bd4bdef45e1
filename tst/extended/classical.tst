# The classical route, on the expected answers and on random algebras.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> rows := Concatenation(
>      List(["groups-1-127.g", "groups-128-511.g", "groups-other-fields.g"], ReferenceRows));;
gap> WrongGroups(rows, WedderburnDecompositionWithDivAlgParts : route := "classical");
[  ]
gap> rows := Filtered(ReferenceRows("algebras.g"), row -> DefiningOrder(row[1]) <= 2000);;
gap> Length(rows);
316
gap> Filtered(rows, row ->
>      LocalIndicesOfCyclotomicAlgebra(row[1] : route := "classical") <> RowLocalIndices(row));
[  ]

# The prime 2, with high powers of 2 and long Frobenius orbits
gap> algebras := Drawn(1500, source -> RandomAlgebraOver(source,
>      Random(source,
>             [Rationals, NF(8, [1, 7]), NF(8, [1, 3]), NF(16, [1, 15]), NF(5, [1, 4]), NF(17, [2]),
>                      NF(24, [1, 23]), NF(40, [3, 13]), NF(12, [1, 11]), CF(7)]),
>      Random(source, [4, 8, 16, 32]) * Random(source, [3, 5, 15, 17, 51])));;
gap> AtTwo := A ->
>      Brauer@SchurIndices.ClassicalLocalIndex(Brauer@SchurIndices.CheckedAlgebra(A), 2);;
gap> Number(algebras, A -> AtTwo(A) = 2) > 300;
true
gap> Filtered(algebras, A -> (AtTwo(A) = 2) <> ([2, 2] in LocalSchurIndices(A)));
[  ]
