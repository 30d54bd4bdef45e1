# What is kept with a group, or with a finite field.
DeclareAttribute("ListedGroup@SchurIndices", IsGroup);
DeclareAttribute("PowerBasis@SchurIndices", IsField);
