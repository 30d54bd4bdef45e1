# Conversions between cyclic algebras and cyclotomic algebras with one generator.

# In a cyclotomic algebra u^-1 x u = x^b, and in a cyclic algebra u x u^-1 = x^b. So a conversion inverts b.
Brauer@.InverseUnit := {b, n} -> (1 / b) mod n;

SchurIndices.ConvertCyclicCyclotomicAlgToCyclicAlg := function(A)
  local algebra, u;
  algebra := Brauer@.CheckedCyclicCyclotomicAlgebra(A);
  Common@.CheckValueConductor(algebra.n);
  u := Concatenation(algebra.generators, [[1, 1, 0]])[1];
  return [A[1], Brauer@.CyclicList(Brauer@.CyclicAlgebraInside(algebra.center, algebra.n, [],
                                    Brauer@.InverseUnit(u[2], algebra.n), E(algebra.n) ^ u[3]))];
end;

SchurIndices.ConvertCyclicAlgToCyclicCyclotomicAlg := function(A)
  local algebra, n, root, b, degree;
  algebra := Brauer@.CyclicData(A);
  n := Common@.RootsOfUnity(algebra.top);
  degree := algebra.top[1] / algebra.center[1];
  if degree = 1 then
    return [1, Common@.Field(algebra.center)];
  elif Kernel@.Compositum(algebra.center, Kernel@.FixedField(n, [])) <> algebra.top then
    ErrorNoReturn(
      "the extension <L> of <A> must come from adjoining a root of unity to the centre");
  elif algebra.scalar ^ n <> 1 then
    ErrorNoReturn("the scalar <a> of <A> must be a root of unity");
  fi;
  root := DescriptionOfRootOfUnity(algebra.scalar);
  b := First(algebra.generator + [0, algebra.top[2]], IsOddInt);
  return [1, Common@.Field(algebra.center), n,
          [degree, Brauer@.InverseUnit(b, n), root[2] * n / root[1] mod n]];
end;
