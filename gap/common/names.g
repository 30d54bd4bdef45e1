# Where the package's functions live. Public ones are components of SchurIndices, and call each
# other through it, because another package may own their plain names.
BindGlobal("SchurIndices", rec());
BindGlobal("Private@", rec(publicNames := [], limits := Kernel@.Limits()));

# AutoDoc reads this as a declaration. The global name is bound last, by export.g.
Private@.DeclareGlobalFunction := function(name)
  Add(Private@.publicNames, name);
end;

# What is kept with a group, or with a character table.
DeclareAttribute("TabulableImage@SchurIndices", IsGroup);
DeclareAttribute("RationalComponents@SchurIndices", IsGroup);
DeclareAttribute("TableData@SchurIndices", IsOrdinaryTable);
DeclareAttribute("OwnBounds@SchurIndices", IsOrdinaryTable);
DeclareAttribute("TableBounds@SchurIndices", IsOrdinaryTable);
DeclareAttribute("Witnesses@SchurIndices", IsOrdinaryTable, "mutable");
