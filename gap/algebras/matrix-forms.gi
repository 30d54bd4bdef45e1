# The simple components of an algebra, each as the r x r matrices over a division algebra D with centre K. Such a
# "matrix form" is a record with these parts.
#   size       r
#   scalars    the field F of the algebra
#   unit       takes i and j to the matrix unit
# The flag "center" adds four more.
#   center     K, which contains F
#   constants  for each two members of a basis of D over K, from 1 on, the coefficients of their product
#   vector     takes an element to the coefficients over K of the entries of its matrix, row by row
#   element    does the reverse, into the component
# The flag "module" adds a function of that name, which takes an element to its matrix over F on the simple module.
# The flag "invariants" adds a `part`, as in parts.gi.

# rec(field, root): the centre of a kernel's part as an extension of F, and its generator there. GAP's arithmetic pays
# for a large conductor, so the kernel then gives no cyclotomic field.
Algebras@.CenterOverScalars := function(form, part)
  local F, lifted, relative, K, root;
  F := form.scalars;
  if part.field <> fail and IsCyclotomicCollection(F) then
    root := Algebras@.NamedGenerator(F, List(Common@.MatrixOfData(part.elements), form.element));
    if root = fail then
      root := Algebras@.FittingGenerator(part, Common@.AbsoluteGenerator(F));
    fi;
    return rec(field := Common@.Field(part.field), root := root);
  fi;
  lifted := list -> List(list, x -> Common@.Lifted(F, x));
  relative := Common@.GcdOfCoefficients(lifted(part.polynomial),
                                        lifted(Common@.MatrixOfData(part.scalar)[1]) - [Common@.AbsoluteGenerator(F)]);
  if Length(relative) = 2 then
    return rec(field := F, root := -relative[1]);
  elif IsFFECollection(F) and Common@.HasStandardField(Characteristic(F), Length(part.polynomial) - 1) then
    K := GF(Characteristic(F), Length(part.polynomial) - 1);
    root := Kernel@.RootInField(PowerBasis@(K).data, List(relative, PowerBasis@(K).polynomial));
    return rec(field := K, root := Common@.FieldElements(K, [root])[1]);
  fi;
  K := Common@.WithRoot(F, relative);
  return rec(field := K, root := RootOfDefiningPolynomial(K));
end;

# A field with the first powers of its generator over the prime field, as Common@.RationalBasis gives it.
Algebras@.BasisOfPowers := function(K, root, count)
  local basis, powers, back;
  basis := Common@.RationalBasis(K);
  powers := List([0 .. count - 1], i -> root ^ i);
  back := Inverse(List(powers, basis.coefficients) * One(Common@.PrimeField(K)));
  if Characteristic(K) > 0 then
    back := List(back, IntVecFFE);
  fi;
  return rec(field := basis.field, vectors := powers, coefficients := x -> basis.coefficients(x) * back);
end;

# `coordinates` takes an element to its coefficients at the basis in the kernel's form of the part.
Algebras@.MatrixFormOfPart := function(form, part, coordinates, wanted)
  local r, basis, result, center, powers, F, overF, module;
  r := part.form.size;
  basis := part.form.basis;
  result := rec(size := r, scalars := form.scalars, unit := {i, j} ->
    form.element(basis.numerators[((i - 1) * r + j - 1) * Length(basis.numerators) / r ^ 2 + 1] / basis.denominator));
  if "invariants" in wanted then
    result.part := Algebras@.Part(form, part);
  fi;
  if "center" in wanted then
    center := Algebras@.CenterOverScalars(form, part);
    powers := Algebras@.BasisOfPowers(center.field, center.root, Length(part.polynomial) - 1);
    result.center := center.field;
    result.constants := List(Common@.MatrixOfData(part.form.constants), row -> Common@.OverField(powers, row));
    result.vector := x -> Common@.OverField(powers, coordinates(x));
    result.element := v -> form.element(Common@.RationalRow(powers, v) * basis.numerators / basis.denominator);
  fi;
  module := part.form.module;
  if module <> fail then
    F := form.scalars;
    overF := Algebras@.BasisOfPowers(F, Common@.AbsoluteGenerator(F), DegreeOverPrimeField(F));
    result.module := function(x)
      x := Common@.OverField(overF, coordinates(x) * module.numerators / module.denominator);
      return Common@.InRows(x, RootInt(Length(x)));
    end;
  fi;
  return result;
end;

Algebras@.MatrixFormOfField := K ->
  rec(size := 1, scalars := K, center := K, constants := [[One(K)]], vector := x -> [x], element := First,
      module := x -> [[x]], unit := {i, j} -> One(K));

# For the t x t matrices over a ring, from a form of that ring.
Algebras@.MatrixFormOfMatrices := function(t, inner)
  local r, result;
  r := inner.size;
  result := ShallowCopy(inner);
  result.size := t * r;
  result.unit := function(i, j)
    local entry, matrix;
    entry := inner.unit((i - 1) mod r + 1, (j - 1) mod r + 1);
    matrix := List([1 .. t], k -> ListWithIdenticalEntries(t, Zero(entry)));
    matrix[QuoInt(i - 1, r) + 1][QuoInt(j - 1, r) + 1] := entry;
    return matrix;
  end;
  result.vector := x ->
    Concatenation(Common@.BlockMatrix(x, c -> Common@.InRows(inner.vector(c), r * Length(inner.constants[1]))));
  result.element := function(vector)
    local length;
    length := Length(vector) / (t ^ 2 * r);
    return List(Common@.InRows(Common@.InRows(vector, t * length), r), rows ->
      List(Common@.InRows([1 .. t * length], length),
           columns -> inner.element(Concatenation(rows{[1 .. r]}{columns}))));
  end;
  result.module := x -> Common@.BlockMatrix(x, inner.module);
  return result;
end;

# In no order, with the wanted flags.
Algebras@.MatrixForms := function(A, wanted)
  local form, answer, dual, last;
  if Algebras@.IsFieldOfNumbers(A) then
    Algebras@.StructureOfField(A);
    return [Algebras@.MatrixFormOfField(A)];
  elif Algebras@.IsMatrixRing(A) then
    return List(Algebras@.MatrixForms(LeftActingDomain(A), wanted),
                inner -> Algebras@.MatrixFormOfMatrices(Length(Algebras@.Zero(A)), inner));
  fi;
  Algebras@.CheckAlgebra(A);
  if ForAll(Algebras@.Generators(A), IsZero) then
    return [];
  fi;
  form := Algebras@.RationalForm(A);
  answer := Algebras@.Decomposed(A, form, Concatenation(["elements", "matrixForm"], wanted));
  dual := answer.dual;
  last := 0;
  return List(answer.parts, function(part)
    local columns, inverse;
    columns := last + [1 .. Length(part.form.basis.numerators)];
    last := Last(columns);
    inverse := List(dual.inverse.numerators, row -> row{columns});
    return Algebras@.MatrixFormOfPart(form, part, x -> form.row(x){dual.pivots} * inverse / dual.inverse.denominator,
                                      wanted);
  end);
end;

# The algebra D of a form, unless it is the centre.
Algebras@.DivisionAlgebraOfForm := function(form)
  local K, products, a, b;
  K := form.center;
  products := Common@.InRows(form.constants, Length(form.constants[1]));
  if Length(products) > 4 then
    return Algebras@.MarkedIfDivisionRing(Algebras@.AlgebraWithProducts(K, products), true);
  fi;
  a := products[2][2][1];
  b := products[3][3][1];
  Common@.Ensure(products = Algebras@.QuaternionProducts(a, b), "orthogonal pure quaternions anticommute");
  if IsCyclotomicCollection(K) then
    return Algebras@.MarkedIfDivisionRing(QuaternionAlgebra(K, a, b), true);
  fi;
  return Algebras@.MarkedIfDivisionRing(Algebras@.QuaternionAlgebra(K, a, b), true);
end;

# rec(range, image, preimage): the matrices over D, and the functions of a form on those.
Algebras@.OntoMatrices := function(form)
  local s, D, entries, coefficients;
  s := Length(form.constants[1]);
  D := form.center;
  entries := IdFunc;
  coefficients := IdFunc;
  if s > 1 then
    D := Algebras@.DivisionAlgebraOfForm(form);
    entries := vector -> List(Common@.InRows(vector, s), entry -> ObjByExtRep(FamilyObj(Zero(D)), entry));
    coefficients := list -> Concatenation(List(list, ExtRepOfObj)) * One(form.center);
  fi;
  return rec(range := FullMatrixAlgebra(D, form.size),
             image := x -> Common@.InRows(entries(form.vector(x)), form.size),
             preimage := matrix -> form.element(coefficients(Concatenation(matrix))));
end;
