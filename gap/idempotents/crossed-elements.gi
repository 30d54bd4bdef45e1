# The elements of a crossed product. Each holds the list [g_1, c_1, g_2, c_2, ...], by rising g_i, for
# the sum of the g_i c_i. Their family knows the crossed product.

Idempotents@.OwnerOf := x -> FamilyObj(x)!.crossedProduct;

Idempotents@.ActionOf := {RG, g} -> SchurIndices.ActionForCrossedProduct(RG)(RG, g);

# From terms in any order.
Idempotents@.CrossedElement := function(family, support, coefficients)
  local terms, i;
  support := ShallowCopy(support);
  coefficients := PlainListCopy(coefficients);
  SortParallel(support, coefficients);
  terms := [];
  for i in [1 .. Length(support)] do
    if i < Length(support) and support[i] = support[i + 1] then
      coefficients[i + 1] := coefficients[i] + coefficients[i + 1];
    elif not IsZero(coefficients[i]) then
      Append(terms, [support[i], coefficients[i]]);
    fi;
  od;
  return Objectify(family!.elementType, [Immutable(terms)]);
end;

SchurIndices.ElementOfCrossedProduct := function(family, zero, coefficients, elements)
  local RG;
  if not (IsFamily(family) and IsBound(family!.crossedProduct) and IsBound(family!.elementType)) then
    ErrorNoReturn("<family> must be the family of the elements of a crossed product");
  fi;
  RG := family!.crossedProduct;
  if zero <> Zero(LeftActingDomain(RG)) then
    ErrorNoReturn("<zero> must be the zero of the ring of coefficients");
  elif not (IsDenseList(coefficients) and IsDenseList(elements)
            and Length(coefficients) = Length(elements)) then
    ErrorNoReturn("<coefficients> and <elements> must be lists of one length");
  elif not ForAll(coefficients, c -> c in LeftActingDomain(RG)) then
    ErrorNoReturn("<coefficients> must lie in the ring of coefficients");
  elif not ForAll(elements, g -> g in UnderlyingMagma(RG)) then
    ErrorNoReturn("<elements> must lie in the group");
  fi;
  return Idempotents@.CrossedElement(family, elements, coefficients);
end;

# With each coefficient c of a term g c replaced by change(g, c).
Idempotents@.WithCoefficients := function(x, change)
  local terms;
  terms := Idempotents@.Terms(x);
  return Idempotents@.CrossedElement(FamilyObj(x), terms.support,
                                     ListN(terms.support, terms.coefficients, change));
end;

# The coefficients c_g for which x is the sum of the c_g g, at a sorted list of group elements, or fail.
Idempotents@.LeftCoefficients := function(elements, x)
  local RG;
  RG := Idempotents@.OwnerOf(x);
  return Idempotents@.CoefficientsAt(elements,
    Idempotents@.WithCoefficients(x, {g, c} -> c ^ InverseGeneralMapping(Idempotents@.ActionOf(RG, g))));
end;

CallFuncList(function(isElement)
  local pieces, asScalar, isScalarFor;

  InstallOtherMethod(CoefficientsAndMagmaElements, "for an element of a crossed product", [isElement],
                     x -> x![1]);

  InstallOtherMethod(ZeroCoefficient, "for an element of a crossed product", [isElement],
                     x -> Zero(LeftActingDomain(Idempotents@.OwnerOf(x))));

  pieces := function(x)
    local terms, all;
    terms := Idempotents@.Terms(x);
    if IsEmpty(terms.support) then
      return ["<zero> of ..."];
    fi;
    all := Concatenation(ListN(terms.support, terms.coefficients, {g, c} -> ["(", g, ")*(", c, ")", "+"]));
    return all{[1 .. Length(all) - 1]};
  end;
  InstallMethod(String, "for an element of a crossed product", [isElement],
                x -> Concatenation(List(pieces(x), String)));
  InstallMethod(PrintObj, "for an element of a crossed product", [isElement], function(x)
    CallFuncList(Print, pieces(x));
  end);

  InstallMethod(\=, "for elements of a crossed product", IsIdenticalObj, [isElement, isElement],
                {x, y} -> x![1] = y![1]);

  InstallMethod(\<, "for elements of a crossed product", IsIdenticalObj, [isElement, isElement],
                {x, y} -> x![1] < y![1]);

  InstallMethod(ZeroOp, "for an element of a crossed product", [isElement],
                x -> Idempotents@.CrossedElement(FamilyObj(x), [], []));

  InstallMethod(OneOp, "for an element of a crossed product", [isElement], x -> One(Idempotents@.OwnerOf(x)));

  InstallMethod(AdditiveInverseOp, "for an element of a crossed product", [isElement],
                x -> Idempotents@.WithCoefficients(x, {g, c} -> -c));

  InstallMethod(\+, "for elements of a crossed product", IsIdenticalObj, [isElement, isElement],
                {x, y} -> Objectify(FamilyObj(x)!.elementType,
                                    [Immutable(ZippedSum(x![1], y![1], ZeroCoefficient(x), [\<, \+]))]));

  # (g a)(h b) = gh t(g, h) a^h b.
  InstallMethod(\*, "for elements of a crossed product", IsIdenticalObj, [isElement, isElement],
  function(x, y)
    local RG, twist, left, right, support, coefficients, j, h, action;
    RG := Idempotents@.OwnerOf(x);
    twist := SchurIndices.TwistingForCrossedProduct(RG);
    left := Idempotents@.Terms(x);
    right := Idempotents@.Terms(y);
    support := [];
    coefficients := [];
    for j in [1 .. Length(right.support)] do
      h := right.support[j];
      action := Idempotents@.ActionOf(RG, h);
      Append(support, List(left.support, g -> g * h));
      Append(coefficients,
             ListN(left.support, left.coefficients,
                   {g, a} -> twist(RG, g, h) * a ^ action * right.coefficients[j]));
    od;
    return Idempotents@.CrossedElement(FamilyObj(x), support, coefficients);
  end);

  isScalarFor := function(element, scalar)
    return IsBound(element!.elementType) and IsBound(element!.crossedProduct)
           and (IsIdenticalObj(scalar, CyclotomicsFamily)
                or IsElmsColls(scalar, FamilyObj(LeftActingDomain(element!.crossedProduct))));
  end;
  asScalar := function(c, x)
    local R;
    R := LeftActingDomain(Idempotents@.OwnerOf(x));
    if IsRat(c) then
      c := c * One(R);
    fi;
    if not c in R then
      ErrorNoReturn("the scalar ", c, " must lie in the ring of coefficients of the crossed product");
    fi;
    return c;
  end;

  InstallMethod(\*, "for an element of a crossed product, and a scalar", isScalarFor,
                [isElement, IsRingElement], function(x, scalar)
    scalar := asScalar(scalar, x);
    return Idempotents@.WithCoefficients(x, {g, c} -> c * scalar);
  end);

  InstallMethod(\*, "for a scalar, and an element of a crossed product",
                {scalar, x} -> isScalarFor(x, scalar), [IsRingElement, isElement], function(scalar, x)
    scalar := asScalar(scalar, x);
    return Idempotents@.WithCoefficients(x,
      {g, c} -> scalar ^ Idempotents@.ActionOf(Idempotents@.OwnerOf(x), g) * c);
  end);

  # Multiplication by x on the right is linear for the scalars on the left.
  InstallMethod(InverseOp, "for an element of a crossed product", [isElement], function(x)
    local RG, R, basis, solution;
    RG := Idempotents@.OwnerOf(x);
    R := LeftActingDomain(RG);
    if not (IsField(R) or IsCyclotomicCollection(R)) or not IsFinite(UnderlyingMagma(RG)) then
      ErrorNoReturn("inverses in a crossed product need a finite group, and a field or a ring of numbers");
    fi;
    basis := CanonicalBasis(RG);
    solution := SolutionMat(List(basis, b -> Coefficients(basis, b * x)), Coefficients(basis, One(RG)));
    if solution = fail or not ForAll(solution, c -> c in R) then
      return fail;
    fi;
    return LinearCombination(basis, solution);
  end);
end, [SchurIndices.IsElementOfCrossedProduct and SchurIndices.IsCrossedProductObjDefaultRep]);
