\\ Brauer classes over a number field that is not abelian, for Pari@.Call. It comes as the coefficients of a
\\ polynomial f. Its primes above p are the factors of f over Z_p, and its real places are the real roots, both in
\\ the order that the manual states. Infinity comes as 0.

\\ The degree, and then the coefficients modulo p, p^2, ..., as far as two factors of f can agree.
prime_name(g, f, p) =
  concat([poldegree(g)], concat([Vecrev(g) % p^k | k <- [1 .. valuation(poldisc(f), p) + 1]]));

named_factors(f, p, digits) =
{
  my(factors = [liftall(g) | g <- factorpadic(f, p, digits + 2 * valuation(poldisc(f), p) + 2)[, 1]~]);
  vecextract(factors, vecsort([prime_name(g, f, p) | g <- factors], lex, 1));
}

\\ The position of the factor that vanishes at the prime P of a field that holds the root theta.
factor_at(L, P, theta, factors) =
{
  my(position);
  vecmax([min(nfeltval(L, subst(g, variable(g), theta), P), 10^9) | g <- factors], &position);
  position;
}

\\ Enough bits to tell apart the values of h at the roots of a polynomial, which are the roots of f.
bits_for(f, h, polynomial) =
  128 + 4 * poldegree(polynomial) * (exponent(f) + exponent(polynomial) + 4) + 2 * abs(exponent(h));

\\ For each prime of the field of f above p, the position of the same prime by another generator h.
moved_primes(f, other, h, p) =
{
  if(p == 0, localbitprec(bits_for(other, h, f));
    return(Vec(vecsort([subst(h, x, r) | r <- Vec(polrootsreal(f))], , 1))));
  my(digits = valuation(poldisc(other), p) + poldegree(f) * valuation(denominator(content(h)), p));
  Vec(vecsort([prime_name(charpoly(Mod(h, g)), other, p) | g <- named_factors(f, p, digits)], lex, 1));
}

\\ For each isomorphism from the field of `other` that takes one given number to the other, and for each p: the
\\ positions in the field of f of the primes of the other.
matched_primes(coefficients, other, numbers, primes) =
{
  my(f = Polrev(coefficients), g = Polrev(other), maps = [lift(Mod(h, f)) | h <- nfisisom(g, f)]);
  [[moved_primes(f, g, h, p) | p <- primes]
   | h <- maps, Mod(Polrev(numbers[1]) - subst(Polrev(numbers[2]), x, h), f) == 0];
}

\\ The greatest common divisors of the local degrees above each prime of f, in a field L with the root theta.
degrees_above(L, f, theta, p) =
{
  if(p == 0, localbitprec(bits_for(f, lift(theta), L.pol));
    my(roots = Vec(polrootsreal(f)), degrees = [2 | r <- roots], position);
    foreach(polrootsreal(L.pol), r,
      vecmin([abs(s - subst(lift(theta), x, r)) | s <- roots], &position); degrees[position] = 1);
    return(degrees));
  my(factors = named_factors(f, p, 0), above = idealprimedec(L, p));
  [gcd([Q.e * Q.f | Q <- above, factor_at(L, Q, theta, factors) == i]) / poldegree(factors[i]) | i <- [1 .. #factors]];
}

\\ For a factor h of f over the field of g: h, a polynomial over Q for that compositum, and the degrees above.
compositum(g, h, f, primes) =
{
  my(equation = rnfequation(g, h, 1), L = if(#primes, nfinit([equation[1], [p | p <- concat(primes, 2), p]])));
  [[Vecrev(c) | c <- Vecrev(liftall(h))], Vecrev(equation[1]),
   [degrees_above(L, f, x - equation[3] * equation[2], p) | p <- primes]];
}

\\ The composita of the fields of g and f in which the number `shared` of the one is `scalar` of the other.
composita(other, shared, coefficients, scalar, primes) =
{
  my(g = Polrev(other, y), f = Polrev(coefficients), difference = Polrev(scalar) - Mod(Polrev(shared, y), g));
  [compositum(g, h, f, primes) | h <- nffactor(g, f)[, 1]~, difference % h == 0];
}

\\ The local degrees above each prime, in the order of the factors.
local_degrees(coefficients, primes) =
  my(f = Polrev(coefficients)); [[poldegree(g) | g <- named_factors(f, p, 0)] | p <- primes];

\\ As symbol_at, for a quaternion algebra with invariants [p, [i_1, ...]], and those at the real places.
entries_over_any_center(coefficients, finite, at_infinity) =
{
  my(f = Polrev(coefficients, y), ramified = [], K = nfinit([f, concat([2], [pair[1] | pair <- finite])]));
  foreach(finite, pair, my(factors = named_factors(f, pair[1], 0));
    ramified = concat(ramified, [P | P <- idealprimedec(K, pair[1]), pair[2][factor_at(K, P, Mod(y, f), factors)]]));
  symbol_at(K, ramified, [1/2 | P <- ramified], vector(K.r1, i, if(#at_infinity && at_infinity[i], -1, 1)), 2, -1);
}
