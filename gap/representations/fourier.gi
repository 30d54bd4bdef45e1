# The Fourier transform at one component of a group algebra, and its inverse.

# A subgroup whose order is near the square root of that of G, as far as a few random elements give one.
Representations@.MiddleSubgroup := function(G)
  local H, i, x, larger;
  H := TrivialSubgroup(G);
  for i in [1 .. 30] do
    x := Random(G);
    larger := ClosureGroup(H, x ^ Random(DivisorsInt(Order(x))));
    if Size(larger) * Size(H) < Size(G) then
      H := larger;
    fi;
  od;
  return H;
end;

# Each element is a product h t, for h in such a subgroup. So about 2 sqrt|G| matrices are enough for the whole
# group. This gives rec(left, right, positions, inverses): the matrices of the h, each as one row, those of the t,
# and for each t the positions in AsSSortedList(G) of the h t and of their inverses.
Representations@.FactorisedImages := function(G, rho)
  local model, H, left, right, positions;
  model := TabulableImage@(G);
  H := Representations@.MiddleSubgroup(model.group);
  left := List(AsList(H), model.preimage);
  right := List(RightTransversal(model.group, H), model.preimage);
  positions := move -> List(right, t -> List(left, h -> PositionSorted(AsSSortedList(G), move(h * t))));
  return rec(left := List(left, h -> Concatenation(ImagesRepresentative(rho, h))),
             right := List(right, t -> ImagesRepresentative(rho, t)),
             positions := positions(IdFunc), inverses := positions(Inverse));
end;

Representations@.Transform := function(images, vector)
  local d;
  d := Length(images.right[1]);
  return Sum([1 .. Length(images.right)], function(i)
    local sum;
    sum := vector{images.positions[i]} * images.left;
    return List([0, d .. d * (d - 1)], start -> sum{start + [1 .. d]}) * images.right[i];
  end);
end;

# By Schur's relations, the coefficient of g^-1 is the trace of rho(g) M, times chi(1) / (m |G|).
Representations@.InverseTransform := function(images, factor, matrix)
  local vector, i;
  vector := [];
  for i in [1 .. Length(images.right)] do
    vector{images.inverses[i]} := images.left * Concatenation(TransposedMat(images.right[i] * matrix)) * factor;
  od;
  return vector;
end;

# rec(rho, image, preimage), for the irreducible representation of chi over a field K that contains F. A matrix
# outside the image of KG has no preimage. Any other has one in FG, the trace of that in the component of KG.
Representations@.Fourier := function(FG, chi, K)
  local F, G, scalars, rho, d, factor, images, factorised, image, preimage;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  scalars := Representations@.ScalarsOfCopy(K);
  rho := SchurIndices.IrreducibleRepresentationOverField(Irr(chi.table)[chi.position], K);
  d := Characters@.ValuesOverField(scalars, chi)[1];
  factor := Common@.Lifted(K, Groups@.Values(chi)[1] * Characters@.GaloisSum(scalars, chi)[1] / d / Size(G));
  factorised := function()
    if not IsBound(images) then
      GroupRings@.CheckTabulable(G);
      images := Common@.WithRandomStateKept(Representations@.FactorisedImages)(G, rho);
    fi;
    return images;
  end;
  image := function(x)
    local terms;
    terms := CoefficientsAndMagmaElements(x);
    if Length(terms) ^ 2 > 16 * Size(G) and Size(G) <= Common@.limits.groupOrder then
      return Representations@.Finished(K, Representations@.Transform(factorised(), GroupRings@.Vector(FG, x)));
    fi;
    return Representations@.Finished(K, Sum([2, 4 .. Length(terms)],
      i -> terms[i] * ImagesRepresentative(rho, terms[i - 1]), NullMat(d, d, K)));
  end;
  preimage := function(matrix)
    local vector;
    vector := Representations@.InverseTransform(factorised(), factor, matrix);
    if Representations@.Transform(factorised(), vector) <> matrix then
      return fail;
    elif not IsIdenticalObj(K, F) then
      vector := List(vector, x -> Trace(K, F, x));
    fi;
    return GroupRings@.Element(FG, vector);
  end;
  return rec(rho := rho, image := image, preimage := preimage);
end;

# From rec(range, image, preimage), for a map that kills all components of FG but one.
Representations@.MapOnComponent := function(FG, onto, isSurjective)
  local map;
  map := MappingByFunction(FG, onto.range, onto.image, false, function(matrix)
    if not matrix in onto.range then
      return fail;
    fi;
    return onto.preimage(matrix);
  end);
  SetIsAlgebraWithOneHomomorphism(map, true);
  SetIsSurjective(map, isSurjective);
  SetShortcuts@(map, rec(kernel := {} -> TwoSidedIdealNC(FG, [One(FG) - onto.preimage(onto.image(One(FG)))])));
  return map;
end;

SchurIndices.ComponentHomomorphism := function(FG, chi)
  local parts, onto, d, map;
  parts := Groups@.GroupRingParts(FG);
  chi := Characters@.CharacterOfGroupOver(Representations@.ScalarsOfCopy(parts.field), parts.group, chi);
  onto := Representations@.Fourier(FG, chi, parts.field);
  d := Length(One(Range(onto.rho)));
  onto.range := FullMatrixAlgebra(parts.field, d);
  map := Representations@.MapOnComponent(FG, onto, d = Groups@.Values(chi)[1]);
  SetImagesSource(map, SubalgebraWithOneNC(onto.range,
    List(GeneratorsOfGroup(parts.group), x -> ImagesRepresentative(onto.rho, x))));
  return map;
end;

InstallMethod(KernelOfAdditiveGeneralMapping, "for a component homomorphism from SchurIndices",
              [IsAlgebraWithOneHomomorphism and HasShortcuts@], map -> Shortcuts@(map).kernel());
