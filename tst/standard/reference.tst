# A sample of the expected answers, by each way that there is to them. The extended tests take all.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> rows := Concatenation(EveryNth(7, ReferenceRows("groups-1-127.g")),
>      EveryNth(5, ReferenceRows("groups-128-511.g")),
>        EveryNth(5, ReferenceRows("groups-other-fields.g")));;
gap> Length(rows);
307
gap> WrongGroups(rows, WedderburnDecompositionWithDivAlgParts);
[  ]
gap> WrongGroups(EveryNth(5, ReferenceRows("groups-512-2000.g")),
>                WedderburnDecompositionWithDivAlgParts);
[  ]
gap> WrongGroups(rows, WedderburnDecompositionWithDivAlgParts : route := "classical");
[  ]
gap> WrongGroups(rows, DecompositionByInfo);
[  ]
gap> WrongGroups(Filtered(rows, row -> row[1][1] <= 64), DecompositionByCharacters);
[  ]
gap> rows := EveryNth(3, ReferenceRows("algebras.g"));;
gap> Filtered(rows, row -> LocalIndicesOfCyclotomicAlgebra(row[1]) <> RowLocalIndices(row));
[  ]
gap> Filtered(rows, row -> AtStandardPrimes(row[1]) <> row[2]);
[  ]
gap> Filtered(rows, row -> DefiningOrder(row[1]) <= 2000 and
>      LocalIndicesOfCyclotomicAlgebra(row[1] : route := "classical") <> RowLocalIndices(row));
[  ]
gap> RestoreSession();
