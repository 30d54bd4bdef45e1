# Representations and matrix units over finite fields, judged by GAP's own arithmetic.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;
gap> Faults := {groups, fields} -> ListX(groups, fields, {G, F} -> Gcd(Size(G), Size(F)) = 1, {G, F} -> Irr(G),
>      {G, F, chi} -> not FollowsConvention(chi, F), {G, F, chi} -> [G, F, chi]);;

# Fields that hold the values, part of them or none, and entries that need a larger field than the traces.
gap> groups := List([[1, 1], [7, 1], [8, 4], [20, 3], [21, 1], [24, 3], [32, 50], [63, 1], [80, 3]], SmallGroup);;
gap> p := First([65537 .. 99999], p -> IsPrimeInt(p) and p mod 2520 = 2519);;
gap> Faults(groups, [GF(2), GF(3), GF(4), GF(11), GF(125), GF(2 ^ 17), GF(p)]);
[  ]
gap> Faults(groups{[3, 4, 6]}, [GF(First(List([1 .. 5000], i -> 2 ^ 64 + i), p -> IsPrimeInt(p) and p mod 60 = 11))]);
[  ]

# Groups of each kind, and fields in other forms.
gap> free := FreeGroup(2);; x := Indeterminate(GF(7));;
gap> groups := [SL(2, 5), Group(()), free / [free.1 ^ 4, free.1 ^ 2 / free.2 ^ 2, free.1 ^ free.2 * free.1]];;
gap> Faults(groups, [GF(7), GF(7, x ^ 2 + 1), AsField(GF(49), GF(7 ^ 4))]);
[  ]

# Large groups, and one whose module over the rationals needs a hard norm equation.
gap> [FollowsConvention(First(Irr(MathieuGroup(11)), chi -> chi[1] = 16), GF(7)),
>     FollowsConvention(First(Irr(SmallGroup(328, 1)), chi -> ClassPositionsOfKernel(chi) = [1]), GF(3))];
[ true, true ]

# Towers, and fields past the Conway polynomials.
gap> F := AlgebraicExtension(GF(7), x ^ 2 + 1);;
gap> ForAll([CyclicGroup(16), SmallGroup(40, 3), SmallGroup(48, 28)], G -> GivesEachModuleOnce(G, F));
true
gap> G := DihedralGroup(2 * 13);; p := 1000033;;
gap> IrreducibleRepresentationOverField(Last(Irr(G)), GF(p));
Error, GAP's convention for Brauer characters needs the Conway polynomial of GF(1000033^4), which is not known.
With the option anyPrime, the module may be that of a Galois conjugate of <chi>
gap> [GivesEachModuleOnce(G, GF(p) : anyPrime), IdempotentsAreRight(GF(p), G)];
[ true, true ]

# The characters over a field account for the whole group algebra, and stand for their modules.
gap> table := CharacterTable("2.A5");;
gap> List([7, 11, 49], q -> List(IrreducibleCharactersOverField(table, GF(q)), Degree));
[ [ 1, 6, 4, 5, 4, 4, 6 ], [ 1, 3, 3, 4, 5, 2, 2, 4, 6 ], [ 1, 3, 3, 4, 5, 2, 2, 4, 6 ] ]
gap> G := SmallGroup(21, 1);;
gap> ForAll(IrreducibleCharactersOverField(G, GF(5)), function(psi)
>      local rho;
>      rho := IrreducibleRepresentationOverField(psi, GF(5));
>      return List(ConjugacyClasses(G), C -> BrauerCharacterValue(Representative(C) ^ rho)) = psi
>             and MTX.IsIrreducible(GModuleByMats(GeneratorsOfGroup(Image(rho)), GF(5)))
>             and Size(Kernel(rho)) * Size(Image(rho)) = 21;
>    end);
true

# The matrices of the dihedral group of order 8, in a basis with poles at one or both primes above 5.
gap> ReducedIn := function(basis)
>      local result;
>      result := Kernel@SchurIndices.ReducedMatrices(
>        rec(field := rec(prime := 5, modulus := [0, 1]), character := [1, 1, [1]], entries := [2, 4, [1]],
>            residues := []),
>        Representations@SchurIndices.ListedMatrices([[[0, 1], [-1, 0]] ^ basis, [[0, 1], [1, 0]] ^ basis]));
>      return Group(List(result.matrices, m -> List(m, row -> Flat(result.elements.values{row})) * Z(5) ^ 0));
>    end;;
gap> Set([2 + E(4), 2 - E(4), 125, (2 + E(4)) ^ 7 / (2 - E(4))], a -> IdGroup(ReducedIn([[a, 1], [0, 1]])));
[ [ 8, 3 ] ]

# Matrix units and idempotents.
gap> groups := List([[1, 1], [8, 4], [21, 1], [24, 3]], SmallGroup);;
gap> fields := [GF(5), GF(25), GF(65537), AlgebraicExtension(GF(5), Indeterminate(GF(5)) ^ 2 - 2)];;
gap> ForAll(groups, G -> ForAll(fields, F -> UnitsAreRight(F, G) and IdempotentsAreRight(F, G)));
true

# The units of a character act as units on its module, and not on that of a conjugate.
gap> G := SmallGroup(21, 1);; characters := Filtered(Irr(G), chi -> chi[1] = 3);;
gap> e := CoefficientsAndMagmaElements(MatrixUnits(GroupRing(GF(2), G), characters[1])[1][2]);;
gap> List(List(characters, chi -> IrreducibleRepresentationOverField(chi, GF(2))),
>         rho -> RankMat(Sum([1, 3 .. Length(e) - 1], i -> e[i + 1] * e[i] ^ rho)));
[ 1, 0 ]

# Errors.
gap> IrreducibleRepresentationOverField(characters[1], GF(7));
Error, the characteristic 7 of <F> divides the order of <G>, so <chi> must have defect zero
gap> IrreducibleCharactersOverField(G, GF(9));
Error, the characteristic 3 of <F> must not divide the order of <G>
gap> IrreducibleRepresentationOverField(Sum(characters), GF(2));
Error, <chi> must be an irreducible character, or irreducible over GF(2), and is neither
gap> RestoreSession();
