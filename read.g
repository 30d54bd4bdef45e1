Common@.ReadLayers(".gi");
ReadPackage("SchurIndices", "gap/export.g");
