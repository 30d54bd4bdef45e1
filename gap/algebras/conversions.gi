# A symbol acts on the right, so it is the u of the automorphism with the inverse exponent.
Algebras@.InverseUnit := {b, n} -> (1 / b) mod n;

SchurIndices.ConvertCyclicCyclotomicAlgToCyclicAlg := function(A)
  local algebra, u;
  algebra := Algebras@.CheckedCyclicCyclotomicAlgebra(A);
  Common@.CheckValueConductor(algebra.n);
  u := Concatenation(algebra.generators, [[1, 1, 0]])[1];
  return [A[1], Algebras@.CyclicList(Algebras@.CyclicAlgebraInside(algebra.center, algebra.n, [],
                                    Algebras@.InverseUnit(u[2], algebra.n), E(algebra.n) ^ u[3]))];
end;

SchurIndices.ConvertCyclicAlgToCyclicCyclotomicAlg := function(A)
  local algebra, n, root, b, degree;
  algebra := Algebras@.CyclicData(A);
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
          [degree, Algebras@.InverseUnit(b, n), root[2] * n / root[1] mod n]];
end;

SchurIndices.ConvertQuadraticAlgToQuaternionAlg := function(A)
  local algebra, degree, d;
  algebra := Algebras@.CyclicData(A);
  degree := algebra.top[1] / algebra.center[1];
  if degree > 2 then
    ErrorNoReturn("the extension <L> of <A> must have degree 2 over the centre, and has ", degree);
  fi;
  d := 1;
  if degree = 2 then
    d := Algebras@.Radicand(algebra);
  fi;
  # The first test factors nothing.
  return Algebras@.MarkedIfDivisionRing(QuaternionAlgebra(Common@.Field(algebra.center), d, algebra.scalar),
    degree = 2 and (Algebras@.CyclicInvariantsAt(algebra, PrimeDivisors(algebra.top[2])) <> []
                    or Algebras@.CyclicInvariants(algebra) <> []));
end;

SchurIndices.ConvertQuaternionAlgToQuadraticAlg := function(A)
  local form, root;
  A := Algebras@.QuaternionData(A);
  form := First(List(A.symbols, symbol -> Algebras@.AbelianForm(symbol[1], symbol[2])), IsRecord);
  if form = fail then
    ErrorNoReturn("<A> must have an entry whose square root is abelian over Q");
  fi;
  root := form.root * Algebras@.SquareRootOfRational(form.content);
  return Algebras@.CyclicList(Algebras@.QuadraticAlgebra(A.center, root, form.scalar));
end;
