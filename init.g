if not LoadKernelExtension("SchurIndices") then
  Error("SchurIndices: the kernel module did not load; run ./configure && make in its folder");
fi;

ReadPackage("SchurIndices", "gap/names.g");
Common@.ReadLayers(".gd");
