# What becomes of Hasse invariants in a larger field: each is multiplied by the local degree.

# The position of the prime sigma_t(P) among those of an abelian field above p, for the standard one P.
Brauer@.PositionOfPrime := function(field, p, t)
  local Z;
  Z := field;
  if p <> infinity then
    Z := Kernel@.FixedField(SchurIndices.PDashPartOfN(Z[2], p), Concatenation(Z[3], [p]));
  fi;
  return PositionProperty(Kernel@.PrimeLabels(field, p), u -> Z[1] = 1 or t / u mod Z[2] in Z[3]);
end;

# The label of the prime of a subfield that lies below the standard prime of an abelian field.
Brauer@.LabelBelow := function(field, center, p)
  local idempotents;
  if p = infinity then
    return 1;
  fi;
  idempotents := List([field, center], K -> CycList(Kernel@.SeparatingElement(K, Common@.Place(K, p))));
  return First(Kernel@.PrimeLabels(center, p),
               t -> not IsIntegralCyclotomic(idempotents[1] * GaloisCyc(idempotents[2], t) / p));
end;

# For an abelian field that contains the centre.
Brauer@.ExtendedInvariants := function(field, center, invariants)
  if field = center then
    return invariants;
  fi;
  return Common@.SumOfInvariants([List(invariants, function(pair)
    local labels, degree, below;
    labels := Kernel@.PrimeLabels(field, pair[1]);
    degree := field[1] / Length(labels) / (center[1] / Length(pair[2]));
    below := 1;
    if Length(Set(pair[2])) > 1 then
      below := Brauer@.LabelBelow(field, center, pair[1]);
    fi;
    return [pair[1], List(labels, t -> degree * pair[2][Brauer@.PositionOfPrime(center, pair[1], t * below)])];
  end)]);
end;

# The local indices that are left, given a list of local degrees for each pair of the invariants.
Brauer@.LocalIndicesByDegrees := {invariants, degrees} -> Common@.LocalIndicesOfInvariants(Common@.SumOfInvariants(
  [ListN(invariants, degrees{[1 .. Length(invariants)]}, {pair, above} -> [pair[1], ListN(pair[2], above, \*)])]));

# The invariants of the conjugate of a class under the automorphism of its abelian centre that the unit s gives.
Brauer@.MovedInvariants := {center, invariants, s} -> List(invariants, pair -> [pair[1],
  List(Kernel@.PrimeLabels(center, pair[1]), t -> pair[2][Brauer@.PositionOfPrime(center, pair[1], s * t)])]);

# Those of all its conjugates under the automorphisms that fix a subfield.
Brauer@.Conjugates := function(class, fixed)
  local conjugates, units, invariants, s;
  units := Common@.GaloisGenerators(fixed, class.center[2]);
  conjugates := [class.invariants];
  for invariants in conjugates do
    for s in units do
      Append(conjugates, Difference([Brauer@.MovedInvariants(class.center, invariants, s)], conjugates));
    od;
  od;
  return Set(conjugates);
end;
