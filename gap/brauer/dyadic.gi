# The dyadic Schur groups of Riese and Schmid, other than Q8. Each is U : P, for U of odd prime
# order q and P a 2-group. X is the centraliser of U in P, and a defect group of the faithful block.

# Whether the elements of X outside C invert C, for a cyclic subgroup C of index 2.
Brauer@.Inverts := function(X, C)
  return ForAll(GeneratorsOfGroup(X),
                x -> x in C or ForAll(GeneratorsOfGroup(C), c -> c ^ x = c ^ -1));
end;

Brauer@.IsQ8 := X ->
  Size(X) = 8 and Number(AsList(X), x -> Order(x) = 2) = 1 and not IsAbelian(X);

# Whether the faithful characters of H have local index 2 at 2, for H of the shape above in which
# 2 does not split in Q(zeta_q)/Q(chi). It is false for any other H.
Brauer@.HasDyadicIndex := function(H)
  local q, U, P, X, residueDegree, derived;
  q := SchurIndices.PDashPartOfN(Size(H), 2);
  if not IsPrimeInt(q) then
    return false;
  fi;
  U := SylowSubgroup(H, q);
  P := SylowSubgroup(H, 2);
  X := Centralizer(P, U);
  residueDegree := OrderMod(2, q) / Index(P, X);
  # By Geline's theorem, an abelian defect group leaves index 1.
  if not IsNormal(H, U) or IsAbelian(X) or Size(X) = Size(P) or not IsInt(residueDegree) then
    return false;
  fi;
  # Type (Q8, q) has the class of Hamilton's quaternions.
  if Brauer@.IsQ8(X) and ClosureGroup(X, Centralizer(P, X)) = P then
    return IsOddInt(residueDegree);
  fi;
  # Type (QD, q). With X = Q8, the class differs by Hamilton's from that with X = D8.
  derived := DerivedSubgroup(P);
  return IsCyclic(derived) and Size(X) = 2 * Size(derived) and Brauer@.Inverts(X, derived)
         and (IsEvenInt(residueDegree) or not Brauer@.IsQ8(X));
end;

SchurIndices.IsDyadicSchurGroup := function(G)
  Groups@.CheckGroup(G);
  G := TabulableImage@(G).group;
  return Brauer@.IsQ8(G) or Brauer@.HasDyadicIndex(G);
end;
