# A user's algebra as the kernel reads it: by matrices over the prime field that generate it, or by its
# multiplication table. This "form" is a record with these parts.
#   scalars    a field that is central in the algebra
#   decompose  takes a question to the kernel's answer
#   element    takes a row of that answer to an element of the algebra
#   row        does the reverse

# From the functions that do so for vectors over the field of a basis.
Algebras@.Form := {F, basis, vectors, decompose} ->
  rec(scalars := F, decompose := decompose, element := row -> vectors.element(Common@.OverField(basis, row)),
      row := x -> Common@.RationalRow(basis, vectors.vector(x)));

# The matrix by which the generator of the field F acts on vectors of the given length over a larger field.
Algebras@.ScalarMatrix := {F, basis, length} -> Common@.MatrixData(KroneckerProduct(IdentityMat(length),
  basis.multiplication(Common@.Lifted(basis.field, Common@.AbsoluteGenerator(F)))));

# The vector of an element consists of the given rows of its matrix.
Algebras@.FormOfMatrices := function(F, matrices, rows, vectors)
  local basis, size, generators, scalar;
  basis := Common@.RationalBasis(Algebras@.FieldWithEntries(F, Union(Concatenation(matrices))));
  size := Length(matrices[1]);
  if Length(matrices) * (size * Length(basis.vectors)) ^ 2 > Common@.limits.entries then
    Algebras@.RefuseAlgebra("its generators over Q are past the limit of ", Common@.limits.entries, " entries");
  fi;
  generators := List(matrices, matrix -> Common@.MatrixData(Common@.OverRationals(basis, matrix)));
  scalar := Algebras@.ScalarMatrix(F, basis, size);
  rows := Common@.MatrixData(KroneckerProduct(IdentityMat(size){rows}, [basis.coefficients(One(basis.field))]));
  return Algebras@.Form(F, basis, vectors, question -> Kernel@.DecomposeMatrices(generators, scalar, rows, question));
end;

# For a basis of the u_i c, with c in the basis of a field. right(i) is the rational matrix of x -> x u_i.
Algebras@.FormOfTable := function(F, basis, count, right, vectors)
  local table, field, scalar;
  Algebras@.CheckExaminedDimension(count * Length(basis.vectors));
  table := Common@.ListWithProgress("rows of a multiplication table", [1 .. count],
                                    i -> Common@.MatrixData(right(i)));
  field := List(basis.vectors, c -> Common@.MatrixData(basis.multiplication(c)));
  scalar := Algebras@.ScalarMatrix(F, basis, count);
  return Algebras@.Form(F, basis, vectors, question ->
                        Kernel@.DecomposeTable(rec(right := table, field := field), scalar, question));
end;

# Over a finite field the kernel takes the table a part at a time, and keeps little of it.
Algebras@.FormOfBasis := function(basis)
  local overQ, count, right, left, vectors;
  overQ := Common@.RationalBasis(basis.field);
  count := Length(basis.elements);
  right := j -> Common@.OverRationals(overQ, Algebras@.Right(basis, j));
  vectors := rec(element := vector -> Algebras@.Element(basis, vector), vector := basis.coefficients);
  if Characteristic(basis.field) = 0 then
    return Algebras@.FormOfTable(basis.field, overQ, count, right, vectors);
  fi;
  left := i -> Common@.OverRationals(overQ, List([1 .. count], j -> basis.product(i, j)));
  if IsBound(basis.residues) then
    left := i -> List([1 .. count], j -> basis.residues(i, j));
  fi;
  return Algebras@.Form(basis.field, overQ, vectors, question -> Kernel@.DecomposeTable(
    rec(right := j -> rec(numerators := right(j), denominator := 1), count := count,
        left := i -> rec(numerators := left(i), denominator := 1)),
    Algebras@.ScalarMatrix(basis.field, overQ, count), question));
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
    rec(element := vector -> Algebras@.CrossedElement(FamilyObj(Zero(RG)), G, vector),
        vector := x -> Algebras@.CoefficientsAt(G, x)));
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
    rec(element := vector -> ElementOfMagmaRing(FamilyObj(Algebras@.Zero(A)), zero, vector, G),
        vector := x -> Algebras@.CoefficientsAt(G, x)));
end;

Algebras@.RationalForm := function(A)
  local F, size, form;
  if Characteristic(LeftActingDomain(A)) > 0 then
    A := OverCentralScalars@(A);
  fi;
  F := LeftActingDomain(A);
  if SchurIndices.IsCrossedProduct(A) and IsField(F) then
    return Algebras@.FormOfCrossedProduct(A);
  elif Algebras@.IsNumber(Algebras@.Zero(A)) then
    return Algebras@.FormOfMatrices(F, List(Algebras@.Generators(A), x -> [[x]]), [1],
                                    rec(element := First, vector := x -> [x]));
  elif Algebras@.IsMatrixOfNumbers(Algebras@.Zero(A)) then
    size := Length(Algebras@.Zero(A));
    return Algebras@.FormOfMatrices(F, Algebras@.Generators(A), [1 .. size],
                                    rec(element := vector -> Common@.InRows(vector, size), vector := Concatenation));
  elif IsElementOfFreeMagmaRing(Algebras@.Zero(A)) then
    form := Algebras@.FormInGroupRing(A);
    if form <> fail then
      return form;
    fi;
  fi;
  return Algebras@.FormOfBasis(Algebras@.Basis(A));
end;
