# Builds the manual, and writes its examples to tst/examples. Run it with `make doc`.
if LoadPackage("AutoDoc", "2022.07.10") = fail then
  Error("the manual needs the package AutoDoc; run ./configure --with-deps");
fi;

AutoDoc(rec(
  scaffold := rec(bib := "SchurIndices.bib.xml"),
  autodoc := rec(scan_dirs := [], files := [
    "doc/tutorial.autodoc",
    "gap/decomposition/wedderburn.gd", "gap/decomposition/notation.gd",
    "gap/decomposition/presentations.gd",
    "gap/indices/indices.gd", "gap/indices/tables.gd", "gap/indices/hasse.gd",
    "gap/algebras/cyclotomic.gd", "gap/algebras/defining-group.gd", "gap/algebras/quaternion.gd",
    "gap/algebras/conversions.gd", "gap/algebras/structure-constants.gd",
    "gap/classical/reciprocity.gd", "gap/classical/shortcuts.gd", "gap/classical/characters.gd",
    "gap/classical/defect-groups.gd",
    "doc/census.autodoc", "gap/census/read.gd",
    "doc/mathematics.autodoc", "doc/wedderga.autodoc", "doc/limits.autodoc"]),
  gapdoc := rec(main := "_main.xml", scan_dirs := [])));

CallFuncList(function(folder)
  local text;
  text := Concatenation(List(Concatenation(ExtractExamples("doc", "_main.xml", [], "Chapter")),
                             example -> Concatenation(StripBeginEnd(example[1], "\n"), "\n")));
  CreateDir(folder);
  FileString(Filename(Directory(folder), "manual.tst"), text);
end, ["tst/examples"]);
QuitGap(0);
