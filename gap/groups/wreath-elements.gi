# Groups whose elements are GAP's generic ones of a wreath product, as for a base that is a pc group or a presented
# one. GAP would let such a group act on all its elements.

# The wreath product among the parents of G, if its elements are generic; or fail.
Groups@.GenericWreathProduct := function(G)
  if IsPermGroup(G) or IsPcGroup(G) or IsMatrixGroup(G) then
    return fail;
  elif HasWreathProductInfo(G) then
    return G;
  elif HasParent(G) and not IsIdenticalObj(G, Parent(G)) then
    return Groups@.GenericWreathProduct(Parent(G));
  fi;
  return fail;
end;

# The element (f_1, ..., f_m; h) takes the point a in the i-th copy of the points of the base to a^f_i in copy i^h.
Groups@.WreathModel := function(G, W)
  local parts, m, base, map, degree, image, H;
  parts := x -> ListWreathProductElement(W, x, false);
  m := Length(parts(One(G))) - 1;
  base := WreathProductInfo(W).groups[1];
  Groups@.CheckGroup(base);
  base := TabulableImage@(base);
  map := Groups@.PermutationIsomorphism(base.group);
  degree := Maximum(1, LargestMovedPoint(Image(map, base.group)));
  image := function(x)
    x := parts(x);
    return PermList(Concatenation(List([1 .. m], i ->
      (i ^ Last(x) - 1) * degree + OnTuples([1 .. degree], ImagesRepresentative(map, base.image(x[i]))))));
  end;
  H := GroupWithGenerators(List(GeneratorsOfGroup(G), image), ());
  if HasSize(G) then
    SetSize(H, Size(G));
  fi;
  SetSize(G, Size(H));
  return Groups@.ModelByImages(G, H, image);
end;
