# Calls of PARI/GP.

# The first gp on the PATH, or fail. A folder of that name counts as executable too.
Algebras@.PariProgram := {} -> First(List(DirectoriesSystemPrograms(), folder -> Filename(folder, "gp")),
                                     path -> IsExecutableFile(path) and not IsDirectoryPath(path));

# Runs a script, whose last line of output is a list in GAP's syntax, and returns that list. The
# purpose is a noun phrase, which starts the message if PARI is missing. Common@.Fill writes scripts.
Algebras@.RunPari := function(purpose, script)
  local program, output, status, lines;
  program := Algebras@.PariProgram();
  if program = fail then
    ErrorNoReturn(purpose, " needs PARI/GP, and the program gp is not on the PATH (in Debian it is in ",
                  "pari-gp)");
  fi;
  output := "";
  # Process cannot catch the error stream, and the shell can.
  status := Process(DirectoryCurrent(), "/bin/sh", InputTextString(script), OutputTextString(output, false),
                    ["-c", "exec \"$0\" \"$@\" 2>&1", program, "-q", "-f", "-D", "recover=0",
                     "-D", "parisizemax=2G", "-D", "debugmem=0", "-D", "nbthreads=1"]);
  lines := SplitString(output, "", "\n");
  if status <> 0 or lines = [] or not (StartsWith(Last(lines), "[") and EndsWith(Last(lines), "]")) then
    ErrorNoReturn("PARI/GP failed: ", program, " ended with status ", status, " and the output \"",
                  NormalizedWhitespace(output), "\"");
  fi;
  return EvalString(Last(lines));
end;

# PARI numbers the primes above p in its own way. Each of ours is the one at which its separating
# element is a unit.
Algebras@.InvariantsByPari := function(center, a, b)
  local K, basis, written, primes, separators, symbols, signs, atInfinity;
  K := Common@.Field(center);
  basis := BasisNC(K, List([0 .. center[1] - 1], i -> PrimitiveElement(K) ^ i));
  written := x -> Common@.Fill("Polrev(#, y)", Coefficients(basis, x));
  primes := Union([2], Algebras@.PrimesOfScalar(a), Algebras@.PrimesOfScalar(b));
  separators := function(p)
    local standard;
    standard := CycList(Kernel@.SeparatingElement(center, Algebras@.Place(center, p, a)));
    return [p, List(Kernel@.PrimeLabels(center, p), t -> written(GaloisCyc(standard, t)))];
  end;
  symbols := Algebras@.RunPari(
    "a quaternion algebra in which neither entry has a square root that is abelian over Q",
    Common@.Fill(Concatenation(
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
