# Fields that are not abelian, and division algebras that are built from their invariants.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> Brauer := Brauer@SchurIndices;; Pari := Pari@SchurIndices;; Common := Common@SchurIndices;;

# The local degrees from norm groups are those in the compositum. The polynomials tend to ramify at p.
gap> cases := Drawn(400, function(source)
>      local K, p, f;
>      repeat K := RandomField(source); until DegreeOverPrimeField(K) <= 6;
>      p := Random(source, PrimeDivisors(2 * Conductor(K)));
>      repeat
>        f := List([1 .. Random(source, 2, 6)], i -> Random(source, -4, 4) * p ^ Random(source, 0, 2));
>        Add(f, 1);
>      until Kernel@SchurIndices.IsIrreducible(f);
>      return [K, p, f];
>    end);;
gap> Filtered(Sampled(cases), function(case)
>      local K, F, direct;
>      K := Common.FieldData(case[1], "K");
>      F := Common.Scalars(AlgebraicExtension(Rationals, UnivariatePolynomial(Rationals, case[3])), "F");
>      direct := Brauer.DegreesInComposita(F.polynomial, K, [case[2]])[1];
>      return Gcd(direct[1]) <> Gcd(Brauer.LocalDegrees(F, K, case[2]))
>             or direct[2] <> [] and [Minimum(direct[2])] <> Brauer.LocalDegrees(F, K, infinity);
>    end);
[  ]

# Above 2, a residue field past 2^5 goes by the product formula. Up to 2^10, PARI's own symbol is a check.
gap> ReadPackage("SchurIndices", "tst/extended/pari.g");;
gap> cases := Sampled(Drawn(60, function(source)
>      local K;
>      K := Random(source, [CF(9), CF(11), CF(21), NF(13, [12]), CF(36)]);
>      return [K, 2 ^ Random(source, 0, 1) * RandomScalar(source, K), RandomScalar(source, K)];
>    end));;
gap> Filtered(cases,
>      q -> HasseInvariants(CallFuncList(QuaternionAlgebra, q)) <> CallFuncList(PariQuaternion, q));
[  ]

# Each algebra of index m, at the size that leaves degree m. That of degree 2 is read back.
gap> smallest := List(Filtered(List(ReferenceRows("algebras.g"), row -> row[1]), A -> SchurIndex(A) > 1), A ->
>      Concatenation([A[1] * SchurIndex(A) / RootOfDimensionOfCyclotomicAlgebra(A)], A{[2 .. Length(A)]}));;
gap> Filtered(Sampled(smallest), function(A)
>      local B;
>      B := CyclotomicAlgebraAsSCAlgebra(A);
>      return Dimension(B) <> SchurIndex(A) ^ 2 or Dimension(B) = 4 and HasseInvariants(A) <>
>        HasseInvariants(AlgebraByStructureConstants(A[2], StructureConstantsTable(Basis(B))));
>    end);
[  ]

# Past degree 2, PARI's alginit reads the invariants of a symbol algebra, and so checks their sign
gap> cases := Filtered(smallest,
>      A -> SchurIndex(A) in [3, 4, 5] and SchurIndex(A) * DegreeOverPrimeField(A[2]) <= 20);;
gap> Filtered(Sampled(cases), function(A)
>      local K, m, symbol;
>      K := A[2];
>      m := SchurIndex(A);
>      symbol := Pari.SymbolWithInvariants("this test", Common.FieldData(K, "K"), m, HasseInvariants(A));
>      return HasseInvariants(A) <> PariInvariants(K,
>        Union(PrimeDivisors(m), Union(List(symbol, Common.PrimesOfScalar))), Common.Fill(Concatenation(
>          "A = cyclic_algebra(x^# - Mod(#, K.pol), [Mod(#, K.pol) * x, nfalgtobasis(K, #)]);\n",
>          "at_prime(P) = alghasse(A, P);\nat_place(i) = 0"),
>          m, PariNumber(K, symbol[1]), PariNumber(K, E(m)), PariNumber(K, symbol[2])));
>    end);
[  ]
