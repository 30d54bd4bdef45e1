\\ A seeded algebra of prime degree d with random invariants over the field of f. The result has its invariants,
\\ by the package's names for the primes, and two matrices over that field which generate it. In PARI's
\\ (L, sigma, b), the generator has x u = u sigma(x), so its algebra is the opposite of the package's: hence the
\\ transposes.
random_algebra(seed, coefficients, d) =
{
  setrand(seed);
  my(f = Polrev(coefficients, y), K = nfinit(f), primes = vecextract([2, 3, 5, 7, 11, 13], numtoperm(6, random(720))),
     above, values, at_infinity = vector(K.r1, i, if(d == 2, random(2) / 2)), A, h, named, block);
  primes = Set(primes[1 .. 2]);
  above = concat([idealprimedec(K, p) | p <- primes]);
  values = [random(d) / d | P <- above];
  values[1] = frac(values[1] - vecsum(values) - vecsum(at_infinity));
  A = alginit(K, [d, [[above[i] | i <- [1 .. #above], values[i]], [v | v <- values, v]], at_infinity], x, 0);
  h = algsplittingfield(A).pol;
  named = (p -> my(factors = named_factors(f, p, 0));
    [p, [vecsum([values[i] | i <- [1 .. #above], above[i].p == p && factor_at(K, above[i], Mod(y, f), factors) == j])
         | j <- [1 .. #factors]]]);
  block = (c -> matconcat([Vecrev(lift(Mod(x^i * liftall(c) * Mod(1, f), h)), d) | i <- [0 .. d - 1]]~));
  [apply(named, primes), at_infinity,
   apply(z -> my(m = matconcat(apply(block, algtomatrix(A, z)~)));
         vector(d^2, i, vector(d^2, j, Vecrev(lift(m[i, j] * Mod(1, f)), poldegree(f)))),
         [vectorv(d, i, if(i == 1, x)), vectorv(d, i, i == 2)])];
}
