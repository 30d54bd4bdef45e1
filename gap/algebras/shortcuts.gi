SchurIndices.LocalIndexAtInfty := function(A)
  return Kernel@.JanuszIndex(Algebras@.CheckedCyclicCyclotomicAlgebra(A), infinity);
end;

SchurIndices.LocalIndexAtTwo := A ->
  Kernel@.JanuszIndex(Algebras@.CheckedCyclicCyclotomicAlgebra(A), 2);

SchurIndices.LocalIndexAtOddP := function(A, p)
  local algebra;
  algebra := Algebras@.CheckedCyclicCyclotomicAlgebra(A);
  Common@.CheckOddPrime(p);
  return Algebras@.ClassicalLocalIndex(algebra, p);
end;

SchurIndices.LocalIndicesOfCyclicCyclotomicAlgebra := function(A)
  return Algebras@.ClassicalLocalIndices(Algebras@.CheckedCyclicCyclotomicAlgebra(A));
end;
