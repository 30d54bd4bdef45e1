# For the large groups: the characters give the expected answers, and the bounds from the
# bare table hold the true indices.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> WrongGroups(Sampled(ReferenceRows("large-groups.g")), DecompositionWithinBounds);
[  ]
