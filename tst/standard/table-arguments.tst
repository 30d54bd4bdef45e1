# Character tables in place of groups, and tables that were made by hand.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> Filtered([Rationals, CF(3), Field(Sqrt(5)), Field(Sqrt(-7)), GF(7), GF(121)], F ->
>      WedderburnDecompositionWithDivAlgParts(F, CharacterTable("2.A5"))
>      <> WedderburnDecompositionWithDivAlgParts(F, SL(2, 5)));
[  ]
gap> Set([CharacterTable("2.A5"), CharacterTable(SL(2, 5)), SL(2, 5)],
>        G -> WedderburnDecompositionString(Rationals, G));
[ "Q + H(Q(sqrt(5))) + M_3(Q(sqrt(5))) + M_4(Q) + M_2(D(Q; m_3=2, m_inf=2)) + M_5(Q) + M_3(H(Q))" ]
gap> monster := CharacterTable("M");;
gap> Sum(WedderburnDecompositionWithDivAlgParts(Rationals, monster),
>        entry -> entry[1] ^ 2 * DegreeOverPrimeField(entry[2])) = Size(monster);
true
gap> Filtered(Drawn(12, source -> [RandomField(source), RandomGroup(source)]), pair ->
>      WedderburnDecompositionString(pair[1], WithoutGroup(CharacterTable(pair[2])))
>      <> WedderburnDecompositionString(pair[1], pair[2]));
[  ]

# Tables decide an isomorphism up to index 2
gap> List([SL(2, 5), SymmetricGroup(5)], G -> IsIsomorphicGroupAlgebra(Rationals, CharacterTable("2.A5"), G));
[ true, false ]
gap> G := SmallGroup(63, 1);;
gap> Display(ErrorMessage({} -> IsIsomorphicGroupAlgebra(Rationals, WithoutGroup(CharacterTable(G)), G)));
Error, the local indices agree, but past index 2 a comparison needs groups in place of tables
gap> Irr(G);; IsIsomorphicGroupAlgebra(Rationals, CharacterTable(G), G);
true

# An open index is named by its character. This table is made to leave one open.
gap> table := WithoutGroup(CharacterTable(QuaternionGroup(8)));;
gap> bounds := StructuralCopy(Kernel@SchurIndices.TableBounds(TableData@SchurIndices(table)));;
gap> bounds[5].primes[1].lower := 1;; SetTableBounds@SchurIndices(table, bounds);
gap> Display(SplitString(ErrorMessage({} -> WedderburnDecompositionString(Rationals, table)), ".")[1]);
Error, the table leaves open the local index at 2 (1 or 2) of character 5, of degree 2
gap> WedderburnDecompositionString(CF(4), table);
"4 Q(i) + M_2(Q(i))"

# Tables that were made by hand
gap> values := [[1, 1, 1, 1, 1], [1, 1, 1, -1, -1], [1, 1, -1, 1, -1], [1, 1, -1, -1, 1], [2, -2, 0, 0, 0]];;
gap> ByHand := function(parts)
>      parts.UnderlyingCharacteristic := 0;
>      parts.NrConjugacyClasses := 5;
>      return ConvertToCharacterTable(parts);
>    end;;
gap> List([rec(Irr := values, OrdersClassRepresentatives := [1, 2, 4, 4, 4]),
>          rec(Irr := values, ComputedPowerMaps := [, [1, 1, 2, 2, 2]]),
>          rec(Irr := values, ComputedPowerMaps := [, [1, 1, 2, 1, 1]])],
>         parts -> WedderburnDecompositionString(Rationals, ByHand(parts)));
[ "4 Q + H(Q)", "4 Q + H(Q)", "4 Q + M_2(Q)" ]
gap> WedderburnDecompositionString(GF(3), ByHand(rec(Irr := values)));
"4 GF(3) + M_2(GF(3))"
gap> Perform([rec(), rec(Irr := values), rec(Irr := values{[1 .. 4]}),
>      rec(Irr := values, SizesCentralizers := [8, 4, 8, 4, 4]),
>      rec(Irr := Concatenation(values{[1 .. 4]}, [[2, 2, 0, 0, 0]]), SizesCentralizers := [8, 8, 4, 4, 4]),
>      rec(Irr := values, OrdersClassRepresentatives := [1, 2, 4, 4, 4],
>          ComputedPowerMaps := [, [1, 1, 2, 1, 1]])],
>      function(parts) Display(ErrorMessage({} -> SchurIndicesOfCharacters(ByHand(parts)))); end);
Error, the character table lacks its irreducible characters, Irr
Error, the character table lacks its element orders: give OrdersClassRepresentatives, or ComputedPowerMaps for the primes [2]
Error, the character table must have one irreducible character for each class, with known values
Error, the character table breaks the orthogonality relations
Error, the character table breaks the orthogonality relations
Error, the power map for 2 of the character table does not fit its element orders
gap> full := CharacterTable(SmallGroup(16, 4));;
gap> table := ConvertToCharacterTable(rec(UnderlyingCharacteristic := 0, NrConjugacyClasses := 10,
>      Irr := List(Irr(full), ValuesOfClassFunction),
>      OrdersClassRepresentatives := OrdersClassRepresentatives(full)));;
gap> Display(ErrorMessage({} -> SchurIndex(Irr(table)[10])));
Error, the character table lacks its power map for 2, and does not determine it: give ComputedPowerMaps
gap> SchurIndicesOfCharacters(CharacterTable("A5") mod 2);
Error, <G> must be an ordinary character table, not a Brauer table

# A direct product of one's own may share its name with a table of the library, and not its classes
gap> table := CharacterTable("A5");; CharacterTableDirectProduct(table, table);;
gap> Characters@SchurIndices.RelatedTable(table, "A5xA5", false);
fail

# Values without their table, and a Brauer character of another group or prime
gap> Perform(Set([values[5], [1, 1], [1, -1], [1]], v -> ErrorMessage({} -> SchurIndex(v))), Display);
Error, plain values need their table: give Character(table, values), or call SchurIndexByCharacter(F, G, values)
gap> G := SymmetricGroup(3);;
gap> List([IBr(G, 2)[1], IBr(G, 3)[1], Irr(G)[1], IBr(CyclicGroup(3), 2)[2], 2 * IBr(G, 2)[1]],
>         phi -> Returns(FinFieldExt, [Rationals, G, 2, 1, phi]));
[ true, false, false, false, false ]
gap> RestoreSession();
