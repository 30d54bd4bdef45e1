# The components of a group algebra, as algebras by structure constants.

# The images of group elements span the component, and chi(xy) is a non-degenerate form on it.
Components@.ComponentByTraceForm := function(K, chi)
  local G, size, source, basis, gram, inverse, coordinates;
  G := UnderlyingGroup(chi);
  size := chi[1] ^ 2;
  source := RandomSource(IsMersenneTwister, 1);
  basis := [];
  while Length(basis) < size do
    basis := Concatenation(basis, List([0 .. size], i -> Random(source, G)));
    gram := List(basis, x -> List(basis, y -> (x * y) ^ chi));
    basis := basis{PositionsProperty(SemiEchelonMat(gram).heads, row -> row <> 0)};
  od;
  inverse := List(basis, x -> List(basis, y -> (x * y) ^ chi)) ^ -1;
  coordinates := g -> Algebras@.Sparse(List(basis, z -> (g * z) ^ chi) * inverse);
  return Algebras@.MatrixAlgebra(K, 1, List(basis, x -> List(basis, y -> coordinates(x * y))));
end;

SchurIndices.SimpleComponentByCharacterAsSCAlgebra := function(F, G, chi)
  local A, result;
  Common@.FieldData(F, "<F>");
  A := SchurIndices.SimpleComponentOfGroupRingByCharacter(F, G, chi);
  result := Algebras@.AlgebraWithConstants(A);
  if result = fail then
    chi := Common@.CharacterOfGroup(G, chi);
    return Components@.ComponentByTraceForm(A[2], Irr(chi.table)[chi.position]);
  fi;
  return result;
end;

SchurIndices.WedderburnDecompositionAsSCAlgebras := function(arguments...)
  local F, G, field, positions;
  arguments := Common@.FieldAndGroup(arguments);
  F := arguments[1];
  G := arguments[2];
  field := Common@.FieldData(F, "<F>");
  positions := SchurIndices.GaloisRepsOfCharacters(F, G);
  StableSortBy(positions, function(n)
    local chi;
    chi := Common@.CharacterOfGroup(G, n);
    return Components@.SortKey(rec(degree := Common@.Values(chi)[1],
      center := Kernel@.Compositum(field, Characters@.CharacterField(chi)),
      localIndices := Characters@.CharacterLocalIndices(field, chi)));
  end);
  return List(positions, n -> SchurIndices.SimpleComponentByCharacterAsSCAlgebra(F, G, n));
end;
