# What is kept with a group, or with a finite field.
DeclareAttribute("ListedGroup@SchurIndices", IsGroup);
DeclareAttribute("KnownShodaPairs@SchurIndices", IsGroup, "mutable");
DeclareAttribute("PowerBasis@SchurIndices", IsField);
