# Primitive central idempotents, and tests of lists of idempotents.

# The primitive central idempotents of the components that have a Shoda pair of the given kind.
GroupRings@.CentralIdempotents := function(FG, kind)
  local F, G, embedding, field, found, idempotents, piece, values, row;
  F := Groups@.SemisimpleParts(FG).field;
  G := UnderlyingMagma(FG);
  if Characteristic(F) = 0 then
    embedding := Components@.Embedding(F, G);
    field := embedding.source;
  else
    field := PowerBasis@(F).data;
  fi;
  found := Kernel@.CentralIdempotents(ListedGroup@(G), field, kind.number);
  StableSortBy(found.pieces, piece -> [piece.degree, piece.fieldDegree]);
  idempotents := [];
  for piece in found.pieces do
    values := Common@.FieldElements(F, piece.values);
    if Common@.IsNumberFieldTower(F) then
      values := Common@.MappedEntries(embedding.lift, values);
    fi;
    values := values * Common@.Lifted(F, piece.degree / Size(G));
    for row in piece.rows do
      Add(idempotents, GroupRings@.Element(FG, values{row{found.classes}}));
    od;
  od;
  if kind = GroupRings@.anyComponent then
    Common@.Ensure(Length(idempotents) = found.components, "the idempotents are as many as Berman says");
  else
    GroupRings@.NoteIfIncomplete(kind, Length(idempotents), found.components);
  fi;
  return idempotents;
end;

SchurIndices.PrimitiveCentralIdempotentsByCharacterTable := FG ->
  GroupRings@.CentralIdempotents(FG, GroupRings@.anyComponent);

SchurIndices.PrimitiveCentralIdempotentsBySP := FG -> GroupRings@.CentralIdempotents(FG, GroupRings@.shoda);

SchurIndices.PrimitiveCentralIdempotentsByStrongSP := FG ->
  GroupRings@.CentralIdempotents(FG, GroupRings@.strong);

SchurIndices.PrimitiveCentralIdempotentsByESSP := FG ->
  GroupRings@.CentralIdempotents(FG, GroupRings@.extremelyStrong);

# Whether idempotents with the sum 1 are orthogonal, given the function that multiplies a list of pairs.
# If each is orthogonal to the sum of those before it, then by induction it is to each of them.
GroupRings@.AreOrthogonal := function(list, products)
  local pairs, sum, i;
  pairs := [];
  sum := list[1];
  for i in [2 .. Length(list) - 1] do
    Append(pairs, [[sum, list[i]], [list[i], sum]]);
    sum := sum + list[i];
  od;
  return ForAll(products(pairs), IsZero);
end;

GroupRings@.IsTabulableGroupAlgebra := function(R)
  return IsFreeMagmaRing(R) and IsGroup(UnderlyingMagma(R))
         and (Common@.IsFiniteField(LeftActingDomain(R)) or Common@.IsAbelianField(LeftActingDomain(R)))
         and Size(UnderlyingMagma(R)) <= Common@.limits.groupOrder;
end;

SchurIndices.IsCompleteSetOfOrthogonalIdempotents := function(R, list)
  local F, vectors, products;
  if not (IsDomain(R) and IsRing(R)) or One(R) = fail then
    ErrorNoReturn("<R> must be a ring with one");
  elif not (IsDenseList(list) and ForAll(list, x -> Algebras@.IsInRing(x, R))) then
    ErrorNoReturn("<list> must be a list of elements of <R>");
  elif ForAny(list, IsZero) then
    ErrorNoReturn("<list> must not contain zero");
  elif Sum(list, Zero(R)) <> One(R) then
    return false;
  elif not GroupRings@.IsTabulableGroupAlgebra(R) then
    return ForAll(list, e -> e * e = e)
           and (IsEmpty(list) or GroupRings@.AreOrthogonal(list, pairs -> List(pairs, Product)));
  fi;
  F := LeftActingDomain(R);
  vectors := List(list, x -> GroupRings@.Vector(R, x));
  products := pairs -> GroupRings@.Products(F, UnderlyingMagma(R), pairs);
  # In characteristic 0 the traces of idempotents are their ranks, which then add up.
  return products(List(vectors, e -> [e, e])) = vectors
         and (Characteristic(F) = 0 or GroupRings@.AreOrthogonal(vectors, products));
end;

SchurIndices.IsCompleteSetOfPCIs := function(FG, list)
  local G;
  G := Groups@.SemisimpleParts(FG).group;
  return SchurIndices.IsCompleteSetOfOrthogonalIdempotents(FG, list)
         and Length(list) = Length(SchurIndices.WedderburnDecompositionInfo(FG))
         and ForAll(list, e -> GroupRings@.IsCentralisedBy(G, e));
end;
