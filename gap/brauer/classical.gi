# The classical route to the local indices of a cyclotomic algebra: that of Herman's paper, which the manual
# cites. It shares no local formula with the direct route, so each checks the other.

# The local index of chi at p over a field, by Benard's theorem on blocks with a cyclic defect group. It is
# fail for any other block, or if GAP lacks the Brauer characters.
Brauer@.IndexByBrauerCharacter := function(field, chi, p)
  local modular, restricted, phi, own;
  if not Groups@.BlockOf(chi, p).isCyclic then
    return fail;
  fi;
  modular := chi.table mod p;
  if modular = fail then
    return fail;
  fi;
  # Characters from different blocks are orthogonal on the p-regular classes.
  restricted := Groups@.Values(chi){GetFusionMap(modular, chi.table)};
  phi := First(Irr(modular), phi -> ListN(SizesConjugacyClasses(modular), restricted, \*)
                                    * ComplexConjugate(ValuesOfClassFunction(phi)) <> 0);
  own := Common@.FieldOfValues(Groups@.Values(chi));
  return Kernel@.ExtendedLocalIndex(field, own, p,
    Kernel@.BenardDegree(own, Common@.FieldOfValues(ValuesOfClassFunction(phi)), p));
end;

# The local index at p of an algebra from Kernel@.Localised that has several generators. For an odd p, its
# defining group has a cyclic Sylow p-subgroup. For 2, the index is 2 only for the groups of dyadic.gi.
Brauer@.IndexByDefiningGroup := function(algebra, p)
  local defining, chi, index;
  defining := Brauer@.DefiningGroup(algebra);
  if p > 2 then
    chi := Groups@.Character(Brauer@.DefiningCharacter(algebra, defining));
    index := Brauer@.IndexByBrauerCharacter(algebra.center, chi, p);
    Common@.Ensure(index <> fail, "a localised algebra lies in a block with cyclic defect group");
    return index;
  elif not Brauer@.HasDyadicIndex(defining.group) then
    return 1;
  fi;
  return Kernel@.ExtendedLocalIndex(algebra.center,
    Kernel@.FixedField(algebra.n, Brauer@.Actions(algebra)), 2, 2);
end;

Brauer@.ClassicalLocalIndex := function(algebra, p)
  local primes;
  if p <> infinity and algebra.n mod p <> 0 then
    return 1;
  elif Length(algebra.generators) <= 1 then
    return Kernel@.JanuszIndex(algebra, p);
  fi;
  primes := [2];
  if p <> infinity and p > 2 then
    primes := PrimeDivisors(Gcd(p - 1, Common@.RootsOfUnity(algebra.center)));
  fi;
  return Product(primes, function(q)
    local part;
    part := Kernel@.Localised(algebra, p, q);
    if Length(part.generators) <= 1 then
      return Kernel@.JanuszIndex(part, p);
    fi;
    return Brauer@.IndexByDefiningGroup(part, p);
  end);
end;

Brauer@.ClassicalLocalIndices := function(algebra)
  algebra := Kernel@.CheckedAlgebra(algebra);
  return Filtered(List(Concatenation(PrimeDivisors(algebra.n), [infinity]),
                       p -> [p, Brauer@.ClassicalLocalIndex(algebra, p)]), pair -> pair[2] > 1);
end;
