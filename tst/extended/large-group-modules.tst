# Modules that are given by their generators alone.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;
gap> ReadPackage("SchurIndices", "tst/splitting.g");;
gap> ReadPackage("SchurIndices", "tst/large-group-modules.g");;
gap> source := RandomSource(IsMersenneTwister, 5);;
gap> Shape := split -> SortedList(List(split.constituents, c -> [c.dimension, c.multiplicity]));;

# The irreducible maximal finite groups, once, twice and three times.
gap> Filtered(Thinned(ListX([1 .. 31], n -> [1 .. ImfNumberQQClasses(n)], {n, q} -> [n, q])), function(pair)
>      local G;
>      G := FreshImf(pair[1], pair[2]);
>      return not (IsIrreducibleOverField(G) and IsInvariantPositiveForm(G, InvariantHermitianForm(G))
>        and ForAll([2, 3], k -> Shape(DecompositionOverField(MixedCopies(source, GeneratorsOfGroup(G), k)))
>                                = [[pair[1], k]]));
>    end);
[  ]

# Sums with multiplicities up to 5, and Schur indices 2 and 3. The traces are those of the characters.
gap> Filtered(Thinned(Cartesian([SL(2, 3), SmallGroup(63, 1), SL(2, 5), SmallGroup(40, 3), PSL(2, 7)],
>                               [Rationals, CF(3), CF(7), Field(Sqrt(5)), GF(11), GF(121)])), function(pair)
>      local G, F, all, chosen, counts, blocks, split, traces;
>      G := pair[1];
>      F := pair[2];
>      all := Filtered(IrreducibleCharactersOverField(G, F), chi -> chi[1] <= 18);
>      chosen := Set([Random(source, 1, Length(all)), PositionMaximum(all, First)]);
>      counts := List(chosen, i -> Random(source, 2, 5));
>      blocks := List(all{chosen}, chi -> MatricesOn(IrreducibleRepresentationOverField(chi, F), GeneratorsOfGroup(G), F));
>      split := DecompositionOverField(MixedCopies(source, List(TransposedMat(blocks), list ->
>        DiagonalSum(F, Concatenation(ListN(counts, list, ListWithIdenticalEntries)))), 1), F);
>      traces := {list, count} -> [count, Length(list[1]), List(list, TraceMat), TraceMat(Product(list))];
>      return SortedList(List(split.constituents, c -> traces(c.matrices, c.multiplicity)))
>             <> SortedList(ListN(blocks, counts, traces));
>    end);
[  ]
