# What is kept with a number field that is no field of cyclotomics.
DeclareAttribute("NumberFieldData@SchurIndices", IsField, "mutable");

DeclareHandlingByNiceBasis("IsSubfieldOfTower@SchurIndices", "for subfields of an algebraic extension");
