\\ The norm equations that split a crossed product, in a field L with automorphisms of the given orders.
\\ S-units solve them once S is invariant, holds the ramified primes and generates the class group. The
\\ equations are then linear in the exponents.

\\ Units may come as products, which stay short.
moved(L, s, u) =
  if(type(u) == "t_MAT", Mat([[moved(L, s, v) | v <- u[, 1]]~, u[, 2]]), nfgaloisapply(L, s, u));

\\ For each j: the norm of x_j, and then for each i < j the commutator. The last columns are the relations.
left_sides(actions, orders, relation) =
{
  my(rank = #orders, k = #relation, count = rank * (rank + 1) / 2, e = 0,
     M = matrix(count, rank + count, i, j, matrix(k, if(j > rank, 1, k))));
  for(j = 1, rank,
    M[e++, j] = sum(t = 0, orders[j] - 1, actions[j]^t);
    for(i = 1, j - 1, M[e++, j] = actions[i] - 1; M[e, i] = 1 - actions[j]));
  for(e = 1, count, M[e, rank + e] = Mat(relation));
  matconcat(M);
}

\\ With small exponents, for the primes of an ideal; or 0.
solution_in(L, ideal, automorphisms, orders, zeta, roots, targets) =
{
  my(U = bnfunits(L, idealfactor(L, ideal)[, 1]~), k = #U[1], size = k * #orders, z = bnfisunit(L, zeta, U),
     actions = [Mat([bnfisunit(L, moved(L, s, u), U) | u <- U[1]]) | s <- automorphisms],
     found, X, free, units);
  found = matsolvemod(left_sides(actions, orders, roots * z), 0, concat([t * z | t <- targets]), 1);
  if(found == 0, return(0));
  X = found[1][1 .. size];
  free = found[2][1 .. size, ];
  free *= qflll(free, 4)[2];
  X -= free * round(matsolve(free~ * free, free~ * X));
  units = [if(type(u) == "t_MAT", nffactorback(L, u), u) | u <- U[1]];
  vector(#orders, i, Vecrev(lift(nfbasistoalg(L, nffactorback(L, units, X[i * k - k + 1 .. i * k]))), #L.zk));
}

\\ The rows are polynomials in a generator x of L: x^degree, a root of unity, and the images of x.
norm_solution(conductor, roots, orders, targets, rows) =
{
  my(named = apply(Polrev, rows), T = x^#rows[1] - named[1], automorphisms = named[3 .. #named],
     L, ideal, found);
  foreach(nfgaloisconj(T, 4), s, if(s != x, addprimes(factor(abs(polresultant(T, x - s)))[, 1])));
  L = bnfinit(T, 1);
  found = solution_in(L, conductor, automorphisms, orders, named[2], roots, targets);
  if(found != 0, return(found));
  ideal = idealfactorback(L, concat([conductor], L.gen));
  for(i = 1, #orders, my(J = ideal);
    for(t = 2, orders[i], J = nfgaloisapply(L, automorphisms[i], J); ideal = idealmul(L, ideal, J)));
  solution_in(L, ideal, automorphisms, orders, named[2], roots, targets);
}
