# Inverses of the elements of a crossed product, and of square matrices over one. What is no unit gives fail.

# Multiplication of rows by the matrix is linear for the scalars on the left, so the inverse solves a linear
# system over the coefficients.
Algebras@.InverseOfCrossedMatrix := function(matrix)
  local RG, R, basis, n, flat, solution;
  RG := Algebras@.OwnerOf(matrix[1][1]);
  R := LeftActingDomain(RG);
  if not (IsField(R) or IsCyclotomicCollection(R)) or not IsFinite(UnderlyingMagma(RG)) then
    ErrorNoReturn("inverses in a crossed product need a finite group, and a field or a ring of numbers");
  elif NrRows(matrix) <> NrCols(matrix) then
    return fail;
  fi;
  basis := CanonicalBasis(RG);
  n := Length(basis);
  flat := row -> Concatenation(List(row, x -> Coefficients(basis, x)));
  solution := Common@.RightQuotient(List(IdentityMat(Length(matrix), RG), flat),
                                    ListX(matrix, basis, {row, u} -> flat(List(row, x -> u * x))));
  if solution = fail or not (IsField(R) or ForAll(solution, row -> IsSubset(R, row))) then
    return fail;
  fi;
  return List(solution, row -> List([0, n .. Length(row) - n],
                                    start -> LinearCombination(basis, row{start + [1 .. n]})));
end;

# A single term needs no system, in any crossed product: u_(g^-1) u_g c is a member of the ring.
Algebras@.InstallForElements(InverseOp, function(x)
  local RG, terms, g, inverse;
  RG := Algebras@.OwnerOf(x);
  terms := Algebras@.Terms(x);
  if IsZero(x) then
    return fail;
  elif Length(terms.support) > 1 then
    inverse := Algebras@.InverseOfCrossedMatrix([[x]]);
    if inverse = fail then
      return fail;
    fi;
    return inverse[1][1];
  fi;
  g := terms.support[1];
  inverse := Algebras@.Twist(RG, One(g), One(g)) * Algebras@.Twist(RG, g ^ -1, g) * terms.coefficients[1];
  if IsCyc(inverse) then
    inverse := Common@.DivisionBy(inverse)(1);
  else
    inverse := Inverse(inverse);
  fi;
  if inverse = fail or not Algebras@.IsInRing(inverse, LeftActingDomain(RG)) then
    return fail;
  fi;
  return Algebras@.Monomial(RG, g ^ -1, Algebras@.ActionOf(RG, g ^ -1)(inverse));
end);

Algebras@.IsCrossedMatrix :=
  IsOrdinaryMatrix and CategoryCollections(SchurIndices.IsElementOfCrossedProductCollection);

InstallMethod(InverseOp, "for a matrix over a crossed product", [Algebras@.IsCrossedMatrix], Common@.topRank,
              Algebras@.InverseOfCrossedMatrix);

InstallMethod(InverseSameMutability, "for a matrix over a crossed product", [Algebras@.IsCrossedMatrix],
              Common@.topRank, function(matrix)
  if IsMutable(matrix) then
    return InverseOp(matrix);
  fi;
  return MakeImmutable(InverseOp(matrix));
end);
