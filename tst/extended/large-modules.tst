# Representations of nearly simple groups, checked apart from their construction.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/large-modules.g");;

# Over the least field, with small entries.
gap> Filtered(List(Sampled(ReferenceRows("representations.g")), function(row)
>      local chi;
>      chi := RowCharacter(row);
>      return [row, BoundedFaults(chi, MinimalSplittingField(chi))];
>    end), result -> result[2] <> []);
[  ]

# All characters up to degree 400.
gap> Filtered(Sampled(sweptGroups), name -> ForAny(SweptCases(EvalString(name)), case ->
>      LargeFaults(case[1], case[2], IrreducibleRepresentationOverField(case[1], case[2])) <> []));
[  ]
