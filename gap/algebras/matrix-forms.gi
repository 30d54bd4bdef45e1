# The simple components of an algebra, each as the r x r matrices over a division algebra D with centre K. Such a
# "matrix form" is a record with these parts.
#   size       r
#   center     K, which holds the scalars F of the algebra
#   constants  for each two members of a basis of D over K, from 1 on, the coefficients of their product
#   vector     takes an element to the coefficients over K of the entries of its matrix, row by row
#   element    does the reverse, into the component
#   module     if it was asked for: takes an element to its matrix over F on the simple module
#   part       if it was asked for: as in parts.gi

# rec(field, root): the centre of a kernel's part as an extension of F, and its generator there.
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
  K := AlgebraicExtensionNC(F, UnivariatePolynomial(F, relative));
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
Algebras@.MatrixFormOfPart := function(form, part, coordinates)
  local center, powers, basis, result, F, overF, module;
  center := Algebras@.CenterOverScalars(form, part);
  powers := Algebras@.BasisOfPowers(center.field, center.root, Length(part.polynomial) - 1);
  basis := part.form.basis;
  result := rec(size := part.form.size, center := center.field,
    constants := List(Common@.MatrixOfData(part.form.constants), row -> Common@.OverField(powers, row)),
    vector := x -> Common@.OverField(powers, coordinates(x)),
    element := vector -> form.element(Common@.RationalRow(powers, vector) * basis.numerators / basis.denominator));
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
  rec(size := 1, center := K, constants := [[One(K)]], vector := x -> [x], element := First, module := x -> [[x]]);

# For the t x t matrices over a ring, from a form of that ring.
Algebras@.MatrixFormOfMatrices := function(t, inner)
  local length, result;
  length := inner.size * Length(inner.constants[1]);
  result := ShallowCopy(inner);
  result.size := t * inner.size;
  result.vector := x -> Concatenation(Common@.BlockMatrix(x, c -> Common@.InRows(inner.vector(c), length)));
  result.element := vector -> List(Common@.InRows(Common@.InRows(vector, t * length), inner.size), rows ->
    List(Common@.InRows([1 .. t * length], length), columns -> inner.element(Concatenation(List(rows, row -> row{columns})))));
  result.module := x -> Common@.BlockMatrix(x, inner.module);
  return result;
end;

# In no order. The wanted flags may be "invariants", which gives each its `part`, and "module".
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
    local columns, inverse, result;
    columns := last + [1 .. Length(part.form.basis.numerators)];
    last := Last(columns);
    inverse := List(dual.inverse.numerators, row -> row{columns});
    result := Algebras@.MatrixFormOfPart(form, part, x -> form.row(x){dual.pivots} * inverse / dual.inverse.denominator);
    if "invariants" in wanted then
      result.part := Algebras@.Part(form, part);
    fi;
    return result;
  end);
end;

Algebras@.MatrixUnit := function(form, i, j)
  local s, vector;
  s := Length(form.constants[1]);
  vector := ListWithIdenticalEntries(form.size ^ 2 * s, Zero(form.center));
  vector[((i - 1) * form.size + j - 1) * s + 1] := One(form.center);
  return form.element(vector);
end;

# The algebra D of a form, unless it is the centre.
Algebras@.DivisionAlgebraOfForm := function(form)
  local K, products, a, b;
  K := form.center;
  products := Common@.InRows(form.constants, Length(form.constants[1]));
  if Length(products) > 4 then
    return Algebras@.MarkedIfDivisionRing(AlgebraWithOneByStructureConstants(K,
      Concatenation(List(products, row -> List(row, Algebras@.Sparse)), [0, Zero(K)]), products[1][1]), true);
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
  local s, D, entries, coefficients, range;
  s := Length(form.constants[1]);
  D := form.center;
  entries := IdFunc;
  coefficients := IdFunc;
  if s > 1 then
    D := Algebras@.DivisionAlgebraOfForm(form);
    entries := vector -> List(Common@.InRows(vector, s), entry -> ObjByExtRep(FamilyObj(Zero(D)), entry));
    coefficients := list -> Concatenation(List(list, ExtRepOfObj)) * One(form.center);
  fi;
  range := FullMatrixAlgebra(D, form.size);
  return rec(range := range, image := x -> Common@.InRows(entries(form.vector(x)), form.size),
             preimage := function(matrix)
    if not matrix in range then
      return fail;
    fi;
    return form.element(coefficients(Concatenation(matrix)));
  end);
end;
