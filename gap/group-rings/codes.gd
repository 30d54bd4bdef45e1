#! @Chapter Shoda pairs, idempotents and codes
#! @Section Group codes
#! @SectionLabel GroupCodes
#! Once the elements of <M>G</M> are put in an order, a left ideal of <M>FG</M> is a linear code of length
#! <M>|G|</M>. Here is a binary one for the group of order 27 and exponent 9 that is not abelian. First
#! come the pair for its characters of degree 3, and a generator of <M>H/K</M>.
#! @BeginExampleSession
#! gap> G := SmallGroup(27, 4);; F := GF(2);; FG := GroupRing(F, G);;
#! gap> pair := Last(StrongShodaPairs(G));; H := pair[1];; K := pair[2];;
#! gap> epi := NaturalHomomorphismByNormalSubgroup(Normalizer(G, K), K);;
#! gap> gq := MinimalGeneratingSet(Image(epi, H))[1];;
#! gap> SimpleAlgebraByStrongSP(FG, H, K, 1);
#! ( GF(2^2)^[ 3, 3 ] )
#! @EndExampleSession
#! That component is the sum of three minimal left ideals, of dimension 6 each.
#! @BeginExampleSession
#! gap> e := PrimitiveIdempotentsNilpotent(FG, H, K, 1, [epi, gq]);;
#! gap> Sum(e) in PrimitiveCentralIdempotentsByStrongSP(FG);
#! true
#! gap> I := LeftIdealByGenerators(FG, [e[1]]);;
#! gap> words := CodeByLeftIdeal(F, G, AsSet(G), I);;
#! gap> Collected(List(words, WeightVecFFE));
#! [ [ 0, 1 ], [ 6, 9 ], [ 12, 27 ], [ 18, 27 ] ]
#! @EndExampleSession
#! So the code has length 27, dimension 6 and minimum distance 6.

#! @Arguments F, S, a
#! @Returns a vector over the finite field <A>F</A>
#! @Description
#! The coefficients of the element <A>a</A> of the group algebra, at the members of the list <A>S</A>.
#! That holds all elements of the group, in any order.
#! @BeginExampleSession
#! gap> a := AverageSum(GroupRing(GF(2), SymmetricGroup(3)), AlternatingGroup(3));;
#! gap> List(CodeWordByGroupRingElement(GF(2), AsSet(SymmetricGroup(3)), a), Int);
#! [ 1, 0, 0, 1, 1, 0 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("CodeWordByGroupRingElement");

#! @BeginGroup CodeByLeftIdealGroup
#! @Arguments F, G, S, I
#! @Returns a list of vectors over <A>F</A>
#! @Description
#! The set of all words of the left ideal <A>I</A>, or a basis of them, as <Package>GUAVA</Package>'s
#! <C>GeneratorMatCode</C> takes it. The characteristic may divide <M>|G|</M>.
#! @BeginExampleSession
#! gap> DimensionsMat(GeneratorMatrixByLeftIdeal(F, G, AsSet(G), I));
#! [ 6, 27 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("CodeByLeftIdeal");
#! @Arguments F, G, S, I
Common@.DeclareGlobalFunction("GeneratorMatrixByLeftIdeal");
#! @EndGroup
