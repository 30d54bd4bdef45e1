# The local indices of one character: from its table first, and from witnesses (witnesses.gi) for the rest. A
# "range" is rec(p, lower, upper): lower divides the local index at p, which divides upper.

Characters@.Bounds := chi -> TableBounds@(chi.table)[chi.position];

Characters@.CharacterField := chi -> Characters@.Bounds(chi).field;

Characters@.GlobalRange := ranges -> rec(lower := Lcm(List(ranges, range -> range.lower)),
                                         upper := Lcm(List(ranges, range -> range.upper)));

Characters@.RangesOver := function(field, chi, ranges)
  local over;
  if field = Common@.rationals then
    return ranges;
  fi;
  Groups@.CheckScalarsOfCharacter(field, chi);
  over := {p, index} -> Brauer@.LocalIndexOver(field, Characters@.CharacterField(chi), p, index);
  return List(ranges, range -> rec(p := range.p, lower := over(range.p, range.lower),
                                   upper := over(range.p, range.upper)));
end;

# The ranges over Q from the table, narrowed by the witnesses that have been found so far.
Characters@.KnownRanges := function(chi)
  local ranges, witness, localIndices, range, part;
  ranges := List(Characters@.Bounds(chi).primes, ShallowCopy);
  for witness in Witnesses@(chi.table)[chi.position] do
    localIndices := Kernel@.LocalIndices(witness.algebra);
    for range in ranges do
      part := Common@.IndexAt(localIndices, range.p);
      range.lower := Lcm(range.lower, part);
      Common@.Ensure(range.upper mod part = 0
                     and PValuation(range.lower / part, witness.prime) = 0,
                     "a witness agrees with the character table");
      range.upper := SchurIndices.PDashPartOfN(range.upper, witness.prime) * part;
    od;
  od;
  return ranges;
end;

# The primes q for which the table leaves the q-part of some local index open.
Characters@.OpenPrimes := chi -> PrimeDivisors(Lcm(List(Characters@.Bounds(chi).primes,
                                                        range -> range.upper / range.lower)));

# The ranges over a field. The group, if there is one, is used only if the table is not enough.
Characters@.CharacterRanges := function(field, chi, isEnough)
  local ranges;
  ranges := Characters@.RangesOver(field, chi, Characters@.Bounds(chi).primes);
  if isEnough(ranges) or not HasUnderlyingGroup(chi.table) then
    return ranges;
  fi;
  Characters@.FindWitnesses(chi, Characters@.OpenPrimes);
  return Characters@.RangesOver(field, chi, Characters@.KnownRanges(chi));
end;

Characters@.IndexSettled := ranges -> Characters@.IsSettled(Characters@.GlobalRange(ranges));

Characters@.RangeName := function(range)
  if Characters@.IsSettled(range) then
    return String(range.lower);
  fi;
  return JoinStringsWithSeparator(range.lower * DivisorsInt(range.upper / range.lower), " or ");
end;

Characters@.RefuseBareTable := function(what)
  ErrorNoReturn("the table of <chi> has no group, and ", what, ". Take the character from ",
                "Irr(G) for a group G, or attach G with CharacterTableWithStoredGroup(G, table)");
end;

Characters@.RefuseOpenRanges := function(ranges)
  Characters@.RefuseBareTable(Concatenation("leaves open the local index ",
    JoinStringsWithSeparator(List(Filtered(ranges, range -> not Characters@.IsSettled(range)),
      range -> Common@.Fill("at # (#)", range.p, Characters@.RangeName(range))), " and ")));
end;

# The primes that may divide the index, as far as the table shows.
Characters@.PrimesLeftByTable := chi ->
  PrimeDivisors(Characters@.GlobalRange(Characters@.Bounds(chi).primes).upper);

# The same for the classical route, which takes nothing from the table but the degree and the field.
Characters@.PossiblePrimes := chi -> PrimeDivisors(Gcd(
  Groups@.Values(chi)[1], Size(chi.table) / Groups@.Values(chi)[1],
  Common@.RootsOfUnity(Characters@.CharacterField(chi))));

# A cyclotomic algebra over Q(chi) in the class of chi: the tensor product of its witnesses. primesOf(chi)
# must hold each prime that divides the index.
Characters@.WitnessProduct := function(chi, primesOf)
  local primes;
  primes := primesOf(chi);
  if primes <> [] and not HasUnderlyingGroup(chi.table) then
    Characters@.RefuseBareTable("a presentation of its simple component needs one");
  fi;
  Characters@.FindWitnesses(chi, primesOf);
  return Kernel@.TensorProduct(Characters@.CharacterField(chi),
    List(Filtered(Witnesses@(chi.table)[chi.position], witness -> witness.prime in primes),
         witness -> witness.algebra));
end;

Characters@.CharacterAlgebra := chi ->
  Characters@.WitnessProduct(chi, Characters@.PrimesLeftByTable);

Characters@.ClassicalAlgebra := {field, chi} ->
  Kernel@.ExtendScalars(Characters@.WitnessProduct(chi, Characters@.PossiblePrimes), field);

Characters@.CharacterLocalIndices := function(field, chi)
  local algebra, ranges;
  if Brauer@.IsClassical() and not Common@.AreFinite(field) then
    algebra := Characters@.ClassicalAlgebra(Common@.CyclotomicPart(field), chi);
    return Brauer@.LocalIndicesOver(field, algebra.center, Brauer@.ClassicalLocalIndices(algebra));
  fi;
  ranges := Characters@.CharacterRanges(field, chi, Characters@.AllSettled);
  if not Characters@.AllSettled(ranges) then
    Characters@.RefuseOpenRanges(ranges);
  fi;
  return List(Filtered(ranges, range -> range.lower > 1), range -> [range.p, range.lower]);
end;

# The index may be known while a local index is open. It is fail if a bare table leaves it open.
Characters@.CharacterIndexOrFail := function(field, chi)
  local range;
  if Brauer@.IsClassical() then
    return Common@.IndexFromLocalIndices(Characters@.CharacterLocalIndices(field, chi));
  fi;
  range :=
    Characters@.GlobalRange(Characters@.CharacterRanges(field, chi, Characters@.IndexSettled));
  if not Characters@.IsSettled(range) then
    return fail;
  fi;
  return range.lower;
end;

Characters@.CharacterIndex := function(field, chi)
  local index;
  index := Characters@.CharacterIndexOrFail(field, chi);
  if index = fail then
    Characters@.RefuseOpenRanges(Characters@.CharacterRanges(field, chi, ReturnTrue));
  fi;
  return index;
end;

# The Brauer class of chi over a field, as rec(center, invariants). Up to index 2, the local indices tell the
# invariants, so a table with no group may be enough.
Characters@.CharacterClass := function(field, chi)
  local center, localIndices;
  center := Kernel@.Compositum(field, Characters@.CharacterField(chi));
  localIndices := Characters@.CharacterLocalIndices(field, chi);
  if Common@.IndexFromLocalIndices(localIndices) > 2 then
    return rec(center := center, invariants :=
               Kernel@.Invariants(Kernel@.ExtendScalars(Characters@.CharacterAlgebra(chi), field)));
  fi;
  return rec(center := center, invariants := Common@.InvariantsOfIndexTwo(center, localIndices));
end;
