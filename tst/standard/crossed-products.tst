# Components as algebras, and crossed products.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> RationalDimension := function(A)
>   if IsCyclotomicCollection(A) then
>     return DegreeOverPrimeField(A);
>   elif IsList(A) then
>     return A[1] ^ 2 * RationalDimension(A[2]);
>   fi;
>   return Dimension(A) * RationalDimension(LeftActingDomain(A));
> end;;
gap> ForAll(Drawn(15, source -> [RandomField(source), RandomGroup(source)]), function(pair)
>      local parts;
>      parts := WedderburnDecomposition(GroupRing(pair[1], pair[2]));
>      return Sum(parts, RationalDimension) = Size(pair[2]) * DegreeOverPrimeField(pair[1])
>        and List(parts, HasseInvariants)
>            = List(WedderburnDecompositionInfo(GroupRing(pair[1], pair[2])), HasseInvariants);
>    end);
true

# The strong pairs give the components of the decomposition.
gap> ForAll([[48, 15], [63, 1], [96, 121], [24, 12]], function(id)
>      local G, lists;
>      G := SmallGroup(id);
>      lists := List(StrongShodaPairs(G),
>                    pair -> SimpleAlgebraByStrongSPInfo(GroupRing(Rationals, G), pair[1], pair[2]));
>      return Signature(List(lists, CyclotomicAlgebraWithDivAlgPart))
>             = Signature(WedderburnDecompositionWithDivAlgParts(Rationals, G));
>    end);
true

# The laws of an algebra hold, for two generators and for a centre that is not real.
gap> source := RandomSource(IsMersenneTwister, 14);;
gap> Laws := function(A)
>   local B, draw, x, y, z, c;
>   B := Basis(AsAlgebra(CenterOfCrossedProduct(A), A));
>   draw := {} -> LinearCombination(B, List(B, b -> Random(source, -2, 2)));
>   x := draw(); y := draw(); z := draw(); c := PrimitiveElement(LeftActingDomain(A));
>   return Length(B) = Dimension(A) ^ 2 and x in A and (x * y) * z = x * (y * z)
>     and x * (y + z) = x * y + x * z
>     and c * x = c ^ Embedding(LeftActingDomain(A), A) * x and x * x ^ -1 = One(A) and x ^ -1 * x = One(A)
>     and LinearCombination(Basis(A), Coefficients(Basis(A), x)) = x and not IsCommutative(A)
>     and Dimension(Centre(A)) = 1 and IsAlgebra(A) and IsSimpleAlgebra(A);
> end;;
gap> parts := List([[48, 15], [63, 1], [16, 9]],
>                  id -> Last(WedderburnDecomposition(Rationals, SmallGroup(id))));;
gap> List(parts, Laws);
[ true, true, true ]
gap> List(parts, SchurIndex);
[ 2, 3, 2 ]
gap> List(parts, IsDivisionRing);
[ false, true, true ]
gap> Dimension(Centre(AsAlgebra(Rationals, parts[3])));
2

# The elements multiply as the presentation says: these invariants are read from their products.
gap> A := First(WedderburnDecomposition(Rationals, DicyclicGroup(12)), IsCrossedProduct);;
gap> LocalSchurIndices(Algebra(Rationals, BasisVectors(Basis(AsAlgebra(Rationals, A)))));
[ [ 3, 2 ], [ infinity, 2 ] ]

# Matrices over a crossed product
gap> M := Last(WedderburnDecomposition(Rationals, SmallGroup(32, 50)));;
gap> [IsAlgebra(M), Length(Basis(M)), Dimension(Centre(M)), LeftActingDomain(Centre(M)), SchurIndex(M)];
[ true, 4, 1, Rationals, 2 ]
gap> u := Basis(LeftActingDomain(M))[2];;
gap> (u * Basis(M)[2] + Basis(M)[3]) ^ 4 = -One(M);
true

# A fractional matrix size
gap> pair := First(WedderburnDecomposition(Rationals, SchurCoverOfSymmetricGroup(7, 3, -1)), IsList);;
gap> [IsInt(pair[1]), IsCrossedProduct(pair[2]), SchurIndex(pair),
>     HasseInvariants(pair) = HasseInvariants(pair[2])];
[ false, true, 2, true ]

# Finite fields, one of them with no Conway polynomial
gap> List(WedderburnDecomposition(GF(4), SmallGroup(21, 1)), A -> [Dimension(A), Size(LeftActingDomain(A))]);
[ [ 1, 4 ], [ 1, 4 ], [ 1, 4 ], [ 9, 4 ], [ 9, 4 ] ]
gap> List(WedderburnDecomposition(GF(3), CyclicGroup(401)), A -> LogInt(Size(LeftActingDomain(A)), 3));
[ 1, 400 ]

# A user's crossed products: a twisting that is not normalised, an action with a kernel, and integers.
gap> G := Group((1,2));; conjugate := {A, g} -> ANFAutomorphism(CF(4), SignPerm(g));;
gap> A := CrossedProduct(CF(4), G, conjugate, {A, g, h} -> 3);;
gap> [One(A), One(A) * Basis(A)[2] = Basis(A)[2], (Basis(A)[1] + Basis(A)[2]) ^ 0 = One(A)];
[ (())*(1/3), true, true ]
gap> [Inverse(Basis(A)[1] + Basis(A)[2]), SchurIndex(A)];
[ fail, 1 ]
gap> A := CrossedProduct(CF(4), Group((1,2,3,4)), conjugate, {A, g, h} -> 1);;
gap> [Dimension(Centre(A)), IsSimpleAlgebra(A), Dimension(RadicalOfAlgebra(A))];
[ 2, false, 0 ]
gap> A := CrossedProduct(GF(9), G, {A, g} -> FrobeniusAutomorphism(GF(9)) ^ (Order(g) - 1),
>                        {A, g, h} -> Z(3) ^ 0);;
gap> [Size(A), CenterOfCrossedProduct(A), 2 * One(A) = -One(A), Dimension(AsAlgebra(GF(3), A))];
[ 81, GF(3), true, 4 ]
gap> A := CrossedProduct(Integers, G, {A, g} -> IdentityMapping(Integers),
>                        {A, g, h} -> Maximum(SignPerm(g), SignPerm(h)));;
gap> u := (1,2) ^ Embedding(G, A);;
gap> [u ^ -1 = -u, Inverse(One(A) + u)];
[ true, fail ]

# Bad input
gap> u * E(4);
Error, the scalar E(4) must lie in the ring of coefficients of the crossed pro\
duct
gap> ElementOfCrossedProduct(FamilyObj(u), 0, [1], [(2,3)]);
Error, <elements> must lie in the group
gap> AsAlgebra(CF(4), CrossedProduct(CF(4), G, conjugate, {A, g, h} -> 1));
Error, <K> must be a field of coefficients that the group fixes
gap> WedderburnDecomposition(GroupRing(GF(2), G));
Error, the characteristic 2 of <F> must not divide the order of <G>
gap> RestoreSession();
