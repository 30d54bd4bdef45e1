# The elements of a crossed product, and their arithmetic. Each holds the list [g_1, c_1, g_2, c_2, ...], by
# rising g_i, for the sum of the u_(g_i) c_i. Their family knows the crossed product.

Idempotents@.OwnerOf := x -> FamilyObj(x)!.crossedProduct;

# The function c -> c^g.
Idempotents@.ActionOf := function(RG, g)
  local map;
  map := SchurIndices.ActionForCrossedProduct(RG)(RG, g);
  return c -> ImageElm(map, c);
end;

Idempotents@.Twist := {RG, g, h} ->
  Common@.Lifted(LeftActingDomain(RG), SchurIndices.TwistingForCrossedProduct(RG)(RG, g, h));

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

# The element u_g c.
Idempotents@.Monomial := {RG, g, c} -> Idempotents@.CrossedElement(ElementsFamily(FamilyObj(RG)), [g], [c]);

# A member of the ring of coefficients or of a ring below it, as a coefficient; or fail.
Idempotents@.AsCoefficient := function(RG, c)
  c := Common@.Lifted(LeftActingDomain(RG), c);
  if c = fail or not Idempotents@.IsInRing(c, LeftActingDomain(RG)) then
    return fail;
  fi;
  return c;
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
  fi;
  coefficients := List(coefficients, c -> Idempotents@.AsCoefficient(RG, c));
  if fail in coefficients then
    ErrorNoReturn("<coefficients> must lie in the ring of coefficients");
  elif not ForAll(elements, g -> g in UnderlyingMagma(RG)) then
    ErrorNoReturn("<elements> must lie in the group");
  fi;
  return Idempotents@.CrossedElement(family, elements, coefficients);
end;

# With each coefficient c of a term u_g c replaced by change(g, c).
Idempotents@.WithCoefficients := function(x, change)
  local terms;
  terms := Idempotents@.Terms(x);
  return Idempotents@.CrossedElement(FamilyObj(x), terms.support,
                                     ListN(terms.support, terms.coefficients, change));
end;

# The coefficients c_g for which x is the sum of the c_g u_g, at a sorted list of group elements, or fail.
# The action of g^-1 undoes that of g, up to conjugation by the unit u_(g^-1) u_g.
Idempotents@.LeftCoefficients := function(elements, x)
  local RG;
  RG := Idempotents@.OwnerOf(x);
  return Idempotents@.CoefficientsAt(elements, Idempotents@.WithCoefficients(x, function(g, c)
    local unit;
    if not IsCommutative(LeftActingDomain(RG)) then
      unit := Idempotents@.Twist(RG, One(g), One(g)) * Idempotents@.Twist(RG, g ^ -1, g);
      c := unit * c * unit ^ -1;
    fi;
    return Idempotents@.ActionOf(RG, g ^ -1)(c);
  end));
end;

Idempotents@.PrintedPieces := function(x)
  local terms, all;
  terms := Idempotents@.Terms(x);
  if IsEmpty(terms.support) then
    return ["<zero> of ..."];
  fi;
  all := Concatenation(ListN(terms.support, terms.coefficients, {g, c} -> ["(", g, ")*(", c, ")", "+"]));
  return all{[1 .. Length(all) - 1]};
end;

Idempotents@.InstallForElements(String, x -> Common@.Printed([x]));
Idempotents@.InstallForElements(PrintObj, function(x) CallFuncList(Print, Idempotents@.PrintedPieces(x)); end);
Idempotents@.InstallForElements(CoefficientsAndMagmaElements, x -> x![1]);
Idempotents@.InstallForElements(ZeroCoefficient, x -> Zero(LeftActingDomain(Idempotents@.OwnerOf(x))));
Idempotents@.InstallForElements(ZeroOp, x -> Zero(Idempotents@.OwnerOf(x)));
Idempotents@.InstallForElements(OneOp, x -> One(Idempotents@.OwnerOf(x)));
Idempotents@.InstallForElements(AdditiveInverseOp, x -> Idempotents@.WithCoefficients(x, {g, c} -> -c));

Idempotents@.InstallForPairs(\=, {x, y} -> x![1] = y![1]);
Idempotents@.InstallForPairs(\<, {x, y} -> x![1] < y![1]);
Idempotents@.InstallForPairs(\+, {x, y} ->
  Objectify(FamilyObj(x)!.elementType, [Immutable(ZippedSum(x![1], y![1], ZeroCoefficient(x), [\<, \+]))]));

# (u_g a)(u_h b) = u_gh t(g, h) a^h b.
Idempotents@.InstallForPairs(\*, function(x, y)
  local RG, left, right, support, coefficients, j, h, action;
  RG := Idempotents@.OwnerOf(x);
  left := Idempotents@.Terms(x);
  right := Idempotents@.Terms(y);
  support := [];
  coefficients := [];
  for j in [1 .. Length(right.support)] do
    h := right.support[j];
    action := Idempotents@.ActionOf(RG, h);
    Append(support, List(left.support, g -> g * h));
    Append(coefficients, ListN(left.support, left.coefficients,
                               {g, a} -> Idempotents@.Twist(RG, g, h) * action(a) * right.coefficients[j]));
  od;
  return Idempotents@.CrossedElement(FamilyObj(x), support, coefficients);
end);

# For two families: whether the second is that of the cyclotomics, of the coefficients or of a ring below.
Idempotents@.AreElementsAndScalars := function(elements, scalars)
  local R;
  if not (IsBound(elements!.elementType) and IsBound(elements!.crossedProduct)) then
    return false;
  fi;
  R := LeftActingDomain(elements!.crossedProduct);
  while not (IsBool(R) or IsElmsColls(scalars, FamilyObj(R))) do
    R := Common@.RingBelow(R);
  od;
  return not IsBool(R) or IsIdenticalObj(scalars, CyclotomicsFamily);
end;

Idempotents@.ScalarFor := function(x, c)
  local scalar;
  scalar := Idempotents@.AsCoefficient(Idempotents@.OwnerOf(x), c);
  if scalar = fail then
    ErrorNoReturn("the scalar ", c, " must lie in the ring of coefficients of the crossed product");
  fi;
  return scalar;
end;

InstallMethod(\*, "for an element of a crossed product, and a scalar", Idempotents@.AreElementsAndScalars,
              [Idempotents@.IsCrossedElement, IsRingElement], SUM_FLAGS, function(x, scalar)
  scalar := Idempotents@.ScalarFor(x, scalar);
  return Idempotents@.WithCoefficients(x, {g, c} -> c * scalar);
end);

InstallMethod(\*, "for a scalar, and an element of a crossed product",
              {scalars, elements} -> Idempotents@.AreElementsAndScalars(elements, scalars),
              [IsRingElement, Idempotents@.IsCrossedElement], SUM_FLAGS, function(scalar, x)
  scalar := Idempotents@.ScalarFor(x, scalar);
  return Idempotents@.WithCoefficients(x,
    {g, c} -> Idempotents@.ActionOf(Idempotents@.OwnerOf(x), g)(scalar) * c);
end);
