# What a GAP algebra is, read from its multiplication. Its "structure" is a record with these parts.
#   degree   the square root of its dimension over the centre
#   center   field data; the size of a finite field; or rec(polynomial), for a number field by itself
#   symbols  pairs [a, b], each a quaternion algebra in its class; none if it is known to be split
# With symbols, the centre is field data, and more parts say how far the algebra fixes that copy of it:
#   scalars  the field that it was built over
#   over     the subfield that is pinned down once that field has its copy among the cyclotomics
#   named    the subfield whose elements the algebra itself gives as cyclotomics

Algebras@.RefuseAlgebra := function(reason...)
  ErrorNoReturn("the algebra is not supported: ", Concatenation(List(reason, String)),
                ". Supported are fields, full matrix algebras, the algebras that SchurIndices builds, ",
                "and simple algebras over a finite field or of dimension 4 over an abelian centre");
end;

Algebras@.RefuseNonSimple := function(reason)
  ErrorNoReturn("the algebra is not simple: ", reason);
end;

Algebras@.SplitStructure := {degree, center} -> rec(degree := degree, center := center, symbols := []);

Algebras@.StructureOfField := function(F)
  if Common@.IsFiniteField(F) then
    return Algebras@.SplitStructure(1, Size(F));
  elif Common@.IsAbelianField(F) then
    return Algebras@.SplitStructure(1, Common@.FieldData(F, "the field"));
  elif Common@.IsNumberFieldTower(F) then
    return Algebras@.SplitStructure(1, rec(polynomial := Common@.Scalars(F, "the field").polynomial));
  fi;
  Algebras@.RefuseAlgebra("its scalars are neither a number field nor a finite field");
end;

Algebras@.IsFullMatrixAlgebra := A -> IsOrdinaryMatrix(Zero(A))
  and ForAll(GeneratorsOfAlgebra(A), x -> Algebras@.LieIn(Concatenation(x), LeftActingDomain(A)))
  and Dimension(A) = Length(Zero(A)) ^ 2;

# rec(field, products), where products[i][j] holds the coefficients of b_i b_j. The field is finite
# or abelian, and GAP's standard one.
Algebras@.MultiplicationTable := function(basis)
  local products, copy;
  products := List(basis.elements, x -> List(basis.elements, y -> basis.coefficients(x * y)));
  if ForAny(products, row -> fail in row) then
    Algebras@.RefuseAlgebra("it is not associative");
  fi;
  copy := Pari@.StandardCopy(basis.field);
  if copy = fail then
    Algebras@.RefuseAlgebra("its centre is not abelian over Q");
  fi;
  products := List(products, row -> ImmutableMatrix(copy.field, List(row, v -> List(v, copy.map))));
  return rec(field := copy.field, products := products);
end;

# The pair [a, b] if the basis is 1, i, j, ij with i^2 = a and j^2 = b, or fail. This case needs no
# division, which is slow in a field of large conductor.
Algebras@.StandardSymbol := function(products)
  local a, b;
  if Length(products) <> 4 then
    return fail;
  fi;
  a := products[2][2][1];
  b := products[3][3][1];
  if IsCyc(a) and a <> 0 and b <> 0 and products = [IdentityMat(4),
      [[0, 1, 0, 0], [a, 0, 0, 0], [0, 0, 0, 1], [0, 0, a, 0]],
      [[0, 0, 1, 0], [0, 0, 0, -1], [b, 0, 0, 0], [0, -b, 0, 0]],
      [[0, 0, 0, 1], [0, 0, -a, 0], [0, b, 0, 0], [-a * b, 0, 0, 0]]] then
    return [a, b];
  fi;
  return fail;
end;

# The matrix of y -> xy.
Algebras@.LeftAction := function(table, x)
  x := Algebras@.Sparse(x);
  if x[1] = [] then
    return 0 * table.products[1];
  fi;
  return x[2] * table.products{x[1]};
end;

Algebras@.Times := {table, x, y} -> y * Algebras@.LeftAction(table, x);

# Light's test. The x with (xy)z = x(yz) for all y and z form a subalgebra, so generators suffice.
Algebras@.IsAssociativeTable := function(table)
  local units, isNew, words, generators, i, left;
  units := IdentityMat(Length(table.products), table.field);
  isNew := Common@.IndependenceTest(table.field);
  words := [];
  generators := [];
  for i in [1 .. Length(units)] do
    if isNew(units[i]) then
      left := table.products[i];
      if ForAny([1 .. Length(left)],
                j -> table.products[j] * left <> Algebras@.LeftAction(table, left[j])) then
        return false;
      fi;
      Add(generators, left);
      Add(words, units[i]);
      Append(words, Common@.Spin(Concatenation(List(words, x -> x * left), List(generators, y -> y[i])),
                                 x -> List(generators, y -> x * y), isNew));
    fi;
  od;
  return true;
end;

# Adds the parts `one` and `center`, a basis, to the table of an associative algebra with no radical.
# In characteristic 0, the radical is that of the trace form.
Algebras@.ExamineSemisimple := function(table)
  local products, identity, traces;
  products := table.products;
  identity := IdentityMat(Length(products), table.field);
  table.one := SolutionMat(List(products, Concatenation), Concatenation(identity));
  if table.one = fail or List(products, left -> table.one * left) <> identity then
    Algebras@.RefuseNonSimple("it has no identity");
  fi;
  traces := List(products, TraceMat);
  if RankMat(List(products, left -> left * traces)) < Length(products) and (Characteristic(table.field) = 0
      or Dimension(RadicalOfAlgebra(Algebra(table.field, products, "basis"))) > 0) then
    Algebras@.RefuseNonSimple("its radical is not zero");
  fi;
  table.center := NullspaceMat(List([1 .. Length(products)],
                                    i -> Concatenation(products[i] - List(products, left -> left[i]))));
end;

# Pairs of anticommuting units, by their squares, for an algebra of dimension 4 over its centre. The
# square of a commutator is central. Members of the basis come first, since their squares may be rational.
Algebras@.Symbols := function(table, asNumber)
  local source, random, commutator, square, symbols, try, i, wanted;
  source := RandomSource(IsMersenneTwister, 1);
  random := {} -> List(table.one, x -> Random(source, -2, 2));
  commutator := {x, y} -> Algebras@.Times(table, x, y) - Algebras@.Times(table, y, x);
  square := x -> Algebras@.Times(table, x, x);
  symbols := [];
  try := function(i)
    local symbol;
    symbol := [asNumber(square(i)), asNumber(square(commutator(i, random())))];
    if not (fail in symbol or 0 in symbol) then
      Add(symbols, symbol);
    fi;
  end;
  for i in IdentityMat(Length(table.one)){[1 .. 4]} do
    try(i);
  od;
  wanted := Length(symbols) + 6;
  while Length(symbols) < wanted do
    try(commutator(random(), random()));
  od;
  return symbols;
end;

# Whether the row vectors on which an algebra of matrices acts show that it is split. Their dimension
# over the centre is a multiple of the degree times the index.
Algebras@.HasSplitModule := function(basis, table, degree)
  local field, entries, dimension;
  if not IsCyclotomicCollColl(basis.elements[1]) then
    return false;
  fi;
  field := Common@.FieldData(table.field, "the field");
  entries := Common@.FieldOfNumbers(Flat(basis.elements));
  dimension := TraceMat(Algebras@.Element(basis, table.one))
               * Kernel@.Compositum(field, entries)[1] / field[1];
  return Gcd(degree, dimension / Length(table.center) / degree) = 1;
end;

Algebras@.QuaternionStructure := function(F, table, center, symbols)
  return rec(degree := 2, center := center, symbols := symbols, scalars := F,
             over := Common@.FieldData(table.field, "the field"),
             named := Common@.FieldData(Common@.BaseField(F), "the field"));
end;

Algebras@.StructureByBasis := function(A)
  local basis, table, symbol, degree, center, structure;
  basis := Algebras@.Basis(A);
  table := Algebras@.MultiplicationTable(basis);
  symbol := Algebras@.StandardSymbol(table.products);
  if symbol <> fail then
    return Algebras@.QuaternionStructure(basis.field, table, Common@.FieldData(table.field, "the field"),
                                         [symbol]);
  elif not (IsOrdinaryMatrix(Zero(A)) and IsCyclotomicCollColl(Zero(A))
            or Algebras@.IsAssociativeTable(table)) then
    Algebras@.RefuseAlgebra("it is not associative");
  fi;
  Algebras@.ExamineSemisimple(table);
  center := Algebras@.CenterOfTable(basis, table);
  degree := RootInt(Length(basis.elements) / Length(table.center));
  if degree = 1 or IsFinite(table.field) or Algebras@.HasSplitModule(basis, table, degree) then
    return Algebras@.SplitStructure(degree, center.field);
  elif degree > 2 then
    Algebras@.RefuseAlgebra("it has dimension ", degree ^ 2, " over its centre");
  fi;
  center := Algebras@.EmbeddedCenter(center);
  structure := Algebras@.QuaternionStructure(basis.field, table, center.field,
                                             Algebras@.Symbols(table, center.asNumber));
  if center.isNamed then
    structure.over := center.field;
    structure.named := center.field;
  fi;
  return structure;
end;

InstallMethod(OverCentralScalars@, [IsDomain], IdFunc);

Algebras@.Structure := function(A)
  local structure;
  A := OverCentralScalars@(A);
  if IsField(A) and (IsCyclotomicCollection(A) or IsFFECollection(A) or IsAlgebraicElementCollection(A)) then
    return Algebras@.StructureOfField(A);
  elif not IsAlgebra(A) or IsIdenticalObj(A, LeftActingDomain(A)) then
    Algebras@.RefuseAlgebra("it is not an algebra over a field");
  elif IsFreeMagmaRing(A) and not IsTrivial(UnderlyingMagma(A)) then
    Algebras@.RefuseNonSimple("it has the augmentation ideal");
  elif IsSubalgebraFpAlgebra(A) or IsRationalFunctionCollection(A)
      or ForAny(GeneratorsOfAlgebra(A), x -> IsMatrix(x) and ForAny(Flat(x), IsRationalFunction))
      or fail in Algebras@.Entries(Zero(A)) and not IsFiniteDimensional(A) then
    Algebras@.RefuseAlgebra("GAP knows no finite basis of it");
  fi;
  structure := Algebras@.Structure(LeftActingDomain(A));
  if ForAll(GeneratorsOfAlgebra(A), IsZero) then
    Algebras@.RefuseNonSimple("it is zero");
  elif Algebras@.IsFullMatrixAlgebra(A) then
    structure.degree := structure.degree * Length(Zero(A));
    return structure;
  elif structure.degree > 1 then
    Algebras@.RefuseAlgebra("it is not an algebra over a field");
  fi;
  return Algebras@.StructureByBasis(A);
end;
