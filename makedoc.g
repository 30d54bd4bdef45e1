# Builds the manual, and writes its examples to tst/examples. `make doc` runs it with NOPDF set in the
# environment, and `make dist` without.
if LoadPackage("AutoDoc", "2022.07.10") = fail then
  Error("the manual needs the package AutoDoc; run ./configure --with-deps");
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
  gapdoc := rec(main := "_main.xml", scan_dirs := [])));
RemoveFile("doc/mathjax");

CallFuncList(function(folder)
  local text;
  text := Concatenation(List(Concatenation(ExtractExamples("doc", "_main.xml", [], "Chapter")),
                             example -> Concatenation(StripBeginEnd(example[1], "\n"), "\n")));
  CreateDir(folder);
  FileString(Filename(Directory(folder), "manual.tst"), text);
end, ["tst/examples"]);
QuitGap(0);
