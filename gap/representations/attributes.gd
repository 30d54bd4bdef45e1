# Of a representation: rec(image, kernel), two functions that are quicker than GAP's own methods.
DeclareAttribute("Shortcuts@SchurIndices", IsGeneralMapping);
