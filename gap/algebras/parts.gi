# The simple components of a user's algebra. Each "part" is a record with these components.
#   degree      the square root of its dimension over the centre
#   center      field data; the size of a finite field; or rec(polynomial), for any other number field
#   invariants  as HasseInvariants has them
#   one         its identity, if elements were asked for
#   scalar      for rec(polynomial): the generator of the scalars, as a polynomial in the root
# If it is not split, more components say how far the algebra fixes the copy of its centre.
#   scalars  the field that it was built over
#   over     for field data: the subfield that is pinned down once that field has its copy among the cyclotomics
#   named    for field data: the subfield whose elements the algebra itself gives as cyclotomics

Algebras@.RefuseRadical := function(dimension)
  ErrorNoReturn("the algebra is not semisimple: its radical has dimension ", dimension,
                ". The quotient is A / RadicalOfAlgebra(A)");
end;

Algebras@.KnownPrimes := function(A)
  local primes;
  primes := ValueOption("knownPrimes");
  if primes = fail then
    primes := [];
  elif not (IsDenseList(primes) and ForAll(primes, Common@.IsPrime)) then
    ErrorNoReturn("the option knownPrimes must be a list of primes");
  fi;
  if HasKnownPrimes@(A) then
    return Union(primes, KnownPrimes@(A));
  fi;
  return ShallowCopy(primes);
end;

# The kernel's answer to a question with the wanted flags. GAP factors a number that is too hard for the kernel, if
# it is short.
Algebras@.Answer := function(A, form, wanted)
  local question, flag, answer;
  question := rec(characteristic := Characteristic(form.scalars), primes := Algebras@.KnownPrimes(A),
                  effort := Common@.NormEffort());
  for flag in ["invariants", "elements", "maximalOrder", "matrixForm", "module"] do
    question.(flag) := flag in wanted;
  od;
  answer := form.decompose(question);
  while IsBound(answer.unfactored) and answer.unfactored <= 10 ^ Common@.limits.factoredDigits do
    Common@.Announce("factoring ", answer.unfactored);
    Append(question.primes, Common@.PrimesOfIntegers([answer.unfactored]));
    answer := form.decompose(question);
  od;
  return answer;
end;

# The same, with an error for what stands in the way.
Algebras@.Decomposed := function(A, form, wanted)
  local answer;
  answer := Algebras@.Answer(A, form, wanted);
  if IsBound(answer.unfactored) then
    ErrorNoReturn("the primes of ", String(answer.unfactored), " may ramify in the algebra, and it could not ",
                  "be factored. Give them with the option knownPrimes");
  elif IsBound(answer.radical) then
    Algebras@.RefuseRadical(answer.radical / Length(Common@.RationalBasis(form.scalars).vectors));
  fi;
  return answer;
end;

Algebras@.ValueOfData := {polynomial, root} -> ValuePol(Common@.MatrixOfData(polynomial)[1], root);

# The invariants in the kernel's order of the primes, which is the one for a centre that is not abelian.
Algebras@.InvariantsOfPart := part -> Common@.SumOfInvariants([
  List(part.finite, pair -> [pair[1], List(pair[2], prime -> prime.invariant)]),
  Filtered([[infinity, List(part.real, isRamified -> Number([isRamified], IdFunc) / 2)]], pair -> pair[2] <> [])]);

# The same by the labels of the primes, where the generator of the centre is the cyclotomic theta. A prime has
# one idempotent modulo p, and a real place is known by the signs of theta less the separators.
Algebras@.LabelledInvariants := function(part, theta)
  return List(Algebras@.InvariantsOfPart(part), function(pair)
    local p, standard, idempotents, signs;
    p := pair[1];
    if Length(Set(pair[2])) = 1 then
      return pair;
    elif p = infinity then
      signs := Sum(part.separators, t -> Kernel@.QuaternionInvariants(part.field, -1,
        Common@.ScalarData(Common@.MatrixOfData(t)[1][1] - theta), [infinity])[1]);
      return [p, pair[2]{2 * signs + 1}];
    fi;
    standard := CycList(Kernel@.SeparatingElement(part.field, Common@.Place(part.field, p)));
    idempotents := List(First(part.finite, above -> above[1] = p)[2],
                        prime -> Algebras@.ValueOfData(prime.idempotent, theta));
    return [p, List(Kernel@.PrimeLabels(part.field, p),
                    t -> pair[2][PositionProperty(idempotents,
                                                  e -> IsIntegralCyclotomic((e - GaloisCyc(standard, t)) / p))])];
  end);
end;

# The cyclotomic c with x = c one, or fail.
Algebras@.AsScalar := function(x, one)
  local entries, c;
  entries := List([x, one], Algebras@.Entries);
  if not ForAll(entries[1], IsCyc) then
    return fail;
  fi;
  c := Common@.DivisionBy(entries[2][PositionNonZero(entries[2])])(entries[1][PositionNonZero(entries[2])]);
  if entries[1] <> c * entries[2] then
    return fail;
  fi;
  return c;
end;

# The generator of the abelian centre of a kernel's part, as the cyclotomic that the algebra says it is; or fail.
Algebras@.NamedGenerator := function(F, elements)
  if elements = [] or not IsCyclotomicCollection(F) then
    return fail;
  fi;
  return Algebras@.AsScalar(elements[2], elements[1]);
end;

# A conjugate of that generator for which the generator of the scalars is the given cyclotomic.
Algebras@.FittingGenerator := function(part, scalar)
  local n, theta, own;
  n := part.field[2];
  theta := CycList(part.multiple) / n;
  own := Algebras@.ValueOfData(part.scalar, theta);
  return GaloisCyc(theta, First([1 .. n], t -> Gcd(t, n) = 1 and GaloisCyc(own, t) = scalar));
end;

# Adds the invariants of a kernel's part with an abelian centre. Unless the algebra names the generator, the scalars
# get their standard copy.
Algebras@.AddLabelledInvariants := function(result, part, elements)
  local F, copy, theta;
  F := result.scalars;
  theta := Algebras@.NamedGenerator(F, elements);
  if theta <> fail then
    result.over := part.field;
    result.named := part.field;
  else
    copy := Pari@.StandardCopy(F);
    result.over := Common@.FieldData(copy.field, "the field");
    result.named := Common@.FieldData(Common@.BaseField(F), "the field");
    theta := Algebras@.FittingGenerator(part, copy.map(Common@.AbsoluteGenerator(F)));
  fi;
  result.invariants := Algebras@.LabelledInvariants(part, theta);
end;

Algebras@.Part := function(form, part)
  local result, elements;
  result := rec(degree := part.degree, center := part.field, invariants := []);
  if Characteristic(form.scalars) > 0 then
    result.center := Characteristic(form.scalars) ^ (Length(part.polynomial) - 1);
  elif part.field = fail then
    result.center := rec(polynomial := part.polynomial);
    result.scalar := Common@.MatrixOfData(part.scalar)[1];
  fi;
  elements := [];
  if part.elements <> fail then
    elements := List(Common@.MatrixOfData(part.elements), form.element);
    result.one := elements[1];
  fi;
  if part.finite <> [] or true in part.real then
    result.scalars := form.scalars;
    if part.field = fail then
      result.invariants := Algebras@.InvariantsOfPart(part);
    else
      Algebras@.AddLabelledInvariants(result, part, elements);
    fi;
  fi;
  return result;
end;

# Whether some element may be a multiple of the identity by a cyclotomic that is not among the scalars.
Algebras@.HasForeignEntries := function(A)
  local entries;
  if Characteristic(LeftActingDomain(A)) > 0 then
    return false;
  fi;
  entries := Union(List(Algebras@.Generators(A), x -> Set(Algebras@.Entries(x))));
  return ForAll(entries, IsCyc) and not Algebras@.LieIn(entries, LeftActingDomain(A))
         or IsSCAlgebraObj(Algebras@.Zero(A)) and not Algebras@.IsFullTable(A);
end;

# The parts, in no order. With the flag, each has its identity.
Algebras@.Parts := function(A, withOnes)
  local form, wanted;
  Algebras@.CheckAlgebra(A);
  if ForAll(Algebras@.Generators(A), IsZero) then
    return [];
  fi;
  form := Algebras@.RationalForm(A);
  wanted := ["invariants"];
  if withOnes or Algebras@.HasForeignEntries(A) then
    Add(wanted, "elements");
  fi;
  return List(Algebras@.Decomposed(A, form, wanted).parts, part -> Algebras@.Part(form, part));
end;

# All matrices of one size over a ring.
Algebras@.IsMatrixRing := A -> IsDomain(A) and IsRing(A) and HasIsFullMatrixModule(A) and IsFullMatrixModule(A);

Algebras@.UnitsOfMatrixRing := function(A)
  local r;
  r := Length(Algebras@.Zero(A));
  Common@.CheckEntryCount("a basis", r ^ 4 * Algebras@.RationalDimension(LeftActingDomain(A)));
  return List([1 .. r], i -> List([1 .. r], function(j)
    local unit;
    unit := List(Algebras@.Zero(A), ShallowCopy);
    unit[i][j] := One(LeftActingDomain(A));
    return unit;
  end));
end;

# The matrices over a maximal order are a maximal order (Reiner, Maximal Orders, 8.7).
SchurIndices.BasisOfMaximalOrder := function(A)
  local form;
  if Algebras@.IsMatrixRing(A) then
    return ListX(Concatenation(Algebras@.UnitsOfMatrixRing(A)), SchurIndices.BasisOfMaximalOrder(LeftActingDomain(A)),
                 {unit, c} -> List(unit, row -> List(row, x -> x * c)));
  elif Common@.IsAbelianField(A) then
    return PlainListCopy(BasisVectors(CanonicalBasis(Common@.Field(Common@.FieldData(A, "<A>")))));
  elif Common@.IsNumberFieldTower(A) then
    A := AlgebraWithOne(Rationals, [Common@.AbsoluteGenerator(A)]);
  elif not Algebras@.IsFieldOfNumbers(A) then
    Algebras@.CheckAlgebra(A);
  fi;
  if Characteristic(Algebras@.Zero(A)) > 0 then
    ErrorNoReturn("<A> must be an algebra over a number field");
  elif ForAll(Algebras@.Generators(A), IsZero) then
    return [];
  fi;
  form := Algebras@.RationalForm(A);
  return Concatenation(List(Algebras@.Decomposed(A, form, ["maximalOrder"]).parts,
                            part -> List(Common@.MatrixOfData(part.maximalOrder), form.element)));
end;
