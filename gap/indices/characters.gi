# The local indices of one character: from its table first, and from witnesses for the rest. A range
# is rec(p, lower, upper).

Private@.Bounds := chi -> TableBounds@(chi.table)[chi.position];

Private@.CharacterField := chi -> Private@.Bounds(chi).field;

Private@.GlobalRange := ranges -> rec(lower := Lcm(List(ranges, range -> range.lower)),
                                      upper := Lcm(List(ranges, range -> range.upper)));

Private@.RangesOver := function(field, chi, ranges)
  local over;
  if field[1] = 1 then
    return ranges;
  fi;
  over := {p, index} -> Kernel@.ExtendedLocalIndex(field, Private@.CharacterField(chi), p, index);
  return List(ranges, range -> rec(p := range.p, lower := over(range.p, range.lower),
                                   upper := over(range.p, range.upper)));
end;

# Those of the table over Q, with the q-parts that the witnesses found so far give.
Private@.KnownRanges := function(chi)
  local ranges, witness, localIndices, range, part;
  ranges := List(Private@.Bounds(chi).primes, ShallowCopy);
  for witness in Witnesses@(chi.table)[chi.position] do
    localIndices := Kernel@.LocalIndices(witness.algebra);
    for range in ranges do
      part := Private@.IndexAt(localIndices, range.p);
      range.lower := Lcm(range.lower, part);
      Private@.Ensure(range.upper mod part = 0
                      and PValuation(range.lower / part, witness.prime) = 0,
                      "a witness agrees with the character table");
      range.upper := SchurIndices.PDashPartOfN(range.upper, witness.prime) * part;
    od;
  od;
  return ranges;
end;

Private@.OpenPrimes := chi -> PrimeDivisors(Lcm(List(Private@.Bounds(chi).primes,
                                                     range -> range.upper / range.lower)));

# The ranges over a field. The group, if there is one, is used only if the table is not enough.
Private@.CharacterRanges := function(field, chi, isEnough)
  local ranges;
  ranges := Private@.RangesOver(field, chi, Private@.Bounds(chi).primes);
  if isEnough(ranges) or not HasUnderlyingGroup(chi.table) then
    return ranges;
  fi;
  Private@.FindWitnesses(chi, Private@.OpenPrimes);
  return Private@.RangesOver(field, chi, Private@.KnownRanges(chi));
end;

Private@.IndexSettled := ranges -> Private@.IsSettled(Private@.GlobalRange(ranges));

Private@.RangeName := function(range)
  if Private@.IsSettled(range) then
    return String(range.lower);
  fi;
  return JoinStringsWithSeparator(range.lower * DivisorsInt(range.upper / range.lower), " or ");
end;

Private@.RefuseBareTable := function(what)
  ErrorNoReturn("the table of <chi> has no group, and ", what, ". Take the character from ",
                "Irr(G) for a group G, or attach G with CharacterTableWithStoredGroup(G, table)");
end;

Private@.RefuseOpenRanges := function(ranges)
  Private@.RefuseBareTable(Concatenation("leaves open the local index ", JoinStringsWithSeparator(
    List(Filtered(ranges, range -> not Private@.IsSettled(range)),
         range -> Private@.Fill("at # (#)", range.p, Private@.RangeName(range))), " and ")));
end;

Private@.PrimesLeftByTable := chi ->
  PrimeDivisors(Private@.GlobalRange(Private@.Bounds(chi).primes).upper);

# The classical route takes nothing from the table but the degree and the field.
Private@.PossiblePrimes := chi -> PrimeDivisors(Gcd(
  Private@.Values(chi)[1], Size(chi.table) / Private@.Values(chi)[1],
  Private@.RootsOfUnity(Private@.CharacterField(chi))));

# A cyclotomic algebra over Q(chi) in the class of chi, if primesOf(chi) holds those of its index.
Private@.WitnessProduct := function(chi, primesOf)
  local primes;
  primes := primesOf(chi);
  if primes <> [] and not HasUnderlyingGroup(chi.table) then
    Private@.RefuseBareTable("a presentation of its simple component needs one");
  fi;
  Private@.FindWitnesses(chi, primesOf);
  return Kernel@.TensorProduct(Private@.CharacterField(chi),
    List(Filtered(Witnesses@(chi.table)[chi.position], witness -> witness.prime in primes),
         witness -> witness.algebra));
end;

Private@.CharacterAlgebra := chi -> Private@.WitnessProduct(chi, Private@.PrimesLeftByTable);

Private@.ClassicalAlgebra := {field, chi} ->
  Kernel@.ExtendScalars(Private@.WitnessProduct(chi, Private@.PossiblePrimes), field);

Private@.CharacterLocalIndices := function(field, chi)
  local ranges;
  if Private@.IsClassical() then
    return Private@.ClassicalLocalIndices(Private@.ClassicalAlgebra(field, chi));
  fi;
  ranges := Private@.CharacterRanges(field, chi, Private@.AllSettled);
  if not Private@.AllSettled(ranges) then
    Private@.RefuseOpenRanges(ranges);
  fi;
  return List(Filtered(ranges, range -> range.lower > 1), range -> [range.p, range.lower]);
end;

# The index may be known while a local index is open. It is fail if a bare table leaves it open.
Private@.CharacterIndexOrFail := function(field, chi)
  local range;
  if Private@.IsClassical() then
    return Private@.IndexFromLocalIndices(Private@.CharacterLocalIndices(field, chi));
  fi;
  range := Private@.GlobalRange(Private@.CharacterRanges(field, chi, Private@.IndexSettled));
  if not Private@.IsSettled(range) then
    return fail;
  fi;
  return range.lower;
end;

Private@.CharacterIndex := function(field, chi)
  local index;
  index := Private@.CharacterIndexOrFail(field, chi);
  if index = fail then
    Private@.RefuseOpenRanges(Private@.CharacterRanges(field, chi, ReturnTrue));
  fi;
  return index;
end;
