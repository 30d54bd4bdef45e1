# Subfields of a field from AlgebraicExtension. GAP's own have no basis, no degree and no test of membership.

# The subfield that some elements of L generate over the prime field. If they lie in a field of the tower
# below L, it is a subfield of that one.
Common@.Subfield := function(L, generators)
  local prime, basis, K;
  if not IsAlgebraicElementCollection(L) then
    return Field(generators);
  elif ForAll(generators, x -> ForAll(ExtRepOfObj(x){[2 .. Length(ExtRepOfObj(x))]}, IsZero)) then
    return Common@.Subfield(Common@.RingBelow(L), List(generators, x -> ExtRepOfObj(x)[1]));
  fi;
  prime := Common@.PrimeField(L);
  basis := Common@.GeneratedBasis(prime, L, generators);
  if Length(basis) = Length(Common@.PrimeBasis(L)) then
    return L;
  fi;
  generators := [Common@.PrimitiveElement(One(L), basis, Common@.CoordinatesOver(prime, L)).element];
  K := ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(L), IsField and IsFiniteDimensional and IsSubfieldOfTower@ and IsAttributeStoringRep),
    LeftActingDomain, prime, GeneratorsOfField, generators, GeneratorsOfLeftModule, basis,
    NiceFreeLeftModuleInfo, Common@.RelativeBasis(prime, DefaultField(One(L))));
  SetDimension(K, Length(basis));
  SetDegreeOverPrimeField(K, Length(basis));
  SetIsFinite(K, IsFinite(prime));
  return K;
end;

InstallHandlingByNiceBasis("IsSubfieldOfTower@SchurIndices", rec(
  detect := ReturnFalse,
  NiceFreeLeftModuleInfo := ReturnFail,
  NiceVector := {K, x} -> NiceFreeLeftModuleInfo(K).coefficients(x),
  UglyVector := {K, row} ->
    Sum(ListN(row, NiceFreeLeftModuleInfo(K).vectors, {c, x} -> Common@.Lifted(K, c) * x))));

InstallMethod(\in, "for a subfield of a tower", [IsRingElement, IsField and IsSubfieldOfTower@], Common@.topRank,
function(x, K)
  x := Common@.Lifted(K, x);
  return x <> fail and NiceVector(K, x) in NiceFreeLeftModule(K);
end);
