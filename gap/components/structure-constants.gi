# The components of a group algebra, as algebras by structure constants.

# The images of group elements span the component, and chi(xy) is a non-degenerate form on it. Unlike
# Algebras@.DivisionAlgebraConstants, which has no group to use, this needs no PARI/GP.
Components@.ConstantsByTraceForm := function(chi)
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
  return List(basis, x -> List(basis, y -> coordinates(x * y)));
end;

# The matrix algebras for some pairs [r, q], over extensions of the finite field F.
Components@.FiniteMatrixAlgebras := function(F, pairs)
  local sizes, fields;
  sizes := Set(pairs, pair -> pair[2]);
  fields := List(sizes, q -> Common@.FiniteExtension(F, LogInt(q, Size(F))));
  return List(pairs, pair -> Algebras@.SplitMatrixAlgebra(fields[PositionSorted(sizes, pair[2])], pair[1]));
end;

# Over a field from AlgebraicExtension, the structure constants are those over its subfield of cyclotomics.
Components@.ConstantsOverTower := function(F, G, chi)
  local row, center;
  chi := Characters@.CharacterOfGroupOver(NumberFieldData@(F), G, chi);
  row := Components@.LiftedCharacterRow(Components@.Embedding(F, chi.table), chi);
  center := Pari@.Adjoined(row.embedding, row.abelian);
  if row.localIndices = [] then
    return Algebras@.SplitMatrixAlgebra(center.target, row.degree);
  fi;
  return Algebras@.MarkedIfDivisionRing(Components@.WithScalars(center.target, center.lift,
    SchurIndices.SimpleComponentByCharacterAsSCAlgebra(Common@.Field(row.abelian), chi.table, chi.position)),
    row.degree = Common@.IndexFromLocalIndices(row.localIndices));
end;

SchurIndices.SimpleComponentByCharacterAsSCAlgebra := function(F, G, chi)
  local A;
  if Common@.IsNumberFieldTower(F) then
    return Components@.ConstantsOverTower(F, G, chi);
  fi;
  A := SchurIndices.SimpleComponentOfGroupRingByCharacter(F, G, chi);
  if Common@.IsFiniteField(F) then
    return Components@.FiniteMatrixAlgebras(F, [A])[1];
  fi;
  chi := Characters@.CharacterOfGroupOver(Components@.FieldData(F), G, chi);
  return Algebras@.AlgebraWithConstants(A,
    algebra -> Components@.ConstantsByTraceForm(Irr(chi.table)[chi.position]));
end;

SchurIndices.WedderburnDecompositionAsSCAlgebras := function(arguments...)
  local F, G, embedding, characters;
  arguments := Groups@.FieldAndGroup(arguments);
  F := arguments[1];
  G := arguments[2];
  if Common@.IsFiniteField(F) then
    return Components@.FiniteMatrixAlgebras(F, Components@.FiniteDecomposition(F, G));
  fi;
  embedding := Components@.Embedding(F, G);
  characters := Groups@.ComponentCharacters(embedding.source, Groups@.Table(G));
  StableSortBy(characters, chi -> Components@.AnySortKey(Components@.LiftedCharacterRow(embedding, chi)));
  return Common@.ListWithProgress("components built", characters,
    chi -> SchurIndices.SimpleComponentByCharacterAsSCAlgebra(F, G, chi.position));
end;
