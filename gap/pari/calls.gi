# Running PARI/GP in a process of its own, and reading what it prints.

# The first gp on the PATH, or fail. A folder of that name counts as executable too.
Pari@.Program := {} -> First(List(DirectoriesSystemPrograms(), folder -> Filename(folder, "gp")),
                             path -> IsExecutableFile(path) and not IsDirectoryPath(path));

# The rational that a text spells in lowest terms, or fail.
Pari@.ParsedRational := function(text)
  local parts;
  parts := Concatenation(List(SplitString(text, "/"), Int), [1]);
  if text = "" or fail in parts or parts[2] = 0 or String(parts[1] / parts[2]) <> text then
    return fail;
  fi;
  return parts[1] / parts[2];
end;

# The nested list of rationals that a line spells, or fail. Between two commas, some lists open, a number
# stands, and some lists close.
Pari@.ParsedList := function(line)
  local open, item, first, last, i;
  open := [[]];
  for item in List(SplitString(Concatenation(line, ","), ","), NormalizedWhitespace) do
    first := PositionNot(item, '[');
    last := Length(item) + 1 - PositionNot(Reversed(item), ']');
    Append(open, List([2 .. first], i -> []));
    if first <= last or first = 1 or last = Length(item) then
      Add(Last(open), Pari@.ParsedRational(item{[first .. last]}));
      if Last(Last(open)) = fail then
        return fail;
      fi;
    fi;
    if Length(item) - last >= Length(open) then
      return fail;
    fi;
    for i in [last + 1 .. Length(item)] do
      Add(open[Length(open) - 1], Remove(open));
    od;
  od;
  if Length(open) > 1 or Length(open[1]) <> 1 or not IsList(open[1][1]) then
    return fail;
  fi;
  return open[1][1];
end;

# Runs a script, whose last line of output is a nested list of rationals, and returns that list. The
# purpose is a noun phrase, which starts the message if PARI is missing. Common@.Fill writes scripts.
Pari@.Run := function(purpose, script)
  local program, output, tether, status, result;
  program := Pari@.Program();
  if program = fail then
    ErrorNoReturn(purpose, " needs PARI/GP, and the program gp is not on the PATH (in Debian it is in ",
                  "pari-gp)");
  fi;
  output := "";
  tether := Filename(DirectoriesPackageLibrary("SchurIndices", "etc"), "tether");
  status := Process(DirectoryCurrent(), "/bin/sh", InputTextString(script), OutputTextString(output, false),
                    [tether, String(Lifeline@()), program, "-q", "-f", "-D", "recover=0",
                     "-D", "parisizemax=2G", "-D", "debugmem=0", "-D", "nbthreads=1", "-D", "factor_proven=1"]);
  result := Pari@.ParsedList(Last(Concatenation([""], SplitString(output, "", "\n"))));
  if status <> 0 or result = fail then
    ErrorNoReturn(Common@.Fill("PARI/GP failed: # ended with status # and the output \"#\"", program, status,
                               CopyToStringRep(NormalizedWhitespace(output))));
  fi;
  return result;
end;

Pari@.Programs := {} -> Concatenation(List(["fields.gp", "symbols.gp", "any-centers.gp"],
  file -> StringFile(Filename(DirectoriesPackageLibrary("SchurIndices", "gap/pari"), file))));

# A string stands for the expression that it holds.
Pari@.Expression := {name, arguments} ->
  Common@.Fill("#(#)", name, JoinStringsWithSeparator(List(arguments, Common@.Text)));

# Calls a function from the .gp files of this folder.
Pari@.Call := {purpose, name, arguments...} ->
  Pari@.Run(purpose, Concatenation(Pari@.Programs(), "print(", Pari@.Expression(name, arguments), ")\n"));
