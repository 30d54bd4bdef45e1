# The elements of a crossed product, and their arithmetic. Each holds the list [g_1, c_1, g_2, c_2, ...], by
# rising g_i, for the sum of the u_(g_i) c_i. Their family knows the crossed product.

Algebras@.OwnerOf := x -> FamilyObj(x)!.crossedProduct;

# The function c -> c^g.
Algebras@.ActionOf := function(RG, g)
  local map;
  map := SchurIndices.ActionForCrossedProduct(RG)(RG, g);
  return c -> ImageElm(map, c);
end;

Algebras@.Twist := {RG, g, h} ->
  Common@.Lifted(LeftActingDomain(RG), SchurIndices.TwistingForCrossedProduct(RG)(RG, g, h));

# The sum of the terms u_g c, which may come in any order, and may repeat a group element.
Algebras@.CrossedElement := function(family, support, coefficients)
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
Algebras@.Monomial := {RG, g, c} -> Algebras@.CrossedElement(ElementsFamily(FamilyObj(RG)), [g], [c]);

# A member of the ring of coefficients or of a ring below it, as a coefficient; or fail.
Algebras@.AsCoefficient := function(RG, c)
  c := Common@.Lifted(LeftActingDomain(RG), c);
  if c = fail or not Algebras@.IsInRing(c, LeftActingDomain(RG)) then
    return fail;
  fi;
  return c;
end;

SchurIndices.ElementOfCrossedProduct := function(family, zero, coefficients, elements)
  local RG;
  if not (IsComponentObjectRep(family) and IsBound(family!.crossedProduct) and IsBound(family!.elementType)) then
    ErrorNoReturn("<family> must be the family of the elements of a crossed product");
  fi;
  RG := family!.crossedProduct;
  if zero <> Zero(LeftActingDomain(RG)) then
    ErrorNoReturn("<zero> must be the zero of the ring of coefficients");
  elif not (IsDenseList(coefficients) and IsDenseList(elements)
            and Length(coefficients) = Length(elements)) then
    ErrorNoReturn("<coefficients> and <elements> must be lists of one length");
  fi;
  coefficients := List(coefficients, c -> Algebras@.AsCoefficient(RG, c));
  if fail in coefficients then
    ErrorNoReturn("<coefficients> must lie in the ring of coefficients");
  elif not ForAll(elements, g -> g in UnderlyingMagma(RG)) then
    ErrorNoReturn("<elements> must lie in the group");
  fi;
  return Algebras@.CrossedElement(family, elements, coefficients);
end;

# With each coefficient c of a term u_g c replaced by change(g, c).
Algebras@.WithCoefficients := function(x, change)
  local terms;
  terms := Algebras@.Terms(x);
  return Algebras@.CrossedElement(FamilyObj(x), terms.support,
                                  ListN(terms.support, terms.coefficients, change));
end;

# The coefficients c_g for which x is the sum of the c_g u_g, at a sorted list of group elements, or fail.
# The action of g^-1 undoes that of g, up to conjugation by the unit u_(g^-1) u_g.
Algebras@.LeftCoefficients := function(elements, x)
  local RG;
  RG := Algebras@.OwnerOf(x);
  return Algebras@.CoefficientsAt(elements, Algebras@.WithCoefficients(x, function(g, c)
    local unit;
    if not IsCommutative(LeftActingDomain(RG)) then
      unit := Algebras@.Twist(RG, One(g), One(g)) * Algebras@.Twist(RG, g ^ -1, g);
      c := unit * c * unit ^ -1;
    fi;
    return Algebras@.ActionOf(RG, g ^ -1)(c);
  end));
end;

Algebras@.PrintedPieces := function(x)
  local terms, all;
  terms := Algebras@.Terms(x);
  if IsEmpty(terms.support) then
    return ["<zero> of ..."];
  fi;
  all := Concatenation(ListN(terms.support, terms.coefficients, {g, c} -> ["(", g, ")*(", c, ")", "+"]));
  return all{[1 .. Length(all) - 1]};
end;

Algebras@.InstallForElements(String, x -> Common@.Printed([x]));
Algebras@.InstallForElements(PrintObj, function(x) CallFuncList(Print, Algebras@.PrintedPieces(x)); end);
Algebras@.InstallForElements(CoefficientsAndMagmaElements, x -> x![1]);
Algebras@.InstallForElements(ZeroCoefficient, x -> Zero(LeftActingDomain(Algebras@.OwnerOf(x))));
Algebras@.InstallForElements(ZeroOp, x -> Zero(Algebras@.OwnerOf(x)));
Algebras@.InstallForElements(OneOp, x -> One(Algebras@.OwnerOf(x)));
Algebras@.InstallForElements(AdditiveInverseOp, x -> Algebras@.WithCoefficients(x, {g, c} -> -c));

Algebras@.InstallForPairs(\=, {x, y} -> x![1] = y![1]);
Algebras@.InstallForPairs(\<, {x, y} -> x![1] < y![1]);
Algebras@.InstallForPairs(\+, {x, y} ->
  Objectify(FamilyObj(x)!.elementType, [Immutable(ZippedSum(x![1], y![1], ZeroCoefficient(x), [\<, \+]))]));

# (u_g a)(u_h b) = u_gh t(g, h) a^h b.
Algebras@.InstallForPairs(\*, function(x, y)
  local RG, left, right, support, coefficients, j, h, action;
  RG := Algebras@.OwnerOf(x);
  left := Algebras@.Terms(x);
  right := Algebras@.Terms(y);
  support := [];
  coefficients := [];
  for j in [1 .. Length(right.support)] do
    h := right.support[j];
    action := Algebras@.ActionOf(RG, h);
    Append(support, List(left.support, g -> g * h));
    Append(coefficients, ListN(left.support, left.coefficients,
                               {g, a} -> Algebras@.Twist(RG, g, h) * action(a) * right.coefficients[j]));
  od;
  return Algebras@.CrossedElement(FamilyObj(x), support, coefficients);
end);

# For two families: whether the second is that of the cyclotomics, of the coefficients or of a ring below.
Algebras@.AreElementsAndScalars := function(elements, scalars)
  local R;
  if not (IsBound(elements!.elementType) and IsBound(elements!.crossedProduct)) then
    return false;
  fi;
  R := LeftActingDomain(elements!.crossedProduct);
  while not (IsBool(R) or Common@.IsElementFamilyOf(scalars, FamilyObj(R))) do
    R := Common@.RingBelow(R);
  od;
  return not IsBool(R) or IsIdenticalObj(scalars, CyclotomicsFamily);
end;

Algebras@.ScalarFor := function(x, c)
  local scalar;
  scalar := Algebras@.AsCoefficient(Algebras@.OwnerOf(x), c);
  if scalar = fail then
    ErrorNoReturn("the scalar ", c, " must lie in the ring of coefficients of the crossed product");
  fi;
  return scalar;
end;

InstallMethod(\*, "for an element of a crossed product, and a scalar", Algebras@.AreElementsAndScalars,
              [Algebras@.IsCrossedElement, IsRingElement], Common@.topRank, function(x, scalar)
  scalar := Algebras@.ScalarFor(x, scalar);
  return Algebras@.WithCoefficients(x, {g, c} -> c * scalar);
end);

InstallMethod(\*, "for a scalar, and an element of a crossed product",
              {scalars, elements} -> Algebras@.AreElementsAndScalars(elements, scalars),
              [IsRingElement, Algebras@.IsCrossedElement], Common@.topRank, function(scalar, x)
  scalar := Algebras@.ScalarFor(x, scalar);
  return Algebras@.WithCoefficients(x,
    {g, c} -> Algebras@.ActionOf(Algebras@.OwnerOf(x), g)(scalar) * c);
end);
