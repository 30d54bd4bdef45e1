# Quaternion algebras, each as rec(center, a, b).

Algebras@.QuaternionData := function(A)
  local K, square, algebra;
  if not (IsDomain(A) and IsQuaternionCollection(A) and IsAlgebra(A)) then
    ErrorNoReturn("<A> must be a quaternion algebra over a field, from QuaternionAlgebra");
  fi;
  K := LeftActingDomain(A);
  algebra := rec(center := Common@.FieldData(K, "the centre of <A>"));
  if Dimension(A) <> 4 then
    ErrorNoReturn("<A> must be a quaternion algebra, and has dimension ", Dimension(A));
  fi;
  square := unit -> ExtRepOfObj(ObjByExtRep(ElementsFamily(FamilyObj(A)), unit) ^ 2)[1];
  algebra.a := square([0, 1, 0, 0]);
  algebra.b := square([0, 0, 1, 0]);
  Algebras@.CheckScalar(K, algebra.a, "the scalar <a>");
  Algebras@.CheckScalar(K, algebra.b, "the scalar <b>");
  return algebra;
end;

Algebras@.RationalSymbolInvariants := function(center, a, b)
  return Algebras@.InvariantsAt(center, Union([2], Algebras@.PrimesOfScalar(a)), b, places ->
    Kernel@.QuaternionInvariants(center, a * DenominatorRat(a) ^ 2, Algebras@.ScalarData(b),
                                 places));
end;

Algebras@.QuaternionInvariants := function(center, a, b)
  local form;
  if IsRat(a) then
    return Algebras@.RationalSymbolInvariants(center, a, b);
  elif IsRat(b) then
    return Algebras@.RationalSymbolInvariants(center, b, a);
  fi;
  form := Algebras@.AbelianForm(center, a, b);
  if form = fail then
    return Algebras@.InvariantsByPari(center, a, b);
  fi;
  return Common@.SumOfInvariants([
    Algebras@.RationalSymbolInvariants(center, form.content, form.scalar),
    Algebras@.CyclicInvariants(Algebras@.QuadraticAlgebra(center, form.root, form.scalar))]);
end;

SchurIndices.LocalIndicesOfRationalSymbolAlgebra := function(a, b)
  Algebras@.CheckScalar(Rationals, a, "<a>");
  Algebras@.CheckScalar(Rationals, b, "<b>");
  return Common@.LocalIndicesOfInvariants(Algebras@.QuaternionInvariants(Common@.rationals, a, b));
end;

SchurIndices.LocalIndicesOfRationalQuaternionAlgebra := function(A)
  A := Algebras@.QuaternionData(A);
  return Common@.LocalIndicesOfInvariants(Algebras@.QuaternionInvariants(A.center, A.a, A.b));
end;

SchurIndices.IsRationalQuaternionAlgebraADivisionRing := function(A)
  return SchurIndices.LocalIndicesOfRationalQuaternionAlgebra(A) <> [];
end;

SchurIndices.LocalIndicesOfTensorProductOfQuadraticAlgs := function(L, M)
  local invariants;
  invariants := function(localIndices, name)
    Common@.CheckLocalIndices(localIndices, name);
    if ForAny(localIndices, pair -> pair[2] > 2) then
      ErrorNoReturn("each local index in ", name, " must be at most 2");
    fi;
    return List(localIndices, pair -> [pair[1], [1 / pair[2]]]);
  end;
  return Common@.LocalIndicesOfInvariants(
    Common@.SumOfInvariants([invariants(L, "<L>"), invariants(M, "<M>")]));
end;
