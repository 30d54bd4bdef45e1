Common@.ReadLayers(".gi");
ReadPackage("SchurIndices", "gap/publish.g");
ReadPackage("SchurIndices", "gap/export.g");
