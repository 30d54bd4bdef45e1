# The simple components of a group algebra as GAP algebras: matrices over fields and over crossed products.

# The field of the coefficients in the crossed product of a cyclotomic algebra.
Components@.CoefficientField := algebra -> Kernel@.Compositum(algebra.center, Kernel@.FixedField(algebra.n, []));

# The crossed product of L = K(zeta) by its Galois group over K, as units modulo n. automorphism(t) is the map that
# raises the roots of unity to the power t.
Components@.CrossedProduct := function(algebra, K, L, zeta, automorphism)
  local G, factorSet, RG;
  G := GroupWithGenerators(List(Brauer@.Actions(algebra), b -> ZmodnZObj(b, algebra.n)));
  SetSize(G, Brauer@.Degree(algebra));
  factorSet := {g, h} -> Kernel@.FactorSet(algebra, Int(g), Int(h));
  RG := Algebras@.CrossedProduct(L, G, {RG, g} -> automorphism(factorSet(g, g).automorphism),
                                 {RG, g, h} -> zeta ^ factorSet(g, h).exponent);
  Setter(SchurIndices.CenterOfCrossedProduct)(RG, K);
  return RG;
end;

Components@.CyclotomicCrossedProduct := function(algebra)
  local K, L, RG;
  K := Common@.Field(algebra.center);
  L := Components@.CoefficientField(algebra);
  if K = Rationals then
    L := Common@.Field(L);
  else
    L := Common@.FieldOver(K, L);
  fi;
  RG := Components@.CrossedProduct(algebra, K, L, E(algebra.n), t -> ANFAutomorphism(L, t));
  SetBrauerPresentation@(RG, Brauer@.AlgebraList(Brauer@.Degree(algebra), algebra));
  return Algebras@.MarkedIfDivisionRing(RG,
    Common@.IndexFromLocalIndices(Kernel@.LocalIndices(algebra)) = Brauer@.Degree(algebra));
end;

# The same where the centre is embedded in a field from AlgebraicExtension.
Components@.CrossedProductOverTower := function(embedding, algebra)
  local top, L, automorphism;
  top := Pari@.Adjoined(embedding, Components@.CoefficientField(algebra));
  L := top.target;
  automorphism := MemoizePosIntFunction(function(t)
    local image;
    image := top.lift(GaloisCyc(top.root, t));
    return MappingByFunction(L, L, x -> ValuePol(List(ExtRepOfObj(x), c -> Common@.Lifted(L, c)), image));
  end);
  return Components@.CrossedProduct(algebra, embedding.target, L, top.lift(E(algebra.n)), automorphism);
end;

# The r x r matrices over a simple algebra, or the pair [r, D] if r is a fraction.
Components@.MatricesOver := function(D, r)
  local M;
  if r = 1 and Characteristic(D) = 0 then
    return D;
  elif not IsInt(r) then
    return [r, D];
  fi;
  M := FullMatrixAlgebra(D, r);
  SetIsSimpleAlgebra(M, true);
  return Algebras@.MarkedIfDivisionRing(M, r = 1);
end;

# The algebra for a list from WedderburnDecompositionInfo over a finite field or a field of cyclotomics F.
Components@.SimpleAlgebra := function(F, A)
  local M;
  if Characteristic(F) > 0 then
    return Components@.MatricesOver(Common@.FiniteExtension(F, LogInt(A[2], Size(F))), A[1]);
  elif Length(A) = 2 then
    return Components@.MatricesOver(A[2], A[1]);
  fi;
  M := Components@.MatricesOver(Components@.CyclotomicCrossedProduct(Brauer@.CheckedAlgebra(A)), A[1]);
  if IsInt(A[1]) and A[1] > 1 then
    SetBrauerPresentation@(M, A);
  fi;
  return M;
end;

# The same for a row over a field from AlgebraicExtension, with the centre K.
Components@.SimpleAlgebraOverTower := function(row, K)
  local algebra, D;
  if row.localIndices = [] then
    return Components@.MatricesOver(K, row.degree);
  fi;
  algebra := Kernel@.Simplified(row.algebra);
  D := Components@.CrossedProductOverTower(Pari@.Adjoined(row.embedding, row.abelian), algebra);
  Algebras@.MarkedIfDivisionRing(D, Common@.IndexFromLocalIndices(row.localIndices) = Brauer@.Degree(algebra));
  return Components@.MatricesOver(D, row.degree / Brauer@.Degree(algebra));
end;

Components@.CheckMatrixSizes := function(sizes)
  if Sum(sizes, r -> r ^ 2) > Common@.limits.entries then
    ErrorNoReturn("matrices of size ", Maximum(sizes), " are past the limit of ",
                  Common@.limits.entries, " entries in all; the -Info functions need none");
  fi;
end;

Components@.SimpleAlgebrasOverTower := function(rows)
  Components@.CheckMatrixSizes(List(rows, row -> row.degree));
  return Components@.Entries(rows, Components@.SimpleAlgebraOverTower);
end;

# The algebras for several lists. Equal neighbours share one object.
Components@.SimpleAlgebras := function(F, lists)
  local isNew, algebras, i;
  isNew := i -> i = 1 or lists[i] <> lists[i - 1];
  Components@.CheckMatrixSizes(List(Filtered([1 .. Length(lists)], isNew), i -> lists[i][1]));
  algebras := [];
  for i in [1 .. Length(lists)] do
    if isNew(i) then
      algebras[i] := Components@.SimpleAlgebra(F, lists[i]);
    else
      algebras[i] := algebras[i - 1];
    fi;
  od;
  return algebras;
end;

SchurIndices.WedderburnDecomposition := function(arguments...)
  local pair;
  if Components@.IsOtherAlgebra(arguments) then
    return Components@.SimpleIdeals(Components@.AlgebraOfArguments(arguments));
  fi;
  pair := Components@.FieldAndSource(arguments);
  if Common@.IsNumberFieldTower(pair[1]) then
    return Components@.SimpleAlgebrasOverTower(CallFuncList(Components@.Rows, Groups@.FieldAndGroup(pair)));
  elif Length(arguments) = 2 then
    arguments := pair;
  fi;
  return Components@.SimpleAlgebras(pair[1], CallFuncList(SchurIndices.WedderburnDecompositionInfo, arguments));
end;

SchurIndices.SimpleAlgebraByCharacter := function(FG, chi)
  local parts;
  parts := Groups@.SemisimpleParts(FG);
  if Common@.IsNumberFieldTower(parts.field) then
    return Components@.SimpleAlgebrasOverTower([Components@.PresentedRow(parts.field, parts.group, chi)])[1];
  fi;
  return Components@.SimpleAlgebras(parts.field, [SchurIndices.SimpleAlgebraByCharacterInfo(FG, chi)])[1];
end;
