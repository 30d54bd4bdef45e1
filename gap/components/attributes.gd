# What is kept with a group.
DeclareAttribute("RationalComponents@SchurIndices", IsGroup);
