gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/extended/routes.g");;

# Collection, a table, and characters
gap> products := RandomSubdirectProducts(1, Length(Sampled([1 .. 200])));;
gap> PositionsProperty(products, product ->
>      not AreSameAlgebra(KernelComponents(product.pc), KernelComponents(AsPermutationGroup(product))));
[  ]
gap> ClassNumber := G -> Sum(KernelComponents(G), part -> part.count * part.algebra.center[1]);;
gap> few := Filtered(List(products, product -> product.pc), G -> ClassNumber(G) <= 900);;
gap> few <> [] and ForAll(few, G -> AreSameAlgebra(KernelComponents(G), ComponentsByTable(G)));
true

# Small groups, forced along the ways that large ones take
gap> own := Common@SchurIndices.crossovers;;
gap> saved := [own.tableForPermutationGroup, own.tableForPermutationSubgroup];;
gap> own.tableForPermutationGroup := 1;;
gap> rows := Filtered(ReferenceRows("large-groups.g"), row -> row[2] < 16000);;
gap> WrongGroups(Sampled(rows), WedderburnDecompositionWithDivAlgParts);
[  ]
gap> own.tableForPermutationSubgroup := 1;;
gap> WrongGroups(Sampled(rows{[2 .. Length(rows)]}), WedderburnDecompositionWithDivAlgParts);
[  ]
gap> own.tableForPermutationGroup := saved[1];;
gap> own.tableForPermutationSubgroup := saved[2];;
gap> ByExtension := function(G)
>      local H;
>      H := Image(IsomorphismPermGroup(G), G);
>      return Components@SchurIndices.ExtensionComponents(H, Components@SchurIndices.AbelianNormalSubgroup(H));
>    end;;
gap> groups := Sampled(Filtered(List(rows, RowGroup), G -> not IsTrivial(SolvableRadical(G))));;
gap> groups <> [] and ForAll(groups, G -> AreSameAlgebra(ByExtension(G), RationalComponents@SchurIndices(G)));
true

# A 2-group is the only subgroup that is searched for its witnesses. This one has order 2^21.
gap> G := SylowSubgroup(PSL(7, 2), 2);;
gap> chi := Last(IrrByInduction(G));;
gap> [chi[1], SchurIndex(chi : route := "classical")];
[ 512, 1 ]
