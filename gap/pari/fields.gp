\\ Number fields, for Pari@.Call. An abelian field K comes as a polynomial in y. A list of its
\\ primes has pairs [p, elements], where each element is a unit at one prime above p alone.

over_derivative(f, numerators, denominators) =
{
  my(inverse = 1 / Mod(f', f));
  vector(#numerators, i, lift(Polrev(numerators[i], y) * inverse) / denominators[i]);
}

\\ With its ring of integers, from an integral basis, so that no discriminant is factored.
field_with_integers(polynomial, integers) =
{
  my(span = matconcat([Colrev(z, poldegree(polynomial)) | z <- integers]), d = denominator(span));
  nfinit([polynomial, [Polrev(v, y) / d | v <- Vec(mathnf(d * span))]]);
}

\\ The primes for a pair [p, elements]. With no elements, all those above p, in PARI's order.
primes_above(K, pair) =
{
  my(above = idealprimedec(K, pair[1]), residues = [nfmodprinit(K, P) | P <- above], prime_of);
  prime_of = (e -> my(z = nfalgtobasis(K, e), found = [i | i <- [1 .. #above], nfmodpr(K, z, residues[i])]);
    if(#found != 1, error("no single prime"));
    above[found[1]]);
  if(#pair[2], apply(prime_of, pair[2]), above);
}

\\ The real place at which y is the cyclotomic with the given coefficients.
place_of(K, coefficients) =
{
  my(value = subst(Polrev(coefficients), x, exp(2 * Pi * I / #coefficients)), place);
  vecmin([abs(root - value) | root <- K.roots], &place);
  place;
}

\\ Whether the primes that divide a discriminant have a product past the limit.
is_too_ramified(discriminant, limit) =
{
  my(rest = abs(discriminant), product = 1);
  forprime(p = 2, limit, if(rest == 1, break); if(rest % p == 0, product *= p; rest /= p^valuation(rest, p)));
  rest > 1 || product > limit;
}

\\ The conductor of the field of f and the units that fix it, by class field theory. It is [] if the field
\\ is not abelian, and [0] if its ramified primes alone put the conductor past the limit. No large number
\\ is factored: the coprime parts of the discriminant serve as primes until they split (Buchmann and Lenstra).
abelian_field(coefficients, limit) =
{
  my(f = polredbest(Polrev(coefficients)), G = galoisinit(f), K, conductor, ray, norms, units, classes);
  if(!G || !galoisisabelian(G, 1), return([]));
  K = nfinit([f, poldiscfactors(f)[2][, 1]]);
  if(is_too_ramified(K.disc, limit), return([0]));
  [conductor, ray, norms] = rnfconductor(bnfinit(y), polredbest(K))[1 .. 3];
  conductor = conductor[1][1, 1];
  units = znstar(conductor).gen;
  classes = matconcat([bnrisprincipal(ray, lift(u), 0) | u <- units]);
  [conductor, [lift(factorback(units, v[1 .. #units])) | v <- Vec(matkerint(concat(classes, norms)))]];
}

\\ The largest abelian subfield of the field of f whose conductor divides 2n deg(f), which leaves out none that is
\\ ramified at primes of n alone. It comes as a polynomial and a root of it. The norms of primes fix that subfield,
\\ and enough of them fix no more (Chebotarev). The root proves that they are enough.
cyclotomic_subfield(coefficients, n) =
{
  my(f = Polrev(coefficients, y), D = poldisc(f), ray = bnrinit(bnfinit(y), [gcd(D, 2 * n * poldegree(f)), [1]]),
     norms = matdiagonal(ray.cyc), count = 0, least, g, roots);
  forprime(p = 2, oo,
    if(matdet(norms) == 1, return([[0, 1], [0]]));
    if(D % p == 0, next);
    norms = mathnf(concat(norms, gcd(factormod(f, p, 1)[, 1]) * bnrisprincipal(ray, p, 0)));
    if(count++ % 40 == 0 && matdet(norms) > 1 && poldegree(f) % matdet(norms) == 0,
      least = bnrinit(ray.bnf, bnrconductor(ray, norms));
      g = galoissubcyclo(least, bnrmap(bnrmap(ray, least), norms));
      roots = nfroots(f, g);
      if(#roots, return([Vecrev(g), Vecrev(lift(roots[1]))]))));
}

roots_in(polynomial, coefficients) = [Vecrev(lift(r)) | r <- nfroots(polynomial, Polrev(coefficients))];

are_isomorphic(first, second) = [nfisisom(Polrev(first), Polrev(second)) != 0];

real_places(coefficients) = [polsturm(Polrev(coefficients))];

\\ The norm of z from the completion at P, as [k, u] for p^k u. It is the global norm of a number that is
\\ close to z at P, and close to 1 at the other primes above p.
local_norm(F, P, z, digits) =
{
  my(above = idealprimedec(F, P.p), modulus = Mat([above~, [Q.e * digits + 1 | Q <- above]~]), n, k);
  n = nfeltnorm(F, idealchinese(F, modulus, [if(Q == P, z, 1) | Q <- above]));
  k = valuation(n, P.p);
  [k, n / P.p^k % P.p^digits];
}

uniformiser(P) = if(P.e == 1, P.p, P.gen[2]);

\\ From the roots of unity of order prime to p, a uniformiser, and the principal units.
norm_generators(F, P, digits) =
{
  my(p = P.p);
  if(digits == 0, return([[P.f, 1]]));
  concat([[0, lift(Mod(lift(znprimroot(p)), p^digits)^(P.e * p^(digits - 1)))]],
         [local_norm(F, P, z, digits)
          | z <- concat([uniformiser(P)], idealprincipalunits(F, P, P.e * digits).gen)]);
}

\\ For each prime above p, its local degree and generators of its norms modulo 1 + p^digits Z_p.
norm_groups(coefficients, p, digits) =
{
  my(F = nfinit([Polrev(coefficients), [p]]));
  [[P.e * P.f, norm_generators(F, P, digits)] | P <- idealprimedec(F, p)];
}

\\ The real places of K below those of L, where y is the element t. PARI orders them by the value of y.
\\ (nfpolsturm would be shorter, but in PARI 2.15 it misses roots, as for x^4 + 4x^3 + 6x^2 + 12x + 4.)
places_below(K, L, t) =
{
  my(differences = [t - subst(s, y, t) | s <- nfgaloisconj(K)]);
  Set(vector(L.r1, i, #[d | d <- differences, d == 0 || nfeltsign(L, d, i) > 0]));
}

\\ In the extension of K by a root of h, the greatest common divisor of the local degrees above each prime.
degrees_in_extension(K, h, primes, real_values) =
{
  my(equation = rnfequation(K, h, 1), L = nfinit([equation[1], [q[1] | q <- primes]]), at_primes,
     below = places_below(K, L, equation[2]));
  at_primes = (q -> my(upper = idealprimedec(L, q[1]), P = idealprimedec(K, q[1])[1]);
    [gcd([Q.e * Q.f | Q <- upper, nfeltval(L, subst(e, y, equation[2]), Q) == 0]) / (P.e * P.f) | e <- q[2]]);
  concat(apply(at_primes, primes),
         [[if(setsearch(below, place_of(K, v)), 1, 2) | v <- real_values]]);
}

degrees_in_composita(polynomial, primes, real_values, coefficients) =
{
  my(K = nfinit(polynomial));
  [degrees_in_extension(K, h, primes, real_values) | h <- nffactor(K, Polrev(coefficients))[, 1]~];
}
