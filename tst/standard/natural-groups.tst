# Matrix groups, covers, wreath products and presentations. Each way is compared with the plain one.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> kernel := Kernel@SchurIndices;; groups := Groups@SchurIndices;; components := Components@SchurIndices;;
gap> Over := G -> Signature(WedderburnDecompositionWithDivAlgParts(Rationals, G));;
gap> Same := {first, second} -> kernel.AreIsomorphic(first, second, [1, 1, [1]]);;
gap> Plain := function(H)
>      if IsSolvableGroup(H) then return kernel.Components(groups.PcData(Pcgs(H), [])); fi;
>      return kernel.Components(groups.GroupData(H, []));
>    end;;
gap> AsPermutations := G -> Image(IsomorphismPermGroup(G), G);;
gap> ModelDegree := G -> NrMovedPoints(TabulableImage@SchurIndices(G).group);;
gap> WrongGroups(ReferenceRows("natural-groups.g"){[1, 3, 4, 11, 12, 14, 16, 17, 19]},
>                WedderburnDecompositionWithDivAlgParts);
[  ]

# Classes through rational classes are those of GAP, with their centralisers
gap> HasTrueClasses := function(H)
>      local copy, positions;
>      copy := Group(GeneratorsOfGroup(H));
>      groups.StoreClasses(copy, kernel.PermutationClasses(groups.ChainData(H, 0), 4096));
>      positions := List(ConjugacyClasses(copy), own -> PositionProperty(ConjugacyClasses(H),
>                        class -> Size(class) = Size(own) and Representative(own) in class));
>      return SortedList(positions) = [1 .. NrConjugacyClasses(H)] and ForAll(ConjugacyClasses(copy),
>        own -> Group(GeneratorsOfGroup(Centralizer(own)), ()) = Centralizer(H, Representative(own)));
>    end;;
gap> ForAll([MathieuGroup(11), PSL(2, 16), PSL(3, 3), SylowSubgroup(SymmetricGroup(8), 2), DihedralGroup(IsPermGroup, 60),
>            DirectProduct(AlternatingGroup(5), SymmetricGroup(4)), AsPermutations(SL(2, 9)),
>            WreathProduct(SymmetricGroup(3), CyclicGroup(IsPermGroup, 3))], HasTrueClasses);
true
gap> G := MathieuGroup(12);; Over(G);; [HasConjugacyClasses(G), NrConjugacyClasses(G), Length(IrrByInduction(G))];
[ true, 15, 15 ]

# One central character at a time, from matrices and from permutations
gap> AsCover := G -> components.InducedComponents(MatrixAction@SchurIndices(G).quotient,
>                                                 MatrixAction@SchurIndices(G).cover);;
gap> ForAll([SL(2, 5), SL(2, 9), SL(2, 13), GL(2, 7), GL(2, 9), GU(2, 5), GU(3, 2), GL(2, 3),
>            DoubleCoverOfAlternatingGroup(7, 3)], G -> Same(AsCover(G), Plain(AsPermutations(G))));
true
gap> ForAll([AsPermutations(GL(2, 5)), PerfectGroup(IsPermGroup, 1080, 1), PerfectGroup(IsPermGroup, 2160, 1)],
>           H -> Same(components.ExtensionComponents(H, Centre(H)), Plain(H)));
true

# Symmetric and alternating groups
gap> ForAll([2 .. 7], n -> Same(kernel.SymmetricComponents(n, false), Plain(SymmetricGroup(n)))
>                          and Same(kernel.SymmetricComponents(n, true), Plain(AlternatingGroup(n))));
true
gap> ForAll([8 .. 12], n -> Same(kernel.SymmetricComponents(n, true),
>                                components.InducedComponents(AlternatingGroup(n), fail)));
true

# Wreath products, with indices 2, 3 and 4 in the base, and tops that act on its fields
gap> ByBase := {T, P} -> kernel.WreathComponents(RationalComponents@SchurIndices(T), groups.ChainData(P, 0),
>                                                components.PieceComponents);;
gap> IsRight := {T, P} -> Same(ByBase(T, P), Plain(WreathProduct(AsPermutations(T), P)));;
gap> ForAll([[63, 1], [80, 3], [20, 1], [24, 3], [16, 9], [21, 1]],
>           id -> IsRight(SmallGroup(id), SymmetricGroup(2)) and IsRight(SmallGroup(id), SymmetricGroup(3)));
true
gap> ForAll([[20, 1], [24, 3], [28, 1], [7, 1]], id -> IsRight(SmallGroup(id), AlternatingGroup(3)));
true
gap> [IsRight(SmallGroup(20, 1), Group((1, 2, 3, 4))), IsRight(SmallGroup(12, 1), AlternatingGroup(4)),
>     IsRight(SL(2, 5), SymmetricGroup(2))];
[ true, true, true ]

# They are found in any generators, on several orbits, and in the product action
gap> W := WreathProduct(AlternatingGroup(5), SymmetricGroup(3));;
gap> Parts := H -> List([components.WreathProductParts(H)], parts -> [Size(parts.base), Size(parts.top)])[1];;
gap> Parts(Group(SmallGeneratingSet(W)) ^ (1, 7, 12)(2, 15));
[ 60, 6 ]
gap> Parts(Group(GeneratorsOfGroup(WreathProductProductAction(AlternatingGroup(5), SymmetricGroup(3)))));
[ 60, 6 ]
gap> Parts(WreathProduct(DirectProduct(AlternatingGroup(5), SymmetricGroup(3)), SymmetricGroup(2)));
[ 360, 2 ]

# An abelian normal subgroup, with pieces that split, and with some that do not
gap> IsCutRight := H -> Same(components.ExtensionComponents(H, components.AbelianNormalSubgroup(H)),
>                            components.InducedComponents(H, fail));;
gap> ForAll([DerivedSubgroup(WreathProduct(Group((1, 2)), SymmetricGroup(8))),
>            DerivedSubgroup(WreathProduct(Group((1, 2, 3)), SymmetricGroup(7))),
>            Stabilizer(MathieuGroup(24), [1, 2, 3, 4], OnSets)], IsCutRight);
true

# Models are short, and their maps are inverse homomorphisms
gap> List([SL(2, 29), SL(2, 251), GL(2, 49), WeylGroup(RootSystem(SimpleLieAlgebra("E", 7, Rationals)))], ModelDegree);
[ 120, 504, 950, 56 ]
gap> IsModel := function(G)
>      local model, x, y;
>      model := TabulableImage@SchurIndices(G);
>      x := Product(GeneratorsOfGroup(G)); y := x * G.1 ^ -1 * x;
>      return model.image(x * y) = model.image(x) * model.image(y) and model.preimage(model.image(y)) = y
>             and Size(model.group) = Size(AsPermutations(Group(GeneratorsOfGroup(G))));
>    end;;
gap> ForAll([SL(2, 11), GU(3, 3), SylowSubgroup(GL(3, 5), 5), SL(2, Integers mod 12), GL(2, Integers mod 9),
>            Group([[E(8), 0], [0, E(8) ^ 7]], [[1, 1], [1, -1]] / Sqrt(2)) ^ [[2, E(3)], [1, 5]],
>            Group([[0, 1, 0], [-1, -1, 0], [0, 0, 1]], [[0, 1, 0], [1, 0, 0], [0, 0, -1]]),
>            Group([[1, 0], [0, 1]]), Group([[Z(65537) ^ 4096]])], IsModel);
true
gap> G := DoubleCoverOfAlternatingGroup(10, 3);; model := TabulableImage@SchurIndices(G);;
gap> [ModelDegree(G) < 22400, Size(Group(GeneratorsOfGroup(model.group))) = Size(G),
>     List(GeneratorsOfGroup(G), model.image) = GeneratorsOfGroup(model.group), Order(model.image(-One(G)))];
[ true, true, true, 2 ]
gap> Coxeter := function(rank, label)
>      local F;
>      F := FreeGroup(rank);
>      return F / ListX([1 .. rank], i -> [i .. rank], {i, j} -> (F.(i) * F.(j)) ^ label(i, j));
>    end;;
gap> Chain := bonds -> Coxeter(Length(bonds) + 1, function(i, j)
>      if j = i + 1 then return bonds[i]; fi;
>      return Minimum(2, j - i + 1);
>    end);;
gap> List([[3, 3, 3, 3, 3, 3, 3], [3, 3, 3, 3, 3, 4], [5, 3, 3]], function(bonds)
>      local G;
>      G := Chain(bonds); Over(G);
>      return [Size(G), ModelDegree(G)];
>    end);
[ [ 362880, 9 ], [ 645120, 14 ], [ 14400, 120 ] ]

# Infinite groups, and what is too large
gap> Over(SL(2, Integers));
Error, <G> must be a finite group, and is infinite
gap> Over(Group([[0, 1], [-1, 0]], [[0, 1], [-1, -1]]));
Error, <G> must be a finite group, and is infinite
gap> Over(Group([[-1, 0], [0, 1]], [[-1, 0], [1, 1]]));
Error, <G> must be a finite group, and is infinite
gap> Over(Group([[(3 + 4 * E(4)) / 5]]));
Error, <G> must be a finite group, and is infinite
gap> Over(SymmetricGroup(53));
Error, the points of a symmetric group are past the limit of 52
gap> Over(WreathProduct(PSL(2, 53), SymmetricGroup(8)));
Error, the characters of a wreath product are past the limit of 16777216

# Over fields that GAP does not compress, also where some generators lie over a small subfield.
gap> Spread := function(G, F)
>      local change;
>      change := [[PrimitiveRoot(F), One(F)], [Zero(F), One(F)]];
>      return Group(Concatenation(List(GeneratorsOfGroup(G), g -> g ^ change), [-One(G)]));
>    end;;
gap> Set([GF(343), GF(7 ^ 6)], F -> WedderburnDecompositionString(Rationals, Spread(SL(2, 7), F)))
>    = [WedderburnDecompositionString(Rationals, SmallGroup(336, 114))];
true
gap> Length(WedderburnDecompositionWithDivAlgParts(Rationals, SL(2, 343)));
20

# Membership through the model, for members, and for matrices that fail each of its steps.
gap> AreMembers := function(G, matrices)
>      TabulableImage@SchurIndices(G);
>      return List(matrices, x -> x in G);
>    end;;
gap> G := Group(DiagonalMat([E(101), E(101) ^ -1]), [[0, 1], [-1, 0]]);;
gap> AreMembers(G, [G.1 ^ 7 * G.2, [[0, 1], [1, 0]], [[1, 1], [0, 1]], [[1, 1], [1, 1]], E(3) * G.1, [[1]],
>                   (1 + 607) * G.2, G.2 / 607]);
[ true, false, false, false, false, false, false, false ]
gap> G := DoubleCoverOfAlternatingGroup(10, 3);; x := Product(GeneratorsOfGroup(G));;
gap> AreMembers(G, [x, -x, Z(9) * x, x + x ^ 0, 0 * x]);
[ true, true, false, false, false ]
gap> RestoreSession();
