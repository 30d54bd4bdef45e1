# Hilbert symbols from PARI/GP, for quaternion algebras that no abelian extension is known to split.

Algebras@.PariProgram := {} -> Filename(DirectoriesSystemPrograms(), "gp");

# Runs a script that prints one GAP expression.
Algebras@.RunPari := function(script)
  local output, status;
  output := "";
  status := Process(DirectoryCurrent(), Algebras@.PariProgram(), InputTextString(script),
                    OutputTextString(output, false),
                    ["-q", "-f", "-D", "parisizemax=2G", "-D", "debugmem=0"]);
  if status <> 0 or not StartsWith(output, "[") then
    ErrorNoReturn("PARI/GP failed: ", output);
  fi;
  return EvalString(output);
end;

# PARI numbers the primes above p in its own way. Each of ours is the one at which its separating
# element is a unit.
Algebras@.InvariantsByPari := function(center, a, b)
  local K, basis, written, primes, separators, symbols, signs, atInfinity;
  if Algebras@.PariProgram() = fail then
    ErrorNoReturn("neither entry of <A> has a square root that is abelian over Q, so it needs ",
                  "PARI/GP, and the program gp is not on the PATH (in Debian it is in pari-gp)");
  fi;
  K := Common@.Field(center);
  basis := BasisNC(K, List([0 .. center[1] - 1], i -> PrimitiveElement(K) ^ i));
  written := x -> Common@.Fill("Polrev(#, y)", Coefficients(basis, x));
  primes := Union([2], Algebras@.PrimesOfScalar(a), Algebras@.PrimesOfScalar(b));
  separators := function(p)
    local standard;
    standard := CycList(Kernel@.SeparatingElement(center, Algebras@.Place(center, p, a)));
    return [p, List(Kernel@.PrimeLabels(center, p), t -> written(GaloisCyc(standard, t)))];
  end;
  symbols := Algebras@.RunPari(Common@.Fill(Concatenation(
    "K = nfinit([Polrev(#, y), #]); a = #; b = #;\n",
    "prime_of(p, e) = my(P = [Q | Q <- idealprimedec(K, p), nfeltval(K, e, Q) == 0]); ",
    "if(length(P) != 1, error(\"no single prime\")); P[1];\n",
    "print([[(1 - nfhilbert(K, a, b, prime_of(q[1], e))) / 4 | e <- q[2]] | q <- #])\n"),
    CoefficientsOfUnivariatePolynomial(MinimalPolynomial(Rationals, PrimitiveElement(K))), primes,
    written(a), written(b),
    List(primes, separators)));
  signs := x -> Kernel@.QuaternionInvariants(center, -1, Algebras@.ScalarData(x), [infinity])[1];
  atInfinity := [infinity, ListN(signs(a), signs(b), Minimum)];
  return Common@.SumOfInvariants([ListN(primes, symbols, {p, above} -> [p, above]), [atInfinity]]);
end;
