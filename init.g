if not LoadKernelExtension("SchurIndices") then
  Error("SchurIndices: the kernel module did not load; run ./configure && make in its folder");
fi;

ReadPackage("SchurIndices", "gap/common/names.g");

ReadPackage("SchurIndices", "gap/decomposition/wedderburn.gd");
ReadPackage("SchurIndices", "gap/decomposition/notation.gd");
ReadPackage("SchurIndices", "gap/decomposition/presentations.gd");
ReadPackage("SchurIndices", "gap/indices/indices.gd");
ReadPackage("SchurIndices", "gap/indices/tables.gd");
ReadPackage("SchurIndices", "gap/indices/hasse.gd");
ReadPackage("SchurIndices", "gap/algebras/cyclotomic.gd");
ReadPackage("SchurIndices", "gap/algebras/defining-group.gd");
ReadPackage("SchurIndices", "gap/algebras/quaternion.gd");
ReadPackage("SchurIndices", "gap/algebras/conversions.gd");
ReadPackage("SchurIndices", "gap/algebras/structure-constants.gd");
ReadPackage("SchurIndices", "gap/classical/reciprocity.gd");
ReadPackage("SchurIndices", "gap/classical/shortcuts.gd");
ReadPackage("SchurIndices", "gap/classical/characters.gd");
ReadPackage("SchurIndices", "gap/classical/defect-groups.gd");
ReadPackage("SchurIndices", "gap/census/read.gd");
