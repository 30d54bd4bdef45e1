# What is kept with a group.
DeclareAttribute("ListedGroup@SchurIndices", IsGroup);
DeclareAttribute("KnownShodaPairs@SchurIndices", IsGroup, "mutable");
