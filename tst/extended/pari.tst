# 500 seeded algebras over fields of degree 1 to 6, against PARI/GP. PARI names the primes above p
# in its own way, so each is identified by an element that is a unit there alone.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/extended/pari.g");;
gap> fields := [Rationals, CF(3), CF(4), NF(5, [1, 4]), NF(8, [1, 7]), NF(7, [1, 2, 4]),
>               NF(7, [1, 6]), NF(9, [1, 8]),
>               CF(5), CF(8), NF(24, [1, 23]), NF(16, [1, 7]), NF(11, [1, 10]), CF(7),
>                 NF(13, [1, 12])];;
gap> Set(fields, DegreeOverPrimeField);
[ 1, 2, 3, 4, 5, 6 ]

# Quaternion algebras, with a first entry that is rational, has an abelian root, or is arbitrary
gap> quaternions := Drawn(330, function(source)
>      local K, a;
>      K := Random(source, fields);
>      a := Random(source,
>        [RandomScalar(source, Rationals), RandomScalar(source, Rationals), RandomScalar(source, K),
>                           -E(Common@SchurIndices.RootsOfUnity(
>                             [0, Conductor(K), GaloisStabilizer(K)]))
>                           * 3 * RandomScalar(source, K) ^ 2]);
>      return [K, a, RandomScalar(source, K)];
>    end);;
gap> Filtered(quaternions, q ->
>      HasseInvariants(CallFuncList(QuaternionAlgebra, q)) <> CallFuncList(PariQuaternion, q));
[  ]

# Cyclic algebras
gap> cyclic := Drawn(170, function(source)
>      local A;
>      repeat
>        A := RandomCyclicAlgebra(source, Random(source, fields));
>      until DegreeOverPrimeField(A[2]) <= 12;
>      return A;
>    end);;
gap> Set(cyclic, SchurIndex);
[ 1, 2, 3, 4, 5, 6 ]
gap> Filtered(cyclic, A -> HasseInvariants(A) <> PariCyclic(A));
[  ]
