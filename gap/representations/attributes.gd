# Of a representation: rec(image, kernel), two functions that are quicker than GAP's own methods.
DeclareAttribute("Shortcuts@SchurIndices", IsGeneralMapping);

# Of the range of one: a function that gives its order.
DeclareAttribute("SourceOfSize@SchurIndices", IsGroup);

# Of the character of a constituent: rec(degree, at, table, values). The last three are functions.
DeclareAttribute("SourceOfValues@SchurIndices", IsClassFunction);
