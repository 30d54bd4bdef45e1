# What is kept with a character table.
DeclareAttribute("OwnBounds@SchurIndices", IsOrdinaryTable);
DeclareAttribute("TableBounds@SchurIndices", IsOrdinaryTable);
DeclareAttribute("Witnesses@SchurIndices", IsOrdinaryTable, "mutable");
DeclareAttribute("ClassData@SchurIndices", IsOrdinaryTable, "mutable");
