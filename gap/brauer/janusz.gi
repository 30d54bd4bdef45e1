# The public forms of Janusz's norm tests, for cyclotomic algebras with one generator.

SchurIndices.LocalIndexAtInfty := function(A)
  return Kernel@.JanuszIndex(Brauer@.CheckedCyclicCyclotomicAlgebra(A), infinity);
end;

SchurIndices.LocalIndexAtTwo := A ->
  Kernel@.JanuszIndex(Brauer@.CheckedCyclicCyclotomicAlgebra(A), 2);

SchurIndices.LocalIndexAtOddP := function(A, p)
  local algebra;
  algebra := Brauer@.CheckedCyclicCyclotomicAlgebra(A);
  Common@.CheckOddPrime(p);
  return Brauer@.ClassicalLocalIndex(algebra, p);
end;

SchurIndices.LocalIndicesOfCyclicCyclotomicAlgebra := function(A)
  return Brauer@.ClassicalLocalIndices(Brauer@.CheckedCyclicCyclotomicAlgebra(A));
end;
