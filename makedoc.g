# Builds the manual, and writes its examples to tst/examples. `make doc` runs it with NOPDF set in the
# environment, and `make dist` without. It exits with 77 if it lacks AutoDoc.
if TestPackageAvailability("AutoDoc", "2022.07.10") = fail or LoadPackage("AutoDoc") = fail then
  Print("The help was not built: this GAP lacks the package AutoDoc.\n");
  QuitGap(77);
fi;

# Later versions of AutoDoc heed NOPDF themselves.
if IsBound(GAPInfo.SystemEnvironment.NOPDF) and IsBoundGlobal("AutoDoc_MakeGAPDocDoc_WithoutLatex") then
  MakeReadWriteGlobal("MakeGAPDocDoc");
  MakeGAPDocDoc := ValueGlobal("AutoDoc_MakeGAPDocDoc_WithoutLatex");
fi;

# Debian's GAPDoc loads MathJax through a link to a system folder, which other machines lack.
if not StartsWith(GAPDoc2HTMLProcs.MathJaxURL, "https:") then
  GAPDoc2HTMLProcs.MathJaxURL :=
    "https://cdnjs.cloudflare.com/ajax/libs/mathjax/2.7.0/MathJax.js?config=TeX-AMS-MML_HTMLorMML";
fi;

# The help and the plain HTML pages drop TeX's braces, so that \zeta_{p-1} would read as \zeta_p-1.
# A radicand, and a subscript or exponent that is more than a number or a word, get brackets first.
CallFuncList(function(asText)
  local isSimple;
  isSimple := group -> Int(group) <> fail or ForAll(group, c -> IsAlphaChar(c) or c = '\\');
  MakeReadWriteGlobal("TextM");
  TextM := function(formula)
    local groups, c, group;
    groups := [""];
    for c in formula do
      if c = '{' and not EndsWith(Last(groups), "\\") then
        Add(groups, "");
      elif c = '}' and not EndsWith(Last(groups), "\\") then
        group := Remove(groups);
        if EndsWith(Last(groups), "\\sqrt") or Last(Last(groups)) in "_^" and not isSimple(group) then
          group := Concatenation("(", group, ")");
        fi;
        Append(Last(groups), Concatenation("{", group, "}"));
      else
        Add(Last(groups), c);
      fi;
    od;
    return asText(groups[1]);
  end;
end, [TextM]);

# The file doc/contents names the sources in their order. A folder stands for its .gd files.
AutoDoc(rec(
  scaffold := rec(bib := "SchurIndices.bib.xml"),
  autodoc := rec(scan_dirs := [], files := Concatenation(List(
    SplitString(StringFile("doc/contents"), "", " \n"), function(path)
      if not EndsWith(path, "/") then
        return [path];
      elif not IsDirectoryPath(path) then
        return [];
      fi;
      return List(Filtered(Set(DirectoryContents(path)), name -> EndsWith(name, ".gd")),
                  name -> Concatenation(path, name));
    end))),
  # An outline font for code, in which -- stays two hyphens.
  gapdoc := rec(main := "_main.xml", scan_dirs := [], LaTeXOptions := rec(LateExtraPreamble := """
    \renewcommand{\ttdefault}{txtt}
    \usepackage[expansion=false,protrusion=false]{microtype}
    \DisableLigatures{encoding=T1,family=txtt}
  """))));
RemoveFile("doc/mathjax");
AppendTo("doc/manual.css", "pre { font-size: 85%; } /* so that 80 columns fit */\n");

CallFuncList(function(folder)
  local text;
  text := Concatenation(List(Concatenation(ExtractExamples("doc", "_main.xml", [], "Chapter")),
                             example -> Concatenation(StripBeginEnd(example[1], "\n"), "\n")));
  CreateDir(folder);
  FileString(Filename(Directory(folder), "manual.tst"),
             Concatenation("gap> ReadPackage(\"SchurIndices\", \"tst/start.g\");;\n", text,
                           "gap> RestoreSession();\n"));
end, ["tst/examples"]);
QuitGap(0);
