# A user's algebra over a number field, as the kernel reads it: by rational matrices that generate it, or by
# its multiplication table over Q. This "form" is a record with these parts.
#   scalars    a field that is central in the algebra
#   decompose  takes a question to the kernel's answer
#   element    takes a row of that answer to an element of the algebra

# The matrix by which the generator of the field F acts on vectors of the given length over a larger field.
Algebras@.ScalarMatrix := {F, basis, length} -> Common@.MatrixData(KroneckerProduct(IdentityMat(length),
  basis.multiplication(Common@.Lifted(basis.field, Common@.AbsoluteGenerator(F)))));

# An element is read back from the given rows of its matrix, which `element` gets as one vector.
Algebras@.FormOfMatrices := function(F, matrices, rows, element)
  local basis, size, generators, scalar, vectors;
  basis := Common@.RationalBasis(Algebras@.FieldWithEntries(F, Union(Concatenation(matrices))));
  size := Length(matrices[1]);
  if Length(matrices) * (size * Length(basis.vectors)) ^ 2 > Common@.limits.entries then
    Algebras@.RefuseAlgebra("its generators over Q are past the limit of ", Common@.limits.entries, " entries");
  fi;
  generators := List(matrices, matrix -> Common@.MatrixData(Common@.OverRationals(basis, matrix)));
  scalar := Algebras@.ScalarMatrix(F, basis, size);
  vectors := Common@.MatrixData(KroneckerProduct(IdentityMat(size){rows}, [basis.coefficients(One(basis.field))]));
  return rec(scalars := F, element := row -> element(Common@.OverField(basis, row)),
             decompose := question -> Kernel@.DecomposeMatrices(generators, scalar, vectors, question));
end;

# For a basis of the u_i c, with c in the basis of a field. right(i) is the rational matrix of x -> x u_i.
Algebras@.FormOfTable := function(F, basis, count, right, element)
  local table, field, scalar;
  Algebras@.CheckExaminedDimension(count * Length(basis.vectors));
  table := Common@.ListWithProgress("rows of a multiplication table", [1 .. count],
                                    i -> Common@.MatrixData(right(i)));
  field := List(basis.vectors, c -> Common@.MatrixData(basis.multiplication(c)));
  scalar := Algebras@.ScalarMatrix(F, basis, count);
  return rec(scalars := F, element := row -> element(Common@.OverField(basis, row)),
             decompose := question -> Kernel@.DecomposeTable(table, field, scalar, question));
end;

Algebras@.FormOfBasis := function(basis)
  local overQ;
  overQ := Common@.RationalBasis(basis.field);
  return Algebras@.FormOfTable(basis.field, overQ, Length(basis.elements),
    i -> Common@.OverRationals(overQ, basis.right(i)), vector -> Algebras@.Element(basis, vector));
end;

# Here (u_g c) u_h = u_gh t(g, h) c^h, and the coefficients c need not be central.
Algebras@.FormOfCrossedProduct := function(RG)
  local basis, G, right;
  basis := Common@.RationalBasis(LeftActingDomain(RG));
  Algebras@.CheckExaminedDimension(Size(UnderlyingMagma(RG)) * Length(basis.vectors));
  G := AsSSortedList(UnderlyingMagma(RG));
  right := function(j)
    local action, twists, i;
    action := List(List(basis.vectors, Algebras@.ActionOf(RG, G[j])), basis.coefficients);
    twists := List(G, g -> ListWithIdenticalEntries(Length(G), Zero(basis.field)));
    for i in [1 .. Length(G)] do
      twists[i][PositionSorted(G, G[i] * G[j])] := Algebras@.Twist(RG, G[i], G[j]);
    od;
    return Common@.BlockMatrix(twists, c -> action * basis.multiplication(c));
  end;
  return Algebras@.FormOfTable(Algebras@.FixedScalars(RG).field, basis, Length(G), right,
                               vector -> Algebras@.CrossedElement(FamilyObj(Zero(RG)), G, vector));
end;

# An algebra within a group ring acts on that of the group which its terms generate. It is fail for a large one.
Algebras@.FormInGroupRing := function(A)
  local terms, G, zero, matrices;
  terms := List(Algebras@.Generators(A), Algebras@.Terms);
  zero := ZeroCoefficient(Algebras@.Zero(A));
  G := Union(List(terms, x -> x.support));
  if not (IsGeneratorsOfMagmaWithInverses(G) and Algebras@.IsNumber(zero)) then
    return fail;
  fi;
  G := Group(G);
  if Length(terms) * Size(G) ^ 2 > Common@.limits.entries then
    return fail;
  fi;
  G := AsSSortedList(G);
  matrices := List(terms, x -> List(G, function(g)
    local row;
    row := ListWithIdenticalEntries(Length(G), zero);
    row{List(x.support, h -> PositionSorted(G, g * h))} := x.coefficients;
    return row;
  end));
  return Algebras@.FormOfMatrices(LeftActingDomain(A), matrices, [PositionSorted(G, One(G[1]))],
                                  vector -> ElementOfMagmaRing(FamilyObj(Algebras@.Zero(A)), zero, vector, G));
end;

Algebras@.RationalForm := function(A)
  local F, size, form;
  F := LeftActingDomain(A);
  if SchurIndices.IsCrossedProduct(A) and IsField(F) then
    return Algebras@.FormOfCrossedProduct(A);
  elif Algebras@.IsNumber(Algebras@.Zero(A)) then
    return Algebras@.FormOfMatrices(F, List(Algebras@.Generators(A), x -> [[x]]), [1], vector -> vector[1]);
  elif Algebras@.IsMatrixOfNumbers(Algebras@.Zero(A)) then
    size := Length(Algebras@.Zero(A));
    return Algebras@.FormOfMatrices(F, Algebras@.Generators(A), [1 .. size],
                                    vector -> List([0 .. size - 1], i -> vector{i * size + [1 .. size]}));
  elif IsElementOfFreeMagmaRing(Algebras@.Zero(A)) then
    form := Algebras@.FormInGroupRing(A);
    if form <> fail then
      return form;
    fi;
  fi;
  return Algebras@.FormOfBasis(Algebras@.Basis(A));
end;
