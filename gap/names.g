# Where the package's functions live. Public ones are components of SchurIndices, and call each
# other through it, because another package may own their plain names.
BindGlobal("SchurIndices", rec());

# Each folder keeps its private functions in a record of its own, and uses only those before it.
BindGlobal("Common@", rec(publicNames := [], limits := Kernel@.Limits()));
Common@.crossovers := Common@.limits.crossovers;
BindGlobal("Pari@", rec());
BindGlobal("Groups@", rec());
BindGlobal("Brauer@", rec());
BindGlobal("Algebras@", rec());
BindGlobal("Characters@", rec());
BindGlobal("Components@", rec());
BindGlobal("GroupRings@", rec());
BindGlobal("Representations@", rec());
BindGlobal("Indices@", rec());
BindGlobal("Census@", rec());
BindGlobal("Wedderga@", rec());

Common@.layers := ["common", "pari", "groups", "brauer", "algebras", "characters", "components",
                   "group-rings", "representations", "indices", "census", "wedderga"];

# Reads the files of one kind, layer by layer. Within a folder, their order must not matter.
Common@.ReadLayers := function(extension)
  local layer, folder, name;
  for layer in Common@.layers do
    for folder in DirectoriesPackageLibrary("SchurIndices", Concatenation("gap/", layer)) do
      for name in Set(DirectoryContents(folder)) do
        if EndsWith(name, extension) and name[1] <> '.' then
          ReadPackage("SchurIndices", Concatenation("gap/", layer, "/", name));
        fi;
      od;
    od;
  od;
end;

# AutoDoc reads this as a declaration. The global name is bound last, by export.g.
Common@.DeclareGlobalFunction := function(name)
  Add(Common@.publicNames, name);
end;
