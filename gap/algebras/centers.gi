# The centre of a semisimple algebra that is given by its multiplication table, as in structure.gi.

# The cyclotomic c with x = c one, or fail.
Algebras@.AsScalar := function(x, one)
  local entries, c;
  entries := List([x, one], Algebras@.Entries);
  if not ForAll(entries[1], IsCyc) then
    return fail;
  fi;
  c := entries[1][PositionNonZero(entries[2])] / entries[2][PositionNonZero(entries[2])];
  if entries[1] <> c * entries[2] then
    return fail;
  fi;
  return c;
end;

# A finite product of fields is one field if the Frobenius map fixes only the scalars (Berlekamp).
Algebras@.FiniteCenter := function(table)
  local q;
  q := Size(table.field);
  if RankMat(List(table.center, z -> table.one * Algebras@.LeftAction(table, z) ^ q - z))
      < Length(table.center) - 1 then
    Algebras@.RefuseNonSimple("its centre is not a field");
  fi;
  return rec(field := q ^ Length(table.center));
end;

# The centre as a field of cyclotomics, given the cyclotomic that each member of its basis stands for.
Algebras@.NamedCenter := function(table, values)
  return rec(isNamed := true, field := Kernel@.Compositum(Common@.FieldData(table.field, "the field"),
               Common@.FieldOfNumbers(values)),
             asNumber := function(x)
               x := SolutionMat(table.center, x);
               if x = fail then
                 return fail;
               fi;
               return x * values;
             end);
end;

# The centre, which must be a field. Its part `field` is field data, the size of a finite field, or
# rec(polynomial) for a number field that has no copy among the cyclotomics yet.
Algebras@.CenterOfTable := function(basis, table)
  local k, one, values, center, overQ, coordinates, generator;
  k := table.field;
  if IsFinite(k) then
    return Algebras@.FiniteCenter(table);
  elif Length(table.center) = 1 then
    table.center := [table.one];
    center := Algebras@.NamedCenter(table, [1]);
    center.isNamed := false;
    return center;
  elif IsCyclotomicCollection(basis.field) then
    one := Algebras@.Element(basis, table.one);
    values := List(table.center, z -> Algebras@.AsScalar(Algebras@.Element(basis, z), one));
    if not fail in values then
      return Algebras@.NamedCenter(table, values);
    fi;
  fi;
  overQ := Common@.CoordinatesOver(Rationals, k);
  coordinates := left -> Concatenation(List(table.one * left, overQ));
  generator := Common@.PrimitiveElement(Algebras@.LeftAction(table, table.one),
    ListX(Basis(AsField(Rationals, k)), table.center, {c, z} -> Algebras@.LeftAction(table, c * z)),
    coordinates);
  if not Kernel@.IsIrreducible(generator.polynomial) then
    Algebras@.RefuseNonSimple("its centre is not a field");
  fi;
  return rec(field := rec(polynomial := generator.polynomial), table := table,
             inPowers := Common@.InPowers(generator, coordinates));
end;

# The centre with a copy among the cyclotomics, as rec(field, isNamed, asNumber). asNumber takes a vector to a
# cyclotomic, or to fail outside the centre. isNamed is false if that copy was our choice.
Algebras@.EmbeddedCenter := function(center)
  local found, table, inPowers, scalar, root, embedded;
  if not IsRecord(center.field) then
    return center;
  fi;
  found := Pari@.CyclotomicRoots(center.field.polynomial);
  if found = fail then
    Algebras@.RefuseAlgebra("its centre is not abelian over Q");
  fi;
  table := center.table;
  inPowers := z -> center.inPowers(Algebras@.LeftAction(table, z));
  scalar := Common@.AbsoluteGenerator(table.field);
  root := First(found.roots, r -> ValuePol(inPowers(scalar * table.one), r) = scalar);
  embedded := Algebras@.NamedCenter(table, List(table.center, z -> ValuePol(inPowers(z), root)));
  embedded.isNamed := false;
  return embedded;
end;
