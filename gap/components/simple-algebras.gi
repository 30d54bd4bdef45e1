# The simple components of a group algebra as GAP algebras: matrices over fields and over crossed products.

# The crossed product of K(zeta_n) by its Galois group over K, as units modulo n.
Components@.CyclotomicCrossedProduct := function(algebra)
  local K, L, G, factorSet, RG;
  K := Common@.Field(algebra.center);
  L := Kernel@.Compositum(algebra.center, Kernel@.FixedField(algebra.n, []));
  if K = Rationals then
    L := Common@.Field(L);
  else
    L := Common@.FieldOver(K, L);
  fi;
  G := GroupWithGenerators(List(Brauer@.Actions(algebra), b -> ZmodnZObj(b, algebra.n)));
  SetSize(G, Brauer@.Degree(algebra));
  factorSet := {g, h} -> Kernel@.FactorSet(algebra, Int(g), Int(h));
  RG := Algebras@.CrossedProduct(L, G, {RG, g} -> ANFAutomorphism(L, factorSet(g, g).automorphism),
                                 {RG, g, h} -> E(algebra.n) ^ factorSet(g, h).exponent);
  Setter(SchurIndices.CenterOfCrossedProduct)(RG, K);
  SetBrauerPresentation@(RG, Brauer@.AlgebraList(Size(G), algebra));
  return Algebras@.MarkedIfDivisionRing(RG,
    Common@.IndexFromLocalIndices(Kernel@.LocalIndices(algebra)) = Size(G));
end;

# The algebra for a list from WedderburnDecompositionInfo over the field F.
Components@.SimpleAlgebra := function(F, A)
  local D, M;
  if Characteristic(F) > 0 then
    D := Common@.FiniteExtension(F, LogInt(A[2], Size(F)));
  elif Length(A) = 2 then
    D := A[2];
  else
    D := Components@.CyclotomicCrossedProduct(Brauer@.CheckedAlgebra(A));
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

# The same for several lists. Equal neighbours share one object.
Components@.SimpleAlgebras := function(F, lists)
  local isNew, algebras, i;
  isNew := i -> i = 1 or lists[i] <> lists[i - 1];
  if Sum(Filtered([1 .. Length(lists)], isNew), i -> lists[i][1] ^ 2) > Common@.limits.entries then
    ErrorNoReturn("matrices of size ", Maximum(List(lists, A -> A[1])), " are past the limit of ",
                  Common@.limits.entries, " entries in all; the -Info functions need none");
  fi;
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
  if Components@.IsOtherAlgebra(arguments) then
    return Components@.SimpleIdeals(arguments[1]);
  fi;
  return Components@.SimpleAlgebras(Groups@.FieldAndGroup(arguments)[1],
                                    CallFuncList(SchurIndices.WedderburnDecompositionInfo, arguments));
end;

SchurIndices.SimpleAlgebraByCharacter := function(FG, chi)
  return Components@.SimpleAlgebras(Groups@.SemisimpleParts(FG).field,
                                    [SchurIndices.SimpleAlgebraByCharacterInfo(FG, chi)])[1];
end;
