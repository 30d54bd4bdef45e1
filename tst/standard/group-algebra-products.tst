# The kernel's product in a group algebra is GAP's, over each kind of field and group.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> START_TEST("group-algebra-products.tst");
gap> private := GroupRings@SchurIndices;;
gap> source := RandomSource(IsMersenneTwister, 14);;
gap> Agrees := function(F, G, scalars)
>   local FG, pairs;
>   FG := GroupRing(F, G);
>   pairs := List([1 .. 2], i -> List([1, 2], j -> List(AsList(G), g -> Random(source, scalars))));
>   Add(pairs, List([1, 2], j -> List(AsSSortedList(G), g -> scalars[(j + Order(g)) mod 3 + 1])));
>   return private.Products(F, G, pairs)
>          = List(pairs, pair -> private.Vector(FG, Product(pair, v -> private.Element(FG, v))));
> end;;
gap> x := Indeterminate(GF(4));;
gap> tower := AlgebraicExtension(GF(4), x ^ 2 + x + Z(4));;
gap> ForAll([SmallGroup(12, 1), SymmetricGroup(3), SL(2, 2), TrivialGroup()], G ->
>      Agrees(Rationals, G, [0, 1 / 2, -10 ^ 30]) and Agrees(CF(12), G, [0, E(3) / 5, E(4), 1 + E(12)])
>      and Agrees(GF(7), G, AsList(GF(7))) and Agrees(GF(27), G, AsList(GF(27)))
>      and Agrees(GF(2 ^ 20), G, List([0, 5, 77777], k -> Z(2, 20) ^ k))
>      and Agrees(GF(2 ^ 89 - 1), G, [0, -1, 3 ^ 50] * One(GF(2 ^ 89 - 1)))
>      and Agrees(tower, G, AsList(tower)));
true
gap> STOP_TEST("group-algebra-products.tst");
gap> RestoreSession();
