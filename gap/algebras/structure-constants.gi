# Cyclotomic algebras as GAP algebras by structure constants. In a table `products`, the entry [i][j] is the
# product of two basis vectors, as the pair [positions, coefficients] that GAP's tables have.

Algebras@.CheckDegreeForConstants := function(degree)
  if degree ^ 2 > Common@.limits.structureConstantsDimension then
    ErrorNoReturn("the dimension ", degree ^ 2, " is past the limit of ",
                  Common@.limits.structureConstantsDimension, " for structure constants");
  fi;
end;

Algebras@.Sparse := function(vector)
  local positions;
  positions := PositionsProperty(vector, x -> not IsZero(x));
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

# The structure constants of a cyclotomic algebra, in the basis u zeta^j, where u runs through the products of
# the generators, and j stays below the degree.
Algebras@.CrossedProductConstants := function(algebra)
  local degree, defining, pcgs, cosets, zeta, basis, polynomial, powers, j;
  degree := Brauer@.Degree(algebra);
  defining := Brauer@.DefiningGroup(algebra);
  pcgs := FamilyPcgs(defining.group);
  cosets := Cartesian(
    List(RelativeOrders(pcgs){[1 .. Length(Factors(degree))]}, p -> [0 .. p - 1]));
  zeta := pcgs[Length(cosets[1]) + 1];
  basis := ListX(cosets, [0 .. degree - 1],
                 {e, j} -> Product([1 .. Length(e)], i -> pcgs[i] ^ e[i]) * zeta ^ j);
  polynomial := Common@.PolynomialWithRoots(
    Flat(Common@.GaloisOrbit([E(algebra.n)], Brauer@.Actions(algebra))));
  powers := [IdentityMat(degree)[1]];
  for j in [1 .. algebra.n - 1] do
    Add(powers, (Concatenation([0], powers[j]) - Last(powers[j]) * polynomial){[1 .. degree]});
  od;
  powers := List(powers, Algebras@.Sparse);
  return List(basis, x -> List(basis, function(y)
    local parts, power;
    parts := defining.split(x * y);
    power := powers[parts[2] + 1];
    return [(PositionSorted(cosets, parts[1]) - 1) * degree + power[1], power[2]];
  end));
end;

Algebras@.SplitMatrixAlgebra := function(K, degree)
  if degree = 1 then
    return K;
  fi;
  return FullMatrixAlgebra(K, degree);
end;

# The algebra of a list A. If its matrix size is a fraction, a smaller algebra of the class is needed. Past
# index 2 that may take `lastResort`, which gets the cyclotomic algebra, and gives the constants of one.
Algebras@.AlgebraWithConstants := function(A, lastResort)
  local degree, algebra, K, entry, products, result;
  entry := SchurIndices.CyclotomicAlgebraWithDivAlgPart(A);
  degree := SchurIndices.RootOfDimensionOfCyclotomicAlgebra(A);
  algebra := Brauer@.CheckedAlgebra(A);
  K := Common@.Field(algebra.center);
  if degree = 1 or Brauer@.Degree(algebra) = 1 or not IsInt(A[1]) and entry[1] = degree then
    return Algebras@.SplitMatrixAlgebra(K, degree);
  fi;
  Algebras@.CheckDegreeForConstants(degree);
  if not IsInt(A[1]) then
    algebra := Kernel@.Simplified(algebra);
  fi;
  if degree mod Brauer@.Degree(algebra) = 0 then
    products := Algebras@.CrossedProductConstants(algebra);
  elif degree = 2 * entry[1] then
    products := Algebras@.SymbolConstants(2, Brauer@.QuaternionEntries(
      rec(center := algebra.center, invariants := Kernel@.Invariants(algebra)), []));
  else
    products := lastResort(algebra);
  fi;
  result := Algebras@.MatrixAlgebra(K, degree / RootInt(Length(products)), products);
  SetBrauerPresentation@(result, A);
  return Algebras@.MarkedIfDivisionRing(result, entry[1] = 1);
end;

SchurIndices.CyclotomicAlgebraAsSCAlgebra := function(A)
  local p;
  if not Brauer@.IsFiniteList(A) then
    return Algebras@.AlgebraWithConstants(A, Algebras@.DivisionAlgebraConstants);
  elif IsInt(A[2]) then
    p := SmallestRootInt(A[2]);
    return Algebras@.SplitMatrixAlgebra(Common@.FiniteExtension(GF(p), LogInt(A[2], p)), A[1]);
  fi;
  return Algebras@.SplitMatrixAlgebra(A[2], A[1]);
end;
