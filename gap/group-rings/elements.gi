# Group rings over any ring: tests of semisimplicity, and averages, conjugates and centralisers of elements.

GroupRings@.CheckGroupRing := function(RG)
  if not (IsFreeMagmaRing(RG) and IsGroup(UnderlyingMagma(RG))) then
    ErrorNoReturn("<RG> must be a group ring, from GroupRing");
  fi;
end;

# Makes a property of group algebras of finite groups, from a test of the field and the group.
GroupRings@.GroupAlgebraTest := test -> function(RG)
  GroupRings@.CheckGroupRing(RG);
  return IsField(LeftActingDomain(RG)) and test(LeftActingDomain(RG), UnderlyingMagma(RG))
         and IsFinite(UnderlyingMagma(RG));
end;

SchurIndices.IsSemisimpleZeroCharacteristicGroupAlgebra :=
  GroupRings@.GroupAlgebraTest({F, G} -> Characteristic(F) = 0);

SchurIndices.IsSemisimpleANFGroupAlgebra :=
  GroupRings@.GroupAlgebraTest({F, G} -> Common@.IsAbelianField(F));

SchurIndices.IsSemisimpleRationalGroupAlgebra :=
  GroupRings@.GroupAlgebraTest({F, G} -> Common@.IsAbelianField(F) and Conductor(F) = 1);

SchurIndices.IsSemisimpleFiniteGroupAlgebra := GroupRings@.GroupAlgebraTest(
  {F, G} -> Common@.IsFiniteField(F) and IsFinite(G) and Size(G) mod Characteristic(F) <> 0);

SchurIndices.AverageSum := function(RG, X)
  local R, G, inverse;
  GroupRings@.CheckGroupRing(RG);
  R := LeftActingDomain(RG);
  G := UnderlyingMagma(RG);
  if IsPcGroup(X) and not Groups@.IsTabulable(X) then
    X := List(AsList(TabulableImage@(X).group), TabulableImage@(X).preimage);
  fi;
  if not (IsCollection(X) and IsIdenticalObj(FamilyObj(X), FamilyObj(G)) and IsSubset(G, X) and IsFinite(X)
          and not IsEmpty(X)) then
    ErrorNoReturn("<X> must be a finite subset of the group, and not empty");
  elif Size(X) > Common@.limits.groupOrder then
    ErrorNoReturn("the size ", Size(X), " of <X> is past the limit of ", Common@.limits.groupOrder);
  fi;
  X := AsSSortedList(X);
  inverse := Inverse(Length(X) * One(R));
  if inverse = fail or not inverse in R then
    ErrorNoReturn("the size ", Length(X), " of <X> must be invertible in the ring of coefficients");
  fi;
  return ElementOfMagmaRing(ElementsFamily(FamilyObj(RG)), Zero(R),
                            ListWithIdenticalEntries(Length(X), inverse), X);
end;

GroupRings@.Conjugate := function(x, g)
  local terms;
  terms := Algebras@.Terms(x);
  return ElementOfMagmaRing(FamilyObj(x), ZeroCoefficient(x), terms.coefficients, OnTuples(terms.support, g));
end;

# Whether the terms of an element of a magma ring can be multiplied with g.
GroupRings@.HasTermsLike := function(x, g)
  local one;
  one := One(x);
  return one <> fail and ForAny(Algebras@.Terms(one).support, h -> IsIdenticalObj(FamilyObj(h), FamilyObj(g)));
end;

InstallOtherMethod(\^, "for an element of a group ring, and one of the group", IsNotIdenticalObj,
                   [IsElementOfFreeMagmaRing, IsMultiplicativeElementWithInverse], function(x, g)
  if not GroupRings@.HasTermsLike(x, g) then
    TryNextMethod();
  fi;
  return GroupRings@.Conjugate(x, g);
end);

GroupRings@.IsCentralisedBy := {G, x} -> ForAll(GeneratorsOfGroup(G), g -> GroupRings@.Conjugate(x, g) = x);

# rec(element, images): a member of the support of x that G moves, and its possible images in the support of
# y, which have its coefficient and its order. It is fail if G moves none.
GroupRings@.MovedTerm := function(G, x, y)
  local i, isLike;
  x := Algebras@.Terms(x);
  y := Algebras@.Terms(y);
  i := PositionProperty(x.support, w -> ForAny(GeneratorsOfGroup(G), g -> w ^ g <> w));
  if i = fail then
    return fail;
  fi;
  isLike := j -> y.coefficients[j] = x.coefficients[i] and Order(y.support[j]) = Order(x.support[i]);
  return rec(element := x.support[i], images := y.support{Filtered([1 .. Length(y.support)], isLike)});
end;

# An element of G that takes x to y, and w to v, or fail. A backtrack along centralisers of terms.
GroupRings@.Transporter := function(G, x, y, w, v)
  local first, term, image, rest;
  first := RepresentativeAction(G, w, v, OnPoints);
  if first = fail then
    return fail;
  fi;
  x := GroupRings@.Conjugate(x, first);
  if x = y then
    return first;
  fi;
  G := Centralizer(G, v);
  term := GroupRings@.MovedTerm(G, x, y);
  if term = fail then
    return fail;
  fi;
  for image in term.images do
    rest := GroupRings@.Transporter(G, x, y, term.element, image);
    if rest <> fail then
      return first * rest;
    fi;
  od;
  return fail;
end;

# The centraliser of x in G: that in the stabiliser of one term, with a transporter to each image of that
# term.
GroupRings@.Centralizer := function(G, x)
  local term, C, settled, image, g;
  if GroupRings@.IsCentralisedBy(G, x) then
    return G;
  fi;
  term := GroupRings@.MovedTerm(G, x, x);
  C := GroupRings@.Centralizer(Centralizer(G, term.element), x);
  settled := [term.element];
  for image in term.images do
    if not image in settled then
      g := GroupRings@.Transporter(G, x, x, term.element, image);
      if g <> fail then
        C := ClosureGroup(C, g);
      fi;
      settled := Union(Orbits(C, Concatenation(settled, [image])));
    fi;
  od;
  return C;
end;

InstallOtherMethod(CentralizerOp, "for a group, and an element of a group ring",
                   [IsGroup, IsElementOfFreeMagmaRing], function(G, x)
  if not GroupRings@.HasTermsLike(x, One(G)) then
    TryNextMethod();
  fi;
  return GroupRings@.Centralizer(G, x);
end);
