# Random sums of irreducibles in random bases, over Q, two abelian fields and two finite ones.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;
gap> ReadPackage("SchurIndices", "tst/splitting.g");;
gap> ids := Concatenation(List([1 .. 127], k -> List([1 .. NumberSmallGroups(k)], i -> [k, i])));;
gap> SweepSplitting(List(Thinned(ids), SmallGroup), 8);
[  ]
gap> SweepSplitting(Sampled([PSL(2, 7), AlternatingGroup(6), PSL(2, 8), PSL(2, 11), MathieuGroup(11)]), 16);
[  ]

# A component whose idempotents are wanted alone, since all together pass the limit.
gap> G := WreathProduct(Group((1, 2)), SymmetricGroup(6));; chi := First(Irr(G), chi -> chi[1] = 6);;
gap> QG := GroupRing(Rationals, G);; list := PrimitiveOrthogonalIdempotents(QG, chi);;
gap> map := ComponentHomomorphism(QG, chi);;
gap> images := List(list, e -> ImagesRepresentative(map, e));;
gap> [List(images, RankMat), IsOne(Sum(images))];
[ [ 1, 1, 1, 1, 1, 1 ], true ]
