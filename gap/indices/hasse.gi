# Hasse invariants, and the comparison of Brauer classes.

SchurIndices.HasseInvariants := function(x, rest...)
  local class;
  class := Indices@.ClassOver(rest, x);
  if class.invariants <> [] then
    # The primes of other number fields have no labels.
    Perform(rest, function(F) Common@.FieldData(F, "<F>"); end);
    if IsRecord(class.center) and Common@.OptionalFieldData(rest)[1] > 1 then
      ErrorNoReturn("the primes of a compositum of <F> and a centre that is not abelian have no names");
    fi;
  fi;
  return Indices@.OverOneCenter([class])[1][1];
end;

SchurIndices.HasseInvariantLabels := function(K, p)
  if p <> infinity then
    Common@.CheckPrime(p);
  fi;
  return Kernel@.PrimeLabels(Common@.FieldData(K, "<K>"), p);
end;

SchurIndices.IsBrauerEquivalent := function(x, y)
  local choices;
  choices := Indices@.OverOneCenter(List([x, y], algebra -> Indices@.ClassOver([], algebra)));
  return Intersection(choices[1], choices[2]) <> [];
end;
