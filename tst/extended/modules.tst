# Representations, matrix units and quaternion algebras for many groups, judged by GAP's own arithmetic.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;
gap> IdsUpTo := n -> Concatenation(List([1 .. n], k -> List([1 .. NumberSmallGroups(k)], i -> [k, i])));;

# Each Galois orbit of characters, over Q and over its minimal splitting field.
gap> drawn := Drawn(200, function(source)
>      local n;
>      n := Random(source, 128, 511);
>      return [n, Random(source, 1, NumberSmallGroups(n))];
>    end);;
gap> Filtered(Thinned(Concatenation(IdsUpTo(127), drawn)), id -> GroupFaults(SmallGroup(id)) <> []);
[  ]
gap> groups := [SL(2, 5), SL(2, 7), SL(2, 9), SL(2, 13), AlternatingGroup(7), MathieuGroup(11)];;
gap> Filtered(Sampled(groups), G -> GroupFaults(G) <> []);
[  ]

# These need hard norm equations.
gap> Filtered(Sampled([[224, 113], [136, 1], [171, 1], [312, 14]]), id -> GroupFaults(SmallGroup(id)) <> []);
[  ]

# The number of idempotents for all groups, and all products for some.
gap> rings := Concatenation(List(Sampled(IdsUpTo(63)), id ->
>      List([Rationals, CF(3), GF(67)], F -> GroupRing(F, SmallGroup(id)))));;
gap> Filtered(rings, FG -> Length(PrimitiveOrthogonalIdempotents(FG)) <> MatrixSizeSum(FG));
[  ]
gap> Filtered(Thinned(IdsUpTo(63)), id -> not UnitsAreRight(Rationals, SmallGroup(id)));
[  ]
gap> Filtered(EveryNth(10, rings), FG -> not IdempotentsAreRight(LeftActingDomain(FG), UnderlyingMagma(FG)));
[  ]

# Each class of index 2 among the components.
gap> classes := QuaternionClasses(Thinned(IdsUpTo(511)));;
gap> Length(classes) > 10;
true
gap> Filtered(classes, A -> HasseInvariants(AsQuaternionAlgebra(A)) <> HasseInvariants(A));
[  ]
