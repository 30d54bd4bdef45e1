# The functions that take or return a quaternion algebra as a GAP object.

# The structure of a simple algebra of dimension 4 over an abelian centre.
Algebras@.QuaternionData := function(A)
  local structure;
  if not (IsDomain(A) and IsAlgebra(A)) then
    ErrorNoReturn("<A> must be a quaternion algebra over a field, as from QuaternionAlgebra");
  fi;
  structure := Algebras@.Structure(A);
  structure.center := Pari@.IdentifiedCenter(structure.center);
  if structure.degree <> 2 then
    ErrorNoReturn("<A> must be a quaternion algebra, and has dimension ", structure.degree ^ 2,
                  " over its centre");
  elif not IsList(structure.center) then
    ErrorNoReturn("the centre of <A> must be an abelian number field");
  fi;
  return structure;
end;

SchurIndices.LocalIndicesOfRationalQuaternionAlgebra := function(A)
  A := Algebras@.QuaternionData(A);
  return Common@.LocalIndicesOfInvariants(Algebras@.InvariantsOver(A.center, A));
end;

SchurIndices.IsRationalQuaternionAlgebraADivisionRing := function(A)
  return SchurIndices.LocalIndicesOfRationalQuaternionAlgebra(A) <> [];
end;

SchurIndices.ConvertQuadraticAlgToQuaternionAlg := function(A)
  local algebra, degree, d;
  algebra := Brauer@.CyclicData(A);
  degree := algebra.top[1] / algebra.center[1];
  if degree > 2 then
    ErrorNoReturn("the extension <L> of <A> must have degree 2 over the centre, and has ", degree);
  fi;
  d := 1;
  if degree = 2 then
    d := Brauer@.Radicand(algebra);
  fi;
  # The first test factors nothing.
  return Algebras@.MarkedIfDivisionRing(QuaternionAlgebra(Common@.Field(algebra.center), d, algebra.scalar),
    degree = 2 and (Brauer@.CyclicInvariantsAt(algebra, PrimeDivisors(algebra.top[2])) <> []
                    or Brauer@.CyclicInvariants(algebra) <> []));
end;

SchurIndices.ConvertQuaternionAlgToQuadraticAlg := function(A)
  local form, root;
  A := Algebras@.QuaternionData(A);
  if not IsBound(A.symbols) then
    A.symbols := [Brauer@.QuaternionEntries(A, [])];
  fi;
  form := First(List(A.symbols, symbol -> Brauer@.AbelianForm(symbol[1], symbol[2])), IsRecord);
  if form = fail then
    ErrorNoReturn("<A> must have an entry whose square root is abelian over Q");
  fi;
  root := form.root * Brauer@.SquareRootOfRational(form.content);
  return Brauer@.CyclicList(Brauer@.QuadraticAlgebra(A.center, root, form.scalar));
end;
