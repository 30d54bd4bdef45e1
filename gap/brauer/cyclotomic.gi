# Cyclotomic algebras, between the user's lists and the kernel's rec(center, n, generators,
# commutators). The kernel checks the relations each time that it reads them.

Brauer@.SplitAlgebra := center ->
  rec(center := center, n := 1, generators := [], commutators := []);

# Matrices over a finite field, as [r, q] or [r, F].
Brauer@.IsFiniteList := x -> IsDenseList(x) and Length(x) = 2 and IsPosInt(x[1])
  and (IsPosInt(x[2]) and Common@.IsPrime(SmallestRootInt(x[2])) or Common@.IsFiniteField(x[2]));

Brauer@.FiniteCenterSize := function(A)
  if IsInt(A[2]) then
    return A[2];
  fi;
  return Size(A[2]);
end;

# Whether a list is meant as a cyclotomic algebra. AlgebraData checks that it is one.
Brauer@.IsCyclotomicList := x -> IsDenseList(x) and Length(x) >= 2 and IsRat(x[1])
  and not (IsList(x[2]) or IsCyc(x[2]) or IsRecord(x[2]) or Brauer@.IsFiniteList(x));

Brauer@.AlgebraData := function(A)
  local algebra;
  if not (IsDenseList(A) and Length(A) in [2, 4, 5]) then
    ErrorNoReturn("<A> must be a list [r, F], [r, F, n, [a, b, c]] or ",
                  "[r, F, n, [[a, b, c], ...], [[d, ...], ...]]");
  elif not (IsRat(A[1]) and A[1] > 0) then
    ErrorNoReturn("the matrix size <A>[1] must be a positive rational");
  fi;
  algebra := Brauer@.SplitAlgebra(Common@.FieldData(A[2], "the centre <A>[2]"));
  if Length(A) = 2 then
    return algebra;
  fi;
  algebra.n := A[3];
  algebra.generators := A[4];
  if not IsList(A[4]) or IsBound(A[4][1]) and not IsList(A[4][1]) then
    algebra.generators := [A[4]];
  fi;
  if Length(A) = 5 and A[5] <> [[]] then
    algebra.commutators := A[5];
  fi;
  return algebra;
end;

Brauer@.CheckedAlgebra := A -> Kernel@.CheckedAlgebra(Brauer@.AlgebraData(A));

Brauer@.CheckedCyclicCyclotomicAlgebra := function(A)
  local algebra;
  algebra := Brauer@.CheckedAlgebra(A);
  if Length(algebra.generators) > 1 then
    ErrorNoReturn("<A> must be a cyclic cyclotomic algebra [r, F, n, [a, b, c]], and has ",
                  Length(algebra.generators), " generators");
  fi;
  return algebra;
end;

# The kernel's form of a user's list, with the scalars extended to a field.
Brauer@.ExtendedAlgebra := function(field, A)
  if field[1] = 1 then
    return Brauer@.AlgebraData(A);
  fi;
  return Kernel@.ExtendScalars(Brauer@.AlgebraData(A), field);
end;

# The exponents b by which the generators act on zeta.
Brauer@.Actions := algebra -> List(algebra.generators, triple -> triple[2]);

# The degree of the crossed product, without the matrices over it.
Brauer@.Degree := algebra -> Product(algebra.generators, triple -> triple[1]);

# The user's list for the algebra of the given degree in this class.
Brauer@.AlgebraList := function(degree, algebra)
  local A;
  A := [degree / Brauer@.Degree(algebra), Common@.Field(algebra.center)];
  if Length(algebra.generators) = 1 then
    Append(A, [algebra.n, ShallowCopy(algebra.generators[1])]);
  elif Length(algebra.generators) > 1 then
    Append(A, [algebra.n, List(algebra.generators, ShallowCopy),
               List(algebra.commutators, ShallowCopy)]);
  fi;
  return A;
end;

SchurIndices.RootOfDimensionOfCyclotomicAlgebra := function(A)
  if Brauer@.IsFiniteList(A) then
    return A[1];
  fi;
  return Brauer@.Degree(Brauer@.CheckedAlgebra(A)) * A[1];
end;

SchurIndices.GlobalSplittingOfCyclotomicAlgebra := function(A)
  return Brauer@.AlgebraList(SchurIndices.RootOfDimensionOfCyclotomicAlgebra(A),
                             Kernel@.Simplified(Brauer@.AlgebraData(A)));
end;

SchurIndices.ReducingCyclotomicAlgebra := function(A)
  local algebra, simpler;
  algebra := Brauer@.AlgebraData(A);
  simpler := Kernel@.Simplified(algebra);
  if Length(simpler.generators) = Length(algebra.generators) then
    return fail;
  fi;
  return Brauer@.AlgebraList(Brauer@.Degree(algebra) * A[1], simpler);
end;
