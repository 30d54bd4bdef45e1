# The simple components of an algebra over a finite field, as in parts.gi. All are split (Wedderburn), so the
# composition factors of the regular module tell all.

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

Algebras@.FiniteParts := function(A, withOnes)
  local basis, F, positions, right, working, result;
  basis := Algebras@.Basis(OverCentralScalars@(A));
  F := basis.field;
  if Algebras@.IsMatrixOfNumbers(Algebras@.Zero(A)) then
    positions := PositionsProperty(basis.elements, x -> x in Algebras@.Generators(A));
    right := List(positions, basis.right);
  else
    right := List([1 .. Length(basis.elements)], i -> ImmutableMatrix(F, basis.right(i)));
    positions := Algebras@.AssociativeGenerators(F, right);
    right := right{positions};
  fi;
  working := Common@.WholeField(F);
  result := Kernel@.DecomposeFinite(working.data, Common@.ModuleData(working, Common@.ModuleOf(right)), positions,
                                    withOnes);
  if IsBound(result.radical) then
    Algebras@.RefuseRadical(result.radical);
  fi;
  return List(result.parts, function(found)
    local part;
    part := rec(degree := found.degree, center := Size(F) ^ found.centerDegree, invariants := []);
    if withOnes then
      part.one := Algebras@.Element(basis, Common@.FieldElements(F, found.one));
    fi;
    return part;
  end);
end;
