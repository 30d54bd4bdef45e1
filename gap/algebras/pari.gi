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
    ErrorNoReturn(Common@.Fill("PARI/GP failed: # ended with status # and the output \"#\"", program, status,
                               CopyToStringRep(NormalizedWhitespace(output))));
  fi;
  return EvalString(Last(lines));
end;

# Calls a function from the .gp files of this folder. A string stands for the expression that it holds.
Algebras@.CallPari := function(purpose, name, arguments...)
  local folder;
  folder := DirectoriesPackageLibrary("SchurIndices", "gap/algebras");
  return Algebras@.RunPari(purpose, Concatenation(
    Concatenation(List(["fields.gp", "prescribed.gp"], file -> StringFile(Filename(folder, file)))),
    Common@.Fill("print(#(#))\n", name, JoinStringsWithSeparator(List(arguments, Common@.Text)))));
end;

# An abelian field for PARI, as a record of these parts.
#   polynomial    the minimal polynomial in y of a primitive element, as text
#   write, read   from a number to a polynomial in y, as text, and from its coefficients back
#   integers()    an integral basis, written so
#   primes(p)     [p, elements], one for each prime above p, by label, and a unit at that prime alone
#   primesAt      the same, for a place as the kernel wants it
#   realValues()  the coefficients of the cyclotomic that y is at each real prime, by label
Algebras@.PariField := function(field)
  local K, primitive, powers, basis, inverse, write, primesAt;
  K := Common@.Field(field);
  primitive := PrimitiveElement(K);
  primitive := primitive * DenominatorCyc(primitive);
  powers := [1];
  while Length(powers) <= field[1] do
    Add(powers, Last(powers) * primitive);
  od;
  basis := CanonicalBasis(K);
  inverse := List(powers{[1 .. field[1]]}, x -> Coefficients(basis, x)) ^ -1;
  write := x -> Common@.Fill("Polrev(#, y)", Coefficients(basis, x) * inverse);
  primesAt := function(place)
    local standard;
    standard := CycList(Kernel@.SeparatingElement(field, place));
    return [place[1], List(Kernel@.PrimeLabels(field, place[1]), t -> write(GaloisCyc(standard, t)))];
  end;
  return rec(
    polynomial := Common@.Fill("y^# - #", field[1], write(Last(powers))),
    write := write,
    read := coefficients -> ValuePol(Concatenation(coefficients, [0]), primitive),
    integers := {} -> List(basis, write),
    primes := p -> primesAt(Algebras@.Place(field, p)),
    primesAt := primesAt,
    realValues := {} -> List(Filtered(Kernel@.PrimeLabels(field, infinity), t -> Common@.IsRealField(field)),
                             t -> Common@.Coefficients(GaloisCyc(primitive, 1 / t mod field[2]))));
end;
