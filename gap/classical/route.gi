# The paper's way to the local indices of a cyclotomic algebra. Nothing here uses the direct route.

Private@.BlockOf := function(chi, p)
  return First(Kernel@.Blocks(TableData@(chi.table), p), block -> chi.position in block.characters);
end;

# Benard's theorem and Yamada's reduction. It is fail unless the defect group is cyclic, and GAP has
# the Brauer characters.
Private@.IndexByBrauerCharacter := function(field, chi, p)
  local modular, restricted, phi, own;
  if not Private@.BlockOf(chi, p).isCyclic then
    return fail;
  fi;
  modular := chi.table mod p;
  if modular = fail then
    return fail;
  fi;
  # Characters from different blocks are orthogonal on the p-regular classes.
  restricted := Private@.Values(chi){GetFusionMap(modular, chi.table)};
  phi := First(Irr(modular), phi -> ListN(SizesConjugacyClasses(modular), restricted, \*)
                                    * ComplexConjugate(ValuesOfClassFunction(phi)) <> 0);
  own := Private@.FieldOfValues(Private@.Values(chi));
  return Kernel@.ExtendedLocalIndex(field, own, p,
    Kernel@.BenardDegree(own, Private@.FieldOfValues(ValuesOfClassFunction(phi)), p));
end;

# For a localised algebra with several generators. At an odd p its defining group has a cyclic Sylow
# p-subgroup. At 2, after the norm reduction, it is terminal in the sense of Schmid.
Private@.IndexByDefiningGroup := function(algebra, p)
  local defining, chi, index;
  defining := Private@.DefiningGroup(algebra);
  if p > 2 then
    chi := Private@.Character(Private@.DefiningCharacter(algebra, defining));
    index := Private@.IndexByBrauerCharacter(algebra.center, chi, p);
    Private@.Ensure(index <> fail, "a localised algebra lies in a block with cyclic defect group");
    return index;
  elif not Private@.HasDyadicIndex(defining.group) then
    return 1;
  fi;
  return Kernel@.ExtendedLocalIndex(algebra.center,
    Kernel@.FixedField(algebra.n, Private@.Actions(algebra)), 2, 2);
end;

Private@.ClassicalLocalIndex := function(algebra, p)
  local primes;
  if p <> infinity and algebra.n mod p <> 0 then
    return 1;
  elif Length(algebra.generators) <= 1 then
    return Kernel@.JanuszIndex(algebra, p);
  fi;
  primes := [2];
  if p <> infinity and p > 2 then
    primes := PrimeDivisors(Gcd(p - 1, Private@.RootsOfUnity(algebra.center)));
  fi;
  return Product(primes, function(q)
    local part;
    part := Kernel@.Localised(algebra, p, q);
    if Length(part.generators) <= 1 then
      return Kernel@.JanuszIndex(part, p);
    fi;
    return Private@.IndexByDefiningGroup(part, p);
  end);
end;

Private@.ClassicalLocalIndices := function(algebra)
  algebra := Kernel@.CheckedAlgebra(algebra);
  return Filtered(List(Concatenation(PrimeDivisors(algebra.n), [infinity]),
                       p -> [p, Private@.ClassicalLocalIndex(algebra, p)]), pair -> pair[2] > 1);
end;
