# What is kept with a group, or with a character table.
DeclareAttribute("TabulableImage@SchurIndices", IsGroup);
DeclareAttribute("TableData@SchurIndices", IsOrdinaryTable);
DeclareAttribute("IsConsistentTable@SchurIndices", IsOrdinaryTable);

# What is kept with a number field that is no field of cyclotomics.
DeclareAttribute("NumberFieldData@SchurIndices", IsField, "mutable");

DeclareHandlingByNiceBasis("IsSubfieldOfTower@SchurIndices", "for subfields of an algebraic extension");
