# Algebras by structure constants. `products[i][j]` is the pair [positions, coefficients] that GAP's
# tables have.

Algebras@.structureConstantsDimension := 4096;

Algebras@.CheckDegreeForConstants := function(degree)
  if degree ^ 2 > Algebras@.structureConstantsDimension then
    ErrorNoReturn("the dimension ", degree ^ 2, " is past the limit of ",
                  Algebras@.structureConstantsDimension, " for structure constants");
  fi;
end;

Algebras@.Sparse := function(vector)
  local positions;
  positions := PositionsProperty(vector, x -> x <> 0);
  return [positions, vector{positions}];
end;

# The r x r matrices over the algebra with the given products.
Algebras@.MatrixAlgebra := function(K, r, products)
  local size, position, table, i, j, k, x, y;
  size := Length(products);
  position := {i, j} -> ((i - 1) * r + j - 1) * size;
  table := EmptySCTable(r ^ 2 * size, 0);
  for i in [1 .. r] do
    for j in [1 .. r] do
      for k in [1 .. r] do
        for x in [1 .. size] do
          for y in [1 .. size] do
            table[position(i, j) + x][position(j, k) + y] :=
              Immutable([position(i, k) + products[x][y][1], products[x][y][2]]);
          od;
        od;
      od;
    od;
  od;
  return AlgebraByStructureConstants(K, table);
end;

# In the basis u zeta^j, with j below the degree.
Algebras@.CrossedProductConstants := function(algebra)
  local degree, defining, pcgs, symbols, zeta, basis, polynomial, powers, j;
  degree := Algebras@.Degree(algebra);
  defining := Algebras@.DefiningGroup(algebra);
  pcgs := FamilyPcgs(defining.group);
  symbols := Cartesian(
    List(RelativeOrders(pcgs){[1 .. Length(Factors(degree))]}, p -> [0 .. p - 1]));
  zeta := pcgs[Length(symbols[1]) + 1];
  basis := ListX(symbols, [0 .. degree - 1],
                 {e, j} -> Product([1 .. Length(e)], i -> pcgs[i] ^ e[i]) * zeta ^ j);
  polynomial := [1];
  for j in Common@.GaloisOrbit([E(algebra.n)], Algebras@.Actions(algebra)) do
    polynomial := ProductCoeffs(polynomial, [-j[1], 1]);
  od;
  powers := [IdentityMat(degree)[1]];
  for j in [1 .. algebra.n - 1] do
    Add(powers, (Concatenation([0], powers[j]) - Last(powers[j]) * polynomial){[1 .. degree]});
  od;
  powers := List(powers, Algebras@.Sparse);
  return List(basis, x -> List(basis, function(y)
    local parts, power;
    parts := defining.split(x * y);
    power := powers[parts[2] + 1];
    return [(PositionSorted(symbols, parts[1]) - 1) * degree + power[1], power[2]];
  end));
end;

# Those of a quaternion algebra with integer entries in the class of an algebra, or fail.
Algebras@.QuaternionConstants := function(algebra)
  local invariants, entries, pair, basis;
  invariants := Kernel@.Invariants(algebra);
  entries := DivisorsInt(Product(PrimeDivisors(30 * algebra.n)));
  for pair in UnorderedTuples(Union(entries, -entries), 2) do
    if Algebras@.QuaternionInvariants(algebra.center, pair[1], pair[2]) = invariants then
      basis := CanonicalBasis(QuaternionAlgebra(Rationals, pair[1], pair[2]));
      return StructureConstantsTable(basis){[1 .. 4]};
    fi;
  od;
  return fail;
end;

# It is fail if the matrix size is a fraction, and no smaller algebra is found in the class.
Algebras@.AlgebraWithConstants := function(A)
  local degree, algebra, K, entry, products;
  entry := SchurIndices.CyclotomicAlgebraWithDivAlgPart(A);
  degree := SchurIndices.RootOfDimensionOfCyclotomicAlgebra(A);
  algebra := Algebras@.CheckedAlgebra(A);
  K := Common@.Field(algebra.center);
  if degree = 1 then
    return K;
  elif Algebras@.Degree(algebra) = 1 or not IsInt(A[1]) and entry[1] = degree then
    return FullMatrixAlgebra(K, degree);
  fi;
  Algebras@.CheckDegreeForConstants(degree);
  if not IsInt(A[1]) then
    algebra := Kernel@.Simplified(algebra);
  fi;
  if degree mod Algebras@.Degree(algebra) = 0 then
    return Algebras@.MatrixAlgebra(K, degree / Algebras@.Degree(algebra),
                                  Algebras@.CrossedProductConstants(algebra));
  fi;
  products := Algebras@.QuaternionConstants(algebra);
  if products = fail then
    return fail;
  fi;
  return Algebras@.MatrixAlgebra(K, degree / 2, products);
end;

SchurIndices.CyclotomicAlgebraAsSCAlgebra := function(A)
  local result;
  result := Algebras@.AlgebraWithConstants(A);
  if result = fail then
    ErrorNoReturn("the matrix size ", A[1], " of <A> is a fraction, and its structure constants ",
                  "would need a norm equation; give a whole size, or use ",
                  "SimpleComponentByCharacterAsSCAlgebra");
  fi;
  return result;
end;
