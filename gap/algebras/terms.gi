# The terms of an element of a group ring or of a crossed product: group elements with coefficients.

# rec(support, coefficients), of an element of a group ring or of a crossed product.
Algebras@.Terms := function(x)
  local terms;
  terms := CoefficientsAndMagmaElements(x);
  return rec(support := terms{[1, 3 .. Length(terms) - 1]}, coefficients := terms{[2, 4 .. Length(terms)]});
end;

Algebras@.HasTermsIn := function(x, R, G)
  local terms;
  terms := Algebras@.Terms(x);
  return ForAll(Set(terms.coefficients), c -> Algebras@.IsInRing(c, R))
         and ForAll(terms.support, g -> g in G);
end;

# The same as x in R. For a group ring, GAP's own test first builds a basis.
Algebras@.IsInRing := function(x, R)
  if not IsFreeMagmaRing(R) then
    return Common@.LiesIn(x, R);
  fi;
  return Common@.IsElementFamilyOf(FamilyObj(x), FamilyObj(R))
         and Algebras@.HasTermsIn(x, LeftActingDomain(R), UnderlyingMagma(R));
end;

# The coefficients of an element at the members of a sorted list, or fail if it has other terms.
Algebras@.CoefficientsAt := function(elements, x)
  local terms, vector, i, position;
  terms := CoefficientsAndMagmaElements(x);
  vector := ListWithIdenticalEntries(Length(elements), ZeroCoefficient(x));
  for i in [1, 3 .. Length(terms) - 1] do
    position := PositionSet(elements, terms[i]);
    if position = fail then
      return fail;
    fi;
    vector[position] := terms[i + 1];
  od;
  return vector;
end;
