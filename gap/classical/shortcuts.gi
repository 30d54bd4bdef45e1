SchurIndices.LocalIndexAtInfty := function(A)
  return Kernel@.JanuszIndex(Private@.CheckedCyclicCyclotomicAlgebra(A), infinity);
end;

SchurIndices.LocalIndexAtTwo := A ->
  Kernel@.JanuszIndex(Private@.CheckedCyclicCyclotomicAlgebra(A), 2);

SchurIndices.LocalIndexAtOddP := function(A, p)
  local algebra;
  algebra := Private@.CheckedCyclicCyclotomicAlgebra(A);
  Private@.CheckOddPrime(p);
  return Private@.ClassicalLocalIndex(algebra, p);
end;

SchurIndices.LocalIndicesOfCyclicCyclotomicAlgebra := function(A)
  return Private@.ClassicalLocalIndices(Private@.CheckedCyclicCyclotomicAlgebra(A));
end;
