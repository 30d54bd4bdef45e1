# The simple components of an algebra over a finite field, as in parts.gi. All are split (Wedderburn), so the
# composition factors of the regular module tell all, and GAP's MeatAxe finds those.

# The positions of members of the basis that generate the algebra, given the matrices of x -> x b_j. The z with
# (xy)z = x(yz) for all x and y form a subalgebra, so these suffice to test associativity (Light).
Algebras@.AssociativeGenerators := function(F, right)
  local units, isNew, words, positions, k, j;
  units := IdentityMat(Length(right), F);
  isNew := Common@.IndependenceTest(F);
  words := [];
  positions := [];
  for k in [1 .. Length(right)] do
    if isNew(units[k]) then
      j := First([1 .. Length(right)], j -> right[j] * right[k] <> LinearCombination(right, right[k][j]));
      if j <> fail then
        ErrorNoReturn("the algebra is not associative: (xy)z and x(yz) differ for the members ", j, " and ", k,
                      " of its basis as y and z");
      fi;
      Add(positions, k);
      Add(words, units[k]);
      Append(words, Common@.Spin(Concatenation(List(words, x -> x * right[k]), List(right{positions}, y -> y[k])),
                                 x -> List(right{positions}, y -> x * y), isNew));
    fi;
  od;
  return positions;
end;

# rec(module, vectors): the regular module over GAP's own field, and the generators that act, as its vectors.
Algebras@.RegularModule := function(A, basis, copy)
  local standard, positions, right, vectors;
  standard := matrix -> ImmutableMatrix(copy.field, List(matrix, row -> List(row, copy.map)));
  if Algebras@.IsMatrixOfNumbers(Algebras@.Zero(A)) then
    positions := PositionsProperty(basis.elements, x -> x in Algebras@.Generators(A));
    right := List(positions, i -> standard(basis.right(i)));
  else
    right := List([1 .. Length(basis.elements)], i -> standard(basis.right(i)));
    positions := Algebras@.AssociativeGenerators(copy.field, right);
    right := right{positions};
  fi;
  vectors := IdentityMat(Length(basis.elements), copy.field){positions};
  return rec(module := GModuleByMats(right, copy.field), vectors := vectors);
end;

# The simple ideals are the homogeneous components of the regular module, and their identities the parts of 1.
Algebras@.FiniteIdempotents := function(regular, factors)
  local one, ideals, parts, start;
  one := SolutionMat(List(TransposedMat(MTX.Generators(regular.module)), Concatenation),
                     Concatenation(regular.vectors));
  ideals := List(factors, factor -> BaseMat(Concatenation(MTX.Homomorphisms(factor, regular.module))));
  parts := SolutionMat(Concatenation(ideals), one);
  start := 0;
  return List(ideals, function(ideal)
    start := start + Length(ideal);
    return parts{[start - Length(ideal) + 1 .. start]} * ideal;
  end);
end;

Algebras@.FiniteParts := function(A, withOnes)
  local basis, copy, regular, factors, parts, radical, own, back, ones, i;
  basis := Algebras@.Basis(OverCentralScalars@(A));
  copy := Pari@.StandardCopy(basis.field);
  regular := Algebras@.RegularModule(A, basis, copy);
  factors := Filtered(List(MTX.CollectedFactors(regular.module), First),
                      factor -> not ForAll(MTX.Generators(factor), IsZero));
  Perform(factors, MTX.IsAbsolutelyIrreducible);
  parts := List(factors, factor -> rec(degree := MTX.Dimension(factor) / MTX.DegreeFieldExt(factor),
                                       center := Size(copy.field) ^ MTX.DegreeFieldExt(factor), invariants := []));
  radical := Length(basis.elements) - Sum(factors, factor -> MTX.Dimension(factor) ^ 2 / MTX.DegreeFieldExt(factor));
  if radical > 0 then
    Algebras@.RefuseRadical(radical);
  elif withOnes then
    own := Common@.PrimeBasis(basis.field);
    back := Basis(AsField(PrimeField(copy.field), copy.field), List(own, copy.map));
    ones := Algebras@.FiniteIdempotents(regular, factors);
    for i in [1 .. Length(parts)] do
      parts[i].one := Algebras@.Element(basis, List(ones[i], c -> Sum(ListN(Coefficients(back, c), own, \*))));
    od;
  fi;
  return parts;
end;
