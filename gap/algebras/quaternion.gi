# Quaternion algebras, each as rec(center, a, b).

Private@.QuaternionData := function(A)
  local K, square, algebra;
  if not (IsDomain(A) and IsQuaternionCollection(A) and IsAlgebra(A)) then
    ErrorNoReturn("<A> must be a quaternion algebra over a field, from QuaternionAlgebra");
  fi;
  K := LeftActingDomain(A);
  algebra := rec(center := Private@.FieldData(K, "the centre of <A>"));
  if Dimension(A) <> 4 then
    ErrorNoReturn("<A> must be a quaternion algebra, and has dimension ", Dimension(A));
  fi;
  square := unit -> ExtRepOfObj(ObjByExtRep(ElementsFamily(FamilyObj(A)), unit) ^ 2)[1];
  algebra.a := square([0, 1, 0, 0]);
  algebra.b := square([0, 0, 1, 0]);
  Private@.CheckScalar(K, algebra.a, "the scalar <a>");
  Private@.CheckScalar(K, algebra.b, "the scalar <b>");
  return algebra;
end;

Private@.RationalSymbolInvariants := function(center, a, b)
  return Private@.InvariantsAt(center, Union([2], Private@.PrimesOfScalar(a)), b, places ->
    Kernel@.QuaternionInvariants(center, a * DenominatorRat(a) ^ 2, Private@.ScalarData(b),
                                 places));
end;

Private@.QuaternionInvariants := function(center, a, b)
  local form;
  if IsRat(a) then
    return Private@.RationalSymbolInvariants(center, a, b);
  elif IsRat(b) then
    return Private@.RationalSymbolInvariants(center, b, a);
  fi;
  form := Private@.AbelianForm(center, a, b);
  if form = fail then
    return Private@.InvariantsByPari(center, a, b);
  fi;
  return Private@.SumOfInvariants([
    Private@.RationalSymbolInvariants(center, form.content, form.scalar),
    Private@.CyclicInvariants(Private@.QuadraticAlgebra(center, form.root, form.scalar))]);
end;

SchurIndices.LocalIndicesOfRationalSymbolAlgebra := function(a, b)
  Private@.CheckScalar(Rationals, a, "<a>");
  Private@.CheckScalar(Rationals, b, "<b>");
  return Private@.LocalIndicesOfInvariants(Private@.QuaternionInvariants(Private@.rationals, a, b));
end;

SchurIndices.LocalIndicesOfRationalQuaternionAlgebra := function(A)
  A := Private@.QuaternionData(A);
  return Private@.LocalIndicesOfInvariants(Private@.QuaternionInvariants(A.center, A.a, A.b));
end;

SchurIndices.IsRationalQuaternionAlgebraADivisionRing := function(A)
  return SchurIndices.LocalIndicesOfRationalQuaternionAlgebra(A) <> [];
end;

SchurIndices.LocalIndicesOfTensorProductOfQuadraticAlgs := function(L, M)
  local invariants;
  invariants := function(localIndices, name)
    Private@.CheckLocalIndices(localIndices, name);
    if ForAny(localIndices, pair -> pair[2] > 2) then
      ErrorNoReturn("each local index in ", name, " must be at most 2");
    fi;
    return List(localIndices, pair -> [pair[1], [1 / pair[2]]]);
  end;
  return Private@.LocalIndicesOfInvariants(
    Private@.SumOfInvariants([invariants(L, "<L>"), invariants(M, "<M>")]));
end;
