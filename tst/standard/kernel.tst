# No argument crashes GAP, not even in a direct call of the kernel.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> kernel := Kernel@SchurIndices;;
gap> cycle := [];; Add(cycle, cycle);
gap> wide := [1];; for i in [1 .. 8] do wide := ListWithIdenticalEntries(1000, wide); od;
gap> junk := [fail, 2 ^ 200, -1, 1/2, "text", [1, , 3], [1 .. 2 ^ 50], [true, false], (1, 2), Z(2),
>             [Z(2), Z(2)],
>             1.5, rec(), rec(n := cycle), cycle, Rationals, 'c', Print];;
gap> MessageFor := {f, count, x} ->
>      ErrorMessage(function() CallFuncListWrap(f, ListWithIdenticalEntries(count, x)); end);;
gap> names := Difference(RecNames(kernel), ["CallHandle", "IsPrime", "JsonFault", "Limits", "ParseJson"]);;
gap> Filtered(names, name -> ForAny([0 .. 6], count -> ForAny(junk,
>      x -> not IsRefusal(MessageFor(kernel.(name), count, x)))));
[  ]
gap> kernel.LocalIndices(wide);
Error, the input is past the limit of 33554432 entries

# Multiplications that are no groups
gap> kernel.Components(rec(permutations := [[2, 1, 3], [3, 2, 1]], base := [1], elements := [[1]]));
Error, the multiplication is not associative
gap> kernel.Components(rec(permutations := [[2, 2]], base := [1], elements := [[1]]));
Error, a generator does not permute the elements
gap> kernel.Components(
>      rec(relativeOrders := [2, 5], powers := [[0, 0], [0, 0]], conjugates := [[], [[0, 2]]],
>                          elements := [[0, 0]]));
Error, the multiplication is not associative
gap> kernel.Components(rec(relativeOrders := [2, 100003], powers := [[0, 0], [0, 0]],
>                          conjugates := [[], [[0, 2]]], elements := []));
Error, the multiplication is not associative
gap> kernel.ClassDefectGroup(rec(relativeOrders := [2000, 2000]), 2);
Error, the order of the group is past the limit of 1048576 for a table

# Nor does junk pass a public function, other than a category. A field is an algebra.
gap> names := Filtered(Common@SchurIndices.publicNames,
>                      name -> not IsFilter(SchurIndices.(name)) or IsProperty(SchurIndices.(name)));;
gap> Filtered(Set(names), name -> ForAny([0 .. 5], count -> ForAny(junk,
>      x -> not IsRat(x) and Returns(SchurIndices.(name), ListWithIdenticalEntries(count, x)))));
[ "AsQuaternionAlgebra", "BasisOfMaximalOrder", "HasseInvariants", "IrreducibleRepresentationsOverField",
  "IsBrauerEquivalent", "IsomorphismOntoMatrices", "LocalSchurIndices", "MatrixUnits", "PrimitiveOrthogonalIdempotents",
  "SchurIndex", "UseSchurIndices", "UseWedderga", "WedderburnDecomposition",
  "WedderburnDecompositionString", "WedderburnDecompositionWithDivAlgParts" ]

# The refusals are our own. An attribute has methods for its own kind of object alone, as in GAP.
gap> Filtered(Set(names), name -> not IsAttribute(SchurIndices.(name)) and ForAny([0 .. 5], count ->
>      ForAny(List(junk, x -> MessageFor(SchurIndices.(name), count, x)), m -> m <> "" and not IsRefusal(m))));
[  ]

# Each component of the record is also a global function
gap> Filtered(Common@SchurIndices.publicNames, name -> not IsFunction(ValueGlobal(name)));
[  ]
gap> RestoreSession();
