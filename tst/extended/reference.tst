# Every row of the expected answers for small groups and algebras, by the direct route.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> rows := Concatenation(
>      List(["groups-1-127.g", "groups-128-511.g", "groups-512-2000.g", "groups-other-fields.g"],
>                               ReferenceRows));;
gap> Length(rows);
2084
gap> WrongGroups(rows, WedderburnDecompositionWithDivAlgParts);
[  ]
gap> WrongGroups(rows, DecompositionByInfo);
[  ]
gap> rows := ReferenceRows("algebras.g");;
gap> Length(rows);
728
gap> Filtered(rows, row -> LocalIndicesOfCyclotomicAlgebra(row[1]) <> RowLocalIndices(row));
[  ]
gap> Filtered(rows, row -> AtStandardPrimes(row[1]) <> row[2]);
[  ]
gap> Filtered(rows, row -> AtStandardPrimes(DecomposeCyclotomicAlgebra(row[1])) <> row[2]);
[  ]
