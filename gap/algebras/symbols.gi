# The entries [a, b] of an algebra of dimension 4 over an abelian field. They give its invariants at a cost that
# hardly depends on the degree of the field.

# Entry (i, j) holds the coefficients of b_i b_j, for the basis 1, i, j, ij with i^2 = a and j^2 = b.
Algebras@.QuaternionProducts := {a, b} -> List([IdentityMat(4),
  [[0, 1, 0, 0], [a, 0, 0, 0], [0, 0, 0, 1], [0, 0, a, 0]],
  [[0, 0, 1, 0], [0, 0, 0, -1], [b, 0, 0, 0], [0, -b, 0, 0]],
  [[0, 0, 0, 1], [0, 0, -a, 0], [0, b, 0, 0], [-a * b, 0, 0, 0]]],
  matrix -> List(matrix, row -> List(row, c -> c * One(a))));

# From the coefficients of the b_i b_j, and perhaps names for the b_i.
Algebras@.AlgebraWithProducts := {K, products, names...} -> AsAlgebraWithOne(K, CallFuncList(
  AlgebraByStructureConstants,
  Concatenation([K, Concatenation(List(products, row -> List(row, Algebras@.Sparse)), [0, Zero(K)])], names)));

# For a field from AlgebraicExtension. After GAP's QuaternionAlgebra has met entries from such a field, it fails
# on those from any other.
Algebras@.QuaternionAlgebra := {K, a, b} ->
  Algebras@.AlgebraWithProducts(K, Algebras@.QuaternionProducts(a, b), "e", "i", "j", "k");

# From the matrices of x -> x b_j, if the basis is such.
Algebras@.StandardSymbols := function(right)
  local a, b;
  a := right[2][2][1];
  b := right[3][3][1];
  if a <> 0 and b <> 0 and TransposedMat(right) = Algebras@.QuaternionProducts(a, b) then
    return [[a, b]];
  fi;
  return [];
end;

# For an associative algebra with this basis. Elements with i^3 = ai, j^3 = bj, bi^2 = aj^2 and ij = -ji generate
# a quaternion algebra, which must be all. Commutators mostly are such.
Algebras@.SymbolsOfCommutators := function(basis)
  local source, random, symbols, try, i, j, a, b;
  source := RandomSource(IsMersenneTwister, 1);
  random := {} -> Algebras@.Element(basis, List(basis.elements, x -> Random(source, -2, 2)));
  symbols := [];
  for try in [1 .. 10] do
    if try <= 4 then
      i := basis.elements[try];
    else
      i := LieBracket(random(), random());
    fi;
    j := LieBracket(i, random());
    if not IsZero(j) and IsZero(i * j + j * i) then
      a := Algebras@.AsScalar(i * i * i, i);
      b := Algebras@.AsScalar(j * j * j, j);
      if not (fail in [a, b] or 0 in [a, b]) and Algebras@.LieIn([a, b], basis.field) and b * (i * i) = a * (j * j) then
        Add(symbols, [a, b]);
      fi;
    fi;
  od;
  return symbols;
end;

# There may be none. They are sought only where the algebra would be large over Q.
Algebras@.EvidentSymbols := function(A)
  local F, basis, symbols;
  F := LeftActingDomain(A);
  if not Common@.IsAbelianField(F) or fail in Algebras@.Entries(Algebras@.Zero(A)) then
    return [];
  elif Algebras@.IsFullTable(A) and Dimension(A) = 4 then
    symbols := Algebras@.StandardSymbols(List([1 .. 4], j -> Algebras@.Right(Algebras@.Basis(A), j)));
    if symbols <> [] then
      return symbols;
    fi;
  fi;
  if Common@.FieldData(F, "the field")[1] > Common@.crossovers.degreeForSymbols then
    basis := Algebras@.BasisOfWords(F, Algebras@.Generators(A), F, 4);
    if basis <> fail and Length(basis.elements) = 4 and ForAll(Tuples(basis.elements, 3),
        xyz -> (xyz[1] * xyz[2]) * xyz[3] = xyz[1] * (xyz[2] * xyz[3])) then
      return Algebras@.SymbolsOfCommutators(basis);
    fi;
  fi;
  return [];
end;
