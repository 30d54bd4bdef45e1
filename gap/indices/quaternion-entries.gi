# A quaternion algebra in the Brauer class of any object.

SchurIndices.AsQuaternionAlgebra := function(x, rest...)
  local class, index, known, pair;
  class := ShallowCopy(Indices@.BrauerClass(Common@.OptionalFieldData(rest), x));
  class.center := Pari@.IdentifiedCenter(class.center);
  if IsInt(class.center) or IsRecord(class.center) and Common@.OptionalFieldData(rest)[1] > 1 then
    ErrorNoReturn("the centre of <x> must be a number field, and an abelian one if <F> is given");
  fi;
  index := Common@.IndexFromLocalIndices(Common@.LocalIndicesOfInvariants(class.invariants));
  if index > 2 then
    ErrorNoReturn("the index of <x> must be at most 2, and is ", index);
  elif IsRecord(class.center) then
    return Indices@.QuaternionAlgebraOverAnyCenter(class);
  fi;
  known := [];
  if IsBound(class.cyclic) and class.cyclic.top[1] = 2 * class.center[1] and index = 2
      and class.cyclic.top[2] <= Common@.limits.valueConductor then
    class.symbols := [[Brauer@.Radicand(class.cyclic), class.cyclic.scalar]];
  fi;
  if IsBound(class.symbols) then
    known := List(class.symbols, symbol -> List(symbol, entry -> entry * DenominatorCyc(entry) ^ 2));
  fi;
  pair := Brauer@.QuaternionEntries(class, known);
  Common@.Ensure(Brauer@.QuaternionInvariants(class.center, pair[1], pair[2]) = class.invariants,
                 "the quaternion algebra has the invariants that were asked for");
  return Algebras@.MarkedIfDivisionRing(QuaternionAlgebra(Common@.Field(class.center), pair[1], pair[2]),
                                        index = 2);
end;
