# Representations over a finite field, as reductions of those over a cyclotomic field. A "lift" is
# rec(map, generators, matrices, field): a representation that affords a character, the matrices of some
# generators, and the data of the field that their entries generate.

Representations@.Entries := matrices -> Union(List(Concatenation(matrices), Set));

Representations@.LiftOver := function(field, chi)
  local map, images;
  map := SchurIndices.IrreducibleRepresentationOverField(Irr(chi.table)[chi.position], field);
  images := MappingGeneratorsImages(map);
  Common@.Ensure(Length(images[2][1]) = Groups@.Values(chi)[1], "the field of a lift splits its character");
  return rec(map := map, generators := images[1], matrices := images[2],
             field := Common@.FieldOfNumbers(Representations@.Entries(images[2])));
end;

# All roots of unity spare the norm equations, and the entries use only those that they need. But a large
# monomial module may need so many that a dense one over a small field costs less.
Representations@.Lift := function(F, chi)
  local p, n, lift, degree, least;
  p := Characteristic(F);
  n := Lcm(OrdersClassRepresentatives(chi.table));
  # A character of defect zero needs no roots of unity of order p. For p = 2, cube roots make up for those.
  if n mod p = 0 then
    n := n / p ^ PValuation(n, p);
    if p = 2 then
      n := Lcm(n, 3);
    fi;
  fi;
  if n mod 4 = 2 then
    n := n / 2;
  fi;
  lift := Representations@.LiftOver(Common@.Field([Phi(n), n, [1]]), chi);
  degree := Common@.ResidueDegreeOver(F, lift.field);
  if degree > 4 * Common@.ResidueDegreeOver(F, Characters@.CharacterField(chi))
      and degree * Groups@.Values(chi)[1] ^ 3 > Common@.crossovers.workForSubfield then
    least := SchurIndices.MinimalSplittingField(Irr(chi.table)[chi.position]);
    if least <> fail and Conductor(least) mod Characteristic(F) <> 0 then
      return Representations@.LiftOver(least, chi);
    fi;
  fi;
  return lift;
end;

# By GAP's convention for Brauer characters. Over a prime field, GAP 4.12's own function may give up.
Representations@.Residue := function(x, p)
  if (p - 1) mod Conductor(x) = 0 then
    return ValuePol(CoeffsCyc(x, Conductor(x)) * Z(p) ^ 0, Z(p) ^ ((p - 1) / Conductor(x)));
  fi;
  return FrobeniusCharacterValue(x, p);
end;

# Pairs of a number and its residue in F, which tell the module of chi from its conjugates. GAP's convention
# for Brauer characters gives residues in GAP's own finite fields, of which F may be an extension.
Representations@.ConventionalResidues := function(F, chi)
  local p, values, unknown;
  p := Characteristic(F);
  if Size(chi.table) / Groups@.Values(chi)[1] mod p = 0 then
    ErrorNoReturn("the characteristic ", p, " of <F> divides the order of <G>, so <chi> must have defect zero");
  fi;
  values := Filtered(Set(Characters@.GaloisSum(rec(field := Common@.BaseField(F)), chi)), x -> not IsRat(x));
  unknown := First(Set(values, x -> OrderMod(p, Conductor(x))), k -> not Common@.HasStandardField(p, k));
  if unknown = fail then
    return List(values, x -> [Common@.Coefficients(x),
                              PowerBasis@(F).polynomial(Common@.Lifted(F, Representations@.Residue(x, p)))]);
  elif ValueOption("anyPrime") = true then
    return [];
  fi;
  ErrorNoReturn("GAP's convention for Brauer characters needs the Conway polynomial of ",
                Common@.Fill("GF(#^#), which is not known. ", p, unknown),
                "With the option anyPrime, the module may be that of a Galois conjugate of <chi>");
end;

# As the kernel reads it.
Representations@.Reduction := {F, chi, entries, residues} ->
  rec(field := PowerBasis@(F).data, character := Characters@.CharacterField(chi), entries := entries,
      residues := residues);

# Whether the module of chi over F, whose Brauer character has these values, has the given traces.
Representations@.HasTraces := function(F, chi, values, traces)
  local p, reduction;
  p := Characteristic(F);
  if ForAny([1 .. Length(values)], i -> IsInt(values[i]) and values[i] * One(F) <> traces[i]) then
    return false;
  elif IsFFECollection(F)
       and ForAll(Set(values, Conductor), n -> n = 1 or Common@.HasStandardField(p, OrderMod(p, n))) then
    return ForAll([1 .. Length(values)], i -> IsInt(values[i]) or Representations@.Residue(values[i], p) = traces[i]);
  fi;
  reduction := Representations@.Reduction(F, chi, Characters@.CharacterField(chi),
                                          Representations@.ConventionalResidues(F, chi));
  return traces = Common@.FieldElements(F,
    List(Kernel@.ReducedValues(reduction, List(values, Common@.ScalarData)).values, First));
end;

Representations@.Positions := {values, matrix} ->
  List(matrix, row -> List(row, x -> PositionSorted(values, x)));

Representations@.ListedMatrices := function(matrices)
  local values;
  values := Representations@.Entries(matrices);
  return rec(values := List(values, Common@.ScalarData),
             matrices := List(matrices, matrix -> Representations@.Positions(values, matrix)));
end;

# The matrices over F by which the kernel's elements of F(chi) multiply.
Representations@.MultiplicationBlocks := function(F, elements)
  local lower, degree;
  lower := Common@.FieldElements(F, elements.polynomial);
  Remove(lower);
  degree := Length(lower);
  return List(elements.values, function(value)
    local rows;
    rows := [Common@.FieldElements(F, value)];
    while Length(rows) < degree do
      Add(rows, Concatenation([Zero(F)], Last(rows){[1 .. degree - 1]}) - Last(rows)[degree] * lower);
    od;
    return rows;
  end);
end;

# From the positions of its blocks.
Representations@.MatrixOfBlocks := function(F, blocks, positions)
  local matrix, entries;
  if Length(blocks[1]) = 1 then
    entries := List(blocks, block -> block[1][1]);
    matrix := List(positions, row -> entries{row});
  else
    matrix := ListX(positions, [1 .. Length(blocks[1])],
                    {row, i} -> Concatenation(List(row, j -> blocks[j][i])));
  fi;
  if IsFFECollection(F) and Size(F) <= 256 then
    return ImmutableMatrix(Size(F), matrix);
  fi;
  return MakeImmutable(matrix);
end;

# The function that gives the matrix over F of the i-th of some elements, which must generate the group. Mostly
# each entry can be reduced alone, and then a matrix waits until it is needed.
Representations@.ReducedMatrices := function(F, reduction, lift, elements)
  local image, reduced, result, blocks;
  image := x -> ImagesRepresentative(lift.map, x);
  reduced := [];
  if Common@.ResidueDegreeOver(F, lift.field) > Common@.ResidueDegreeOver(F, reduction.character)
      or ForAny(Representations@.Entries(lift.matrices), x -> DenominatorCyc(x) mod Characteristic(F) = 0) then
    result := Kernel@.ReducedMatrices(reduction, Representations@.ListedMatrices(List(elements, image)));
    blocks := Representations@.MultiplicationBlocks(F, result.elements);
    reduced := List(result.matrices, positions -> Representations@.MatrixOfBlocks(F, blocks, positions));
    Unbind(result);
  fi;
  return function(i)
    local listed;
    if not IsBound(reduced[i]) then
      listed := Representations@.ListedMatrices([image(elements[i])]);
      reduced[i] := Representations@.MatrixOfBlocks(F, Representations@.MultiplicationBlocks(F,
        Kernel@.ReducedValues(reduction, listed.values)), listed.matrices[1]);
    fi;
    return reduced[i];
  end;
end;

Representations@.RepresentationOverFiniteField := function(F, psi)
  local chi, G, dimension, residues, lift, model, alphabet, elements, matrixOf, matrices;
  chi := Characters@.CharacterOver(rec(field := F), psi);
  G := Representations@.GroupOf(chi);
  dimension := Characters@.GaloisSum(rec(field := F), chi)[1];
  if dimension > Common@.limits.dimension then
    ErrorNoReturn("the dimension ", dimension, " is past the limit of ", Common@.limits.dimension);
  fi;
  residues := Representations@.ConventionalResidues(F, chi);
  lift := Representations@.Lift(F, chi);
  model := TabulableImage@(G);
  alphabet := Representations@.Alphabet(model.group);
  elements := DuplicateFreeList(Concatenation(List(alphabet.letters, model.preimage), lift.generators));
  matrixOf := Representations@.ReducedMatrices(F, Representations@.Reduction(F, chi, lift.field, residues),
                                               lift, elements);
  matrices := List(lift.generators, x -> matrixOf(Position(elements, x)));
  return Representations@.Homomorphism(G, chi, rec(generators := lift.generators, matrices := matrices,
    image := x -> Representations@.Evaluate(alphabet.word(model.image(x)), matrixOf, matrices[1])));
end;
