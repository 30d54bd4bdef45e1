# What is kept with a group, or with a character table.
DeclareAttribute("TabulableImage@SchurIndices", IsGroup);
DeclareAttribute("MatrixAction@SchurIndices", IsGroup, "mutable");
DeclareAttribute("KnownBase@SchurIndices", IsGroup);
DeclareAttribute("TableData@SchurIndices", IsOrdinaryTable);
DeclareAttribute("IsConsistentTable@SchurIndices", IsOrdinaryTable);
