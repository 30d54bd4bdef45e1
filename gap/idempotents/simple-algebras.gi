# Simple components as GAP algebras.

# The crossed product of K(zeta_n) by its Galois group over K, as units modulo n.
Idempotents@.CyclotomicCrossedProduct := function(algebra)
  local K, L, G, factorSet, RG;
  K := Common@.Field(algebra.center);
  L := Kernel@.Compositum(algebra.center, Kernel@.FixedField(algebra.n, []));
  if K = Rationals then
    L := Common@.Field(L);
  else
    L := AbelianNumberFieldByReducedGaloisStabilizerInfo(K, L[2], Immutable(L[3]));
  fi;
  G := GroupWithGenerators(List(Algebras@.Actions(algebra), b -> ZmodnZObj(b, algebra.n)));
  SetSize(G, Algebras@.Degree(algebra));
  factorSet := {g, h} -> Kernel@.FactorSet(algebra, Int(g), Int(h));
  RG := SchurIndices.CrossedProduct(L, G, {RG, g} -> ANFAutomorphism(L, factorSet(g, g).automorphism),
                                    {RG, g, h} -> E(algebra.n) ^ factorSet(g, h).exponent);
  Setter(SchurIndices.CenterOfCrossedProduct)(RG, K);
  SetBrauerPresentation@(RG, Algebras@.AlgebraList(Size(G), algebra));
  return Algebras@.MarkedIfDivisionRing(RG,
                                        Common@.IndexFromLocalIndices(Kernel@.LocalIndices(algebra)) = Size(G));
end;

# For a list that an -Info function gives over the field F.
Idempotents@.SimpleAlgebra := function(F, A)
  local D, M;
  if Characteristic(F) > 0 then
    D := Common@.FiniteExtension(F, LogInt(A[2], Size(F)));
  elif Length(A) = 2 then
    D := A[2];
  else
    D := Idempotents@.CyclotomicCrossedProduct(Algebras@.CheckedAlgebra(A));
  fi;
  if A[1] = 1 and Characteristic(F) = 0 then
    return D;
  elif not IsInt(A[1]) then
    return [A[1], D];
  fi;
  M := FullMatrixAlgebra(D, A[1]);
  SetIsSimpleAlgebra(M, true);
  if SchurIndices.IsCrossedProduct(D) then
    SetBrauerPresentation@(M, A);
  fi;
  return Algebras@.MarkedIfDivisionRing(M, A[1] = 1);
end;

# Equal neighbours share one object.
Idempotents@.SimpleAlgebras := function(F, lists)
  local isNew, algebras, i;
  isNew := i -> i = 1 or lists[i] <> lists[i - 1];
  if Sum(Filtered([1 .. Length(lists)], isNew), i -> lists[i][1] ^ 2) > Idempotents@.listedEntries then
    ErrorNoReturn("matrices of size ", Maximum(List(lists, A -> A[1])), " are past the limit of ",
                  Idempotents@.listedEntries, " entries in all; the -Info functions need none");
  fi;
  algebras := [];
  for i in [1 .. Length(lists)] do
    if isNew(i) then
      algebras[i] := Idempotents@.SimpleAlgebra(F, lists[i]);
    else
      algebras[i] := algebras[i - 1];
    fi;
  od;
  return algebras;
end;

SchurIndices.WedderburnDecomposition := function(arguments...)
  return Idempotents@.SimpleAlgebras(Common@.FieldAndGroup(arguments)[1],
                                     CallFuncList(SchurIndices.WedderburnDecompositionInfo, arguments));
end;

SchurIndices.SimpleAlgebraByCharacter := function(FG, chi)
  return Idempotents@.SimpleAlgebras(Idempotents@.FieldAndGroup(FG).field,
                                     [SchurIndices.SimpleAlgebraByCharacterInfo(FG, chi)])[1];
end;

SchurIndices.SimpleAlgebraByStrongSPInfo := function(FG, H, K, class...)
  local F, G, pair, A;
  F := Idempotents@.FieldAndGroup(FG).field;
  G := UnderlyingMagma(FG);
  pair := Idempotents@.StrongPair(G, H, K);
  if Characteristic(F) > 0 and Length(class) = 1 then
    Idempotents@.ClassMember(Size(F), Size(H) / Size(K), class[1]);
    return Components@.FiniteComponents(F, G,
      [rec(degree := pair.degree, count := 1, algebra := pair.algebra)])[1];
  elif Characteristic(F) > 0 or Conductor(F) > 1 or class <> [] then
    ErrorNoReturn("the arguments must be (<QG>, <H>, <K>) over the rationals, or (<FG>, <H>, <K>, <C>) ",
                  "over a finite field");
  fi;
  A := Algebras@.AlgebraList(pair.degree, pair.algebra);
  if Length(A) = 4 then
    return [A[1], A[2], A[3], [A[4]], []];
  fi;
  return A;
end;

SchurIndices.SimpleAlgebraByStrongSP := function(FG, arguments...)
  return Idempotents@.SimpleAlgebras(Idempotents@.FieldAndGroup(FG).field,
    [CallFuncList(SchurIndices.SimpleAlgebraByStrongSPInfo, Concatenation([FG], arguments))])[1];
end;

# The test of the pair costs no more than the answer.
SchurIndices.SimpleAlgebraByStrongSPInfoNC := SchurIndices.SimpleAlgebraByStrongSPInfo;
SchurIndices.SimpleAlgebraByStrongSPNC := SchurIndices.SimpleAlgebraByStrongSP;
