ReadPackage("SchurIndices", "gap/common/checks.gi");
ReadPackage("SchurIndices", "gap/common/text.gi");
ReadPackage("SchurIndices", "gap/common/fields.gi");
ReadPackage("SchurIndices", "gap/common/groups.gi");
ReadPackage("SchurIndices", "gap/common/characters.gi");
ReadPackage("SchurIndices", "gap/common/progress.gi");

ReadPackage("SchurIndices", "gap/decomposition/components.gi");
ReadPackage("SchurIndices", "gap/decomposition/large-solvable.gi");
ReadPackage("SchurIndices", "gap/decomposition/wedderburn.gi");
ReadPackage("SchurIndices", "gap/decomposition/notation.gi");
ReadPackage("SchurIndices", "gap/decomposition/presentations.gi");

ReadPackage("SchurIndices", "gap/indices/local-indices.gi");
ReadPackage("SchurIndices", "gap/indices/bounds.gi");
ReadPackage("SchurIndices", "gap/indices/witnesses.gi");
ReadPackage("SchurIndices", "gap/indices/characters.gi");
ReadPackage("SchurIndices", "gap/indices/indices.gi");
ReadPackage("SchurIndices", "gap/indices/tables.gi");
ReadPackage("SchurIndices", "gap/indices/hasse.gi");

ReadPackage("SchurIndices", "gap/algebras/cyclotomic.gi");
ReadPackage("SchurIndices", "gap/algebras/defining-group.gi");
ReadPackage("SchurIndices", "gap/algebras/cyclic.gi");
ReadPackage("SchurIndices", "gap/algebras/radicals.gi");
ReadPackage("SchurIndices", "gap/algebras/quaternion.gi");
ReadPackage("SchurIndices", "gap/algebras/pari.gi");
ReadPackage("SchurIndices", "gap/algebras/conversions.gi");
ReadPackage("SchurIndices", "gap/algebras/cyclic-factors.gi");
ReadPackage("SchurIndices", "gap/algebras/structure-constants.gi");

ReadPackage("SchurIndices", "gap/classical/reciprocity.gi");
ReadPackage("SchurIndices", "gap/classical/shortcuts.gi");
ReadPackage("SchurIndices", "gap/classical/route.gi");
ReadPackage("SchurIndices", "gap/classical/dyadic.gi");
ReadPackage("SchurIndices", "gap/classical/characters.gi");
ReadPackage("SchurIndices", "gap/classical/defect-groups.gi");

ReadPackage("SchurIndices", "gap/census/format.gi");
ReadPackage("SchurIndices", "gap/census/plan.gi");
ReadPackage("SchurIndices", "gap/census/read.gi");
ReadPackage("SchurIndices", "gap/census/work.gi");

ReadPackage("SchurIndices", "gap/common/export.g");
