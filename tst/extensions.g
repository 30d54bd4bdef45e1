# Laws for scalars from AlgebraicExtension.
ReadPackage("SchurIndices", "tst/helpers.g");

WithRootOf := {K, coefficients} -> AlgebraicExtensionNC(K, UnivariatePolynomial(K, coefficients * One(K)));

AbsoluteDegree := function(K)
  if IsCyclotomicCollection(K) then
    return DegreeOverPrimeField(K);
  fi;
  return Dimension(K) * AbsoluteDegree(LeftActingDomain(K));
end;

# Whether K is F, or was built on F in one step; for cyclotomics, whether it contains F.
IsBuiltOn := {K, F} -> IsIdenticalObj(K, F) or IsIdenticalObj(LeftActingDomain(K), F) and Dimension(K) > 1
                       or IsCyclotomicCollection(K) and IsCyclotomicCollection(F) and IsSubset(K, F);

CenterOfEntry := function(entry)
  if IsRecord(entry[2]) then
    return entry[2].Center;
  fi;
  return entry[2];
end;

# For each entry of a decomposition: its matrix size, the degree of its centre, and its local indices.
Shapes := entries -> SortedList(List(entries, entry ->
  [entry[1], AbsoluteDegree(CenterOfEntry(entry)), LocalSchurIndices(entry)]));

# Whether a decomposition over F has the right dimension, and centres that are built on F.
IsDecompositionOver := {F, dimension, entries} -> ForAll(entries, entry -> IsBuiltOn(CenterOfEntry(entry), F))
  and Sum(entries, entry -> (entry[1] * SchurIndex(entry)) ^ 2 * AbsoluteDegree(CenterOfEntry(entry)))
      = dimension * AbsoluteDegree(F);

# The algebra over F with the structure constants of A.
ByConstantsOver := function(F, A)
  local basis, table, i, j, row;
  basis := Basis(A);
  table := EmptySCTable(Length(basis), Zero(F));
  for i in [1 .. Length(basis)] do
    for j in [1 .. Length(basis)] do
      row := List(Coefficients(basis, basis[i] * basis[j]), c -> Common@SchurIndices.Lifted(F, c));
      SetEntrySCTable(table, i, j, Concatenation(List(PositionsProperty(row, c -> not IsZero(c)), k -> [row[k], k])));
    od;
  od;
  return AlgebraByStructureConstants(F, table);
end;

# An algebra of matrices over a simple extension, as one of rational matrices.
OverTheRationals := function(A)
  local F, generators;
  F := LeftActingDomain(A);
  generators := Concatenation(GeneratorsOfAlgebra(A), RootOfDefiningPolynomial(F) * GeneratorsOfAlgebra(A){[1]});
  return Algebra(Rationals,
                 List(generators, x -> Common@SchurIndices.OverRationals(Common@SchurIndices.RationalBasis(F), x)));
end;

# For any algebra A over a subfield of F, or a rational group ring.
AgreesWithOrders := function(F, A)
  local entries;
  entries := WedderburnDecompositionWithDivAlgParts(F, A);
  return IsDecompositionOver(F, Dimension(A), entries)
         and Shapes(entries) = Shapes(WedderburnDecompositionWithDivAlgParts(ByConstantsOver(F, A)));
end;

# For a field K of cyclotomics that is isomorphic to F.
AgreesWithCopy := function(F, K, G)
  local entries;
  entries := WedderburnDecompositionWithDivAlgParts(F, G);
  return IsDecompositionOver(F, Size(G), entries)
         and Shapes(entries) = Shapes(WedderburnDecompositionWithDivAlgParts(K, G))
         and WedderburnDecompositionString(F, G) = WedderburnDecompositionString(K, G);
end;

# The lists, the algebras, the table and the central idempotents all tell the same.
FormsAgree := function(F, G)
  local FG, entries, indices;
  FG := GroupRing(F, G);
  entries := WedderburnDecompositionWithDivAlgParts(FG);
  indices := List(entries, LocalSchurIndices);
  return List(WedderburnDecompositionInfo(FG), CyclotomicAlgebraWithDivAlgPart) = entries
         and List(WedderburnDecomposition(FG), LocalSchurIndices) = indices
         and List(WedderburnDecompositionAsSCAlgebras(FG), LocalSchurIndices) = indices
         and Length(GaloisRepsOfCharacters(F, G)) = Length(entries)
         and WedderburnDecompositionWithDivAlgParts(F, CharacterTable(G)) = entries
         and IsCompleteSetOfPCIs(FG, PrimitiveCentralIdempotentsByCharacterTable(FG));
end;

# Over an abelian F: the matrices lie in F, multiply as the group does, and have the traces of the characters.
RepresentationsAreOver := function(F, G)
  local isRight;
  isRight := {rho, psi} -> ForAll(ConjugacyClasses(G), function(class)
    local x;
    x := Representative(class);
    return ForAll(Flat(x ^ rho), c -> c in F) and ForAll(GeneratorsOfGroup(G), y -> (x * y) ^ rho = x ^ rho * y ^ rho)
           and Representations@SchurIndices.ToCopy(F, TraceMat(x ^ rho)) = x ^ psi;
  end);
  return not false in ListN(IrreducibleRepresentationsOverField(G, F), IrreducibleCharactersOverField(G, F), isRight);
end;

# The units multiply as they must, and the homomorphism of their component takes their sum to 1, and back.
UnitsAreOver := function(F, G, chi)
  local FG, e, r, one, map;
  FG := GroupRing(F, G);
  e := MatrixUnits(FG, chi);
  r := Length(e);
  one := Sum([1 .. r], i -> e[i][i]);
  map := ComponentHomomorphism(FG, chi);
  return ForAll([1 .. r], i -> e[1][i] in FG and e[1][i] * e[i][r] = e[1][r])
         and Sum(PrimitiveOrthogonalIdempotents(FG, chi)) = one and IsOne(Image(map, one))
         and PreImagesRepresentative(map, Image(map, e[1][r])) = e[1][r]
         and one in PrimitiveCentralIdempotentsByCharacterTable(FG);
end;
