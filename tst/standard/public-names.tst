# Each public name occurs in a test, or in an example of the manual.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> LinesIn := function(path, extensions)
>   local folder, names;
>   folder := DirectoriesPackageLibrary("SchurIndices", path)[1];
>   names := Filtered(DirectoryContents(folder), name -> ForAny(extensions, end_ -> EndsWith(name, end_)));
>   return Concatenation(List(names, name -> SplitString(StringFile(Filename(folder, name)), "\n")));
> end;;
gap> code := Filtered(Concatenation(LinesIn("tst", [".g"]), LinesIn("tst/extended", [".g", ".sh"])),
>                     line -> not StartsWith(line, "#"));;
gap> sessions := Concatenation(LinesIn("tst/standard", [".tst"]), LinesIn("tst/extended", [".tst"]),
>      LinesIn("doc", [".autodoc"]), Concatenation(List(Common@SchurIndices.layers,
>                                                       layer -> LinesIn(Concatenation("gap/", layer), [".gd"]))));;
gap> Append(code, Filtered(sessions, line -> ForAny(["gap> ", "> ", "#! gap> ", "#! > "], x -> StartsWith(line, x))));
gap> words := Union(List(code, line -> SplitString(line, "", " ()[]{},;:.=<>+-*/^")));;
gap> Difference(Common@SchurIndices.publicNames, words);
[  ]
gap> RestoreSession();
