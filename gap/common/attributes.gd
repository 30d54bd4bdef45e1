# What is kept with a finite field, and with a number field that is no field of cyclotomics.
DeclareAttribute("PowerBasis@SchurIndices", IsField);
DeclareAttribute("NumberFieldData@SchurIndices", IsField, "mutable");

DeclareHandlingByNiceBasis("IsSubfieldOfTower@SchurIndices", "for subfields of an algebraic extension");

# Of the objects by which GAP holds data of the kernel.
BindGlobal("HandleType@SchurIndices", NewType(NewFamily("SchurIndicesHandles"), IsInternalRep));
