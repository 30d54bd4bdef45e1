\\ Symbol algebras (a, b), for Pari@.Call. This builds on fields.gp.

\\ An integer that is c[3] modulo c[1]^c[2] for each condition c, with the given signs at the real places.
\\ Its norm is `known` times a new prime, which is returned too. The order of K need be maximal only at the c[1].
nearly_prime(K, conditions, signs, known) =
{
  my(modulus = Mat([[c[1] | c <- conditions]~, [c[2] | c <- conditions]~]),
     start = nfalgtobasis(K, idealchinese(K, modulus, [c[3] | c <- conditions])),
     lattice = idealfactorback(K, modulus), step, z);
  lattice *= qflll(K[5][3] * lattice);
  if(K.r1, step = nfalgtobasis(K, idealchinese(K, [modulus, signs], vector(#conditions))));
  for(tries = 1, oo,
    my(size = 1 + sqrtnint(tries, #lattice));
    z = start + lattice * vectorv(#lattice, i, random([-size, size]));
    if(z == 0, next);
    if(K.r1, my(k = 1); while(nfeltsign(K, z) != signs, z += k * step; k *= 2));
    my(n = abs(nfeltnorm(K, z)) / known);
    if(ispseudoprime(n) && K.disc % n && #[c | c <- conditions, c[1].p == n] == 0 && isprime(n), return([z, n])));
}

\\ A number that is 1 modulo this power of P is an m-th power there.
power_precision(P, m) = if(m % P.p, 1, P.e * (valuation(m, P.p) + 1) + 1);

\\ A number of the same square class as z at the prime P above 2, and a square at its other primes and at
\\ those in `tame`. It is totally positive, and has just one more prime, which is returned too.
simple_square_class(K, P, z, tame) =
{
  my(integer = nfalgtobasis(K, z), v, last);
  integer *= denominator(integer)^2;
  v = nfeltval(K, integer, P);
  [z, last] = nearly_prime(K, concat([[P, v + power_precision(P, 2), integer]],
    [[Q, power_precision(Q, 2), 1] | Q <- concat(idealprimedec(K, 2), tame), Q != P]), vector(K.r1, i, 1),
    2^(P.f * v));
  [z, [Q | Q <- idealprimedec(K, last), nfeltval(K, z, Q)][1]];
}

\\ The Hilbert symbol at a prime above 2, by the product formula from one at an odd prime.
dyadic_symbol(K, a, b, P) =
{
  my(last);
  [b, last] = simple_square_class(K, P, b, []);
  [a, last] = simple_square_class(K, P, a, [last]);
  nfhilbert(K, a, b, last);
}

hilbert_symbol(K, a, b, P) = if(P.p == 2 && P.f > 5, dyadic_symbol(K, a, b, P), nfhilbert(K, a, b, P));

\\ The invariants of a quaternion algebra. The integers may be left out if dyadic_symbol is not needed.
hilbert_symbols(polynomial, integers, primes, entries) =
{
  my(K = if(#integers, field_with_integers(polynomial, integers),
            nfinit([polynomial, [q[1] | q <- primes]])));
  [[(1 - hilbert_symbol(K, entries[1], entries[2], P)) / 4 | P <- primes_above(K, q)] | q <- primes];
}

\\ For a unit z and a uniformiser b. A prime that divides m ramifies only if m is 2.
invariant(K, P, m, zeta, z, b) =
{
  if(m % P.p == 0, return((1 - hilbert_symbol(K, z, b, P)) / 4));
  my(k = nfmodprinit(K, P), power = nfmodpr(K, z, k)^((P.p^P.f - 1) / m), root = nfmodpr(K, zeta, k));
  for(t = 0, m - 1, if(root^t == power, return(t / m)));
}

unit_with_invariant(K, P, m, zeta, b, wanted) =
{
  my(z = 1);
  while(z == 0 || nfeltval(K, z, P) || invariant(K, P, m, zeta, z, b) != wanted,
    z = nfeltadd(K, 1, if(m % P.p, 1, 4) * vectorv(#K.zk, i, random(P.p))));
  z;
}

\\ A symbol algebra of prime power degree m with given invariants, as its entries and the two primes in their norms.
\\ If a is a unit at a prime P that does not divide m, the invariant there is t v(b)/m, where
\\ a^((NP-1)/m) = zeta^t modulo P. So b is made a uniformiser where the class ramifies, and a gets the right
\\ residue there. At the other primes of m b, a is made an m-th power. The search goes on until a generates
\\ a prime ideal, at which the invariant is 0 because all of them add up to an integer.
symbol_at(K, ramified, invariants, signs, m, zeta) =
{
  my(others = [P | P <- idealprimedec(K, factor(m)[1, 1]), #[Q | Q <- ramified, Q == P] == 0], a, b, first, last);
  [b, first] = nearly_prime(K, concat([[P, 2, uniformiser(P)] | P <- ramified], [[P, 1, 1] | P <- others]),
                            signs, vecprod([P.p^P.f | P <- ramified]));
  others = concat(others, [P | P <- idealprimedec(K, first), nfeltval(K, b, P)]);
  [a, last] = nearly_prime(K, concat(
    vector(#ramified, i, my(P = ramified[i]);
           [P, power_precision(P, m), unit_with_invariant(K, P, m, zeta, b, invariants[i])]),
    [[P, power_precision(P, m), 1] | P <- others]), signs, 1);
  [[Vecrev(lift(nfbasistoalg(K, z))) | z <- [a, b]], [first, last]];
}

\\ The entries alone, over an abelian field, where zeta is the one entry of `root`.
symbol_with_invariants(polynomial, integers, primes, invariants, wanted_sign, m, root) =
{
  my(K = field_with_integers(polynomial, integers));
  symbol_at(K, [P | q <- primes; P <- primes_above(K, q)], invariants, vector(K.r1, i, wanted_sign), m, root[1])[1];
}
