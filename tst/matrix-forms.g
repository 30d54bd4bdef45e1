# Judges of matrix units, isomorphisms and representations of algebras, by GAP's own products.

# Of an entry of a matrix over the centre, a quaternion algebra, or an algebra by structure constants.
ReducedTrace := function(x)
  local basis;
  if not IsSCAlgebraObj(x) then
    return x;
  fi;
  basis := CanonicalBasis(FamilyObj(x)!.fullSCAlgebra);
  return TraceMat(List(basis, b -> Coefficients(basis, b * x))) / RootInt(Length(basis));
end;

RandomMember := {source, generators} -> Sum([1 .. 3], i -> Random(source, 1, 3)
  * Product([1 .. Random(source, 1, 3)], j -> Random(source, generators)));

RespectsProducts := function(map, generators)
  local source;
  source := RandomSource(IsMersenneTwister, 1);
  return ForAll([1 .. 3], function(i)
    local x, y;
    x := RandomMember(source, generators);
    y := RandomMember(source, generators);
    return ImagesRepresentative(map, x * y + x)
           = ImagesRepresentative(map, x) * ImagesRepresentative(map, y) + ImagesRepresentative(map, x);
  end);
end;

IsOntoMatrices := function(A, r)
  local iso, generators;
  iso := SchurIndices.IsomorphismOntoMatrices(A);
  generators := Algebras@SchurIndices.Generators(A);
  return RespectsProducts(iso, generators) and ForAll(generators, x ->
    Length(ImagesRepresentative(iso, x)) = r and PreImagesRepresentative(iso, ImagesRepresentative(iso, x)) = x);
end;

# For a field of cyclotomics.
IsOntoComponent := function(FG, chi)
  local G, iso, generators, lift, one;
  G := UnderlyingMagma(FG);
  iso := SchurIndices.IsomorphismOntoMatrices(FG, chi);
  lift := g -> g ^ Embedding(G, FG);
  generators := List(Concatenation([One(G)], GeneratorsOfGroup(G)), lift);
  one := PreImagesRepresentative(iso, Image(iso, One(FG)));
  return RespectsProducts(iso, generators)
    and Length(Image(iso, one)) * SchurIndices.SchurIndex(chi, LeftActingDomain(FG)) = chi[1] and one * one = one
    and ForAll(ConjugacyClasses(G), class -> Representative(class) ^ chi
               = Sum(DiagonalOfMat(Image(iso, lift(Representative(class)))), ReducedTrace))
    and ForAll(generators, x -> PreImagesRepresentative(iso, Image(iso, x)) = x * one);
end;

HasComponentsOnto := {F, G} -> ForAll(Set(Irr(G), chi -> Minimum(List(PrimeResidues(Exponent(G) * 2), t ->
  Position(Irr(G), GaloisCyc(chi, t))))), i -> IsOntoComponent(GroupRing(F, G), Irr(G)[i]));

AreOrthogonalIdempotents := {A, list} -> ForAll(list, e -> not IsZero(e) and e * e = e)
  and ForAll(Combinations([1 .. Length(list)], 2), ij -> IsZero(list[ij[1]] * list[ij[2]]))
  and ForAll(Algebras@SchurIndices.Generators(A), x -> Sum(list) * x = x);

# The number of primitive idempotents, and the dimensions of the simple modules; or false.
ModulesOfAlgebra := function(A)
  local idempotents, maps;
  idempotents := SchurIndices.PrimitiveOrthogonalIdempotents(A);
  maps := SchurIndices.IrreducibleRepresentationsOverField(A);
  if not AreOrthogonalIdempotents(A, idempotents)
      or not ForAll(maps, map -> RespectsProducts(map, Algebras@SchurIndices.Generators(A))
                                 and IsOne(ImagesRepresentative(map, Sum(idempotents)))) then
    return false;
  fi;
  return [Length(idempotents), List(maps, map -> Length(ImagesRepresentative(map, idempotents[1])))];
end;
