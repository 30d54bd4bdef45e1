# Degrees past a machine word, and the characters of covers with no faithful action.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> Degrees := G -> List(WedderburnDecompositionWithDivAlgParts(Rationals, G), First);;
gap> degrees := Degrees(SymmetricGroup(38));;
gap> [Length(degrees) = NrPartitions(38), degrees ^ 2 = Factorial(38), Maximum(degrees) > 2 ^ 64];
[ true, true, true ]
gap> Largest := G -> Maximum(List(RationalComponents@SchurIndices(G), component -> component.degree));;
gap> Largest(DirectProduct(List([1 .. 6], i -> MathieuGroup(24)))) = 10395 ^ 6;
true

# Here the norms of the induced characters need a second prime. The formula gives the same.
gap> SortedList(List(IrrByInduction(AlternatingGroup(21)), First))
>    = SortedList(Concatenation(List(WedderburnDecompositionWithDivAlgParts(Rationals, AlternatingGroup(21)),
>                               entry -> ListWithIdenticalEntries(DegreeOverPrimeField(entry[2]), entry[1]))));
true

# The table of a cover gives its decomposition too. The scalars have the orders 2 and 4.
gap> AgreesWithTable := function(G)
>      IrrByInduction(G);
>      return Groups@SchurIndices.IsLargeCover(G) and IsInternallyConsistent(CharacterTable(G))
>        and List(ConjugacyClasses(G), C -> Order(Representative(C))) = OrdersClassRepresentatives(CharacterTable(G))
>        and WedderburnDecompositionString(Rationals, CharacterTable(G))
>            = WedderburnDecompositionString(Rationals, Group(GeneratorsOfGroup(G)));
>    end;;
gap> List([Sp(6, 3), SL(4, 5), DoubleCoverOfAlternatingGroup(10, 3)], AgreesWithTable);
[ true, true, true ]
gap> WedderburnDecompositionString(Rationals, SL(10, 2));
Error, <G>, or a part of it that does not split further, has a Sylow subgroup past the limit of 2^36 for induction; the characters of Irr(<G>) would serve
gap> IrrByInduction(SL(12, 2));
Error, <G> has an order past the limit of 2^120 for induction
gap> RestoreSession();
