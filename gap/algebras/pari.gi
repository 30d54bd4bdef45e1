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
    Concatenation(List(["fields.gp", "symbols.gp"], file -> StringFile(Filename(folder, file)))),
    Common@.Fill("print(#(#))\n", name, JoinStringsWithSeparator(List(arguments, Common@.Text)))));
end;
