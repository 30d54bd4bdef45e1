# Plain tests of the definitions, in GAP's own terms. They share nothing with the kernel's search.

IsCyclicSection := {H, K} -> IsSubgroup(H, K) and IsNormal(H, K) and IsCyclic(H / K);

# The character that a linear one of H with the kernel K induces.
PairCharacter := function(G, H, K)
  return InducedClassFunction(First(LinearCharacters(H), lambda -> KernelOfCharacter(lambda) = K), G);
end;

# Shoda's criterion.
IsShodaByDefinition := function(G, H, K)
  return IsCyclicSection(H, K) and ForAll(RightTransversal(G, H),
    g -> g in H or ForAny(H, h -> Comm(h, g) in H and not Comm(h, g) in K));
end;

# The idempotent of QH on which K acts trivially and H/K faithfully.
Epsilon := function(QG, H, K)
  local average, root, n;
  average := U -> Sum(U, x -> x ^ Embedding(UnderlyingMagma(QG), QG)) / Size(U);
  n := Index(H, K);
  root := First(H, h -> ClosureGroup(K, h) = H);
  return Product(PrimeDivisors(n), p -> average(K) - average(ClosureGroup(K, root ^ (n / p))), average(K));
end;

IsStrongByDefinition := function(G, H, K)
  local N, epi, QG, e;
  N := Normalizer(G, K);
  if not (IsCyclicSection(H, K) and IsSubgroup(N, H) and IsNormal(N, H)) then
    return false;
  fi;
  epi := NaturalHomomorphismByNormalSubgroup(N, K);
  QG := GroupRing(Rationals, G);
  e := Epsilon(QG, H, K);
  return Centralizer(Image(epi), Image(epi, H)) = Image(epi, H)
         and ForAll(DoubleCosetRepsAndSizes(G, N, N), coset -> coset[1] in N or IsZero(e * coset[1] ^ Embedding(G, QG) * e));
end;

IsExtremelyStrongByDefinition := {G, H, K} -> IsNormal(G, H) and IsStrongByDefinition(G, H, K);

GaloisOrbitOf := {G, chi} ->
  Set(PrimeResidues(2 * Exponent(G)), t -> GaloisCyc(ValuesOfClassFunction(chi), t));

# Whether the pairs pass the test, and belong to different components.
AreInequivalentPairs := function(G, pairs, test)
  return ForAll(pairs, pair -> test(G, pair[1], pair[2]))
         and IsDuplicateFreeList(List(pairs, pair -> GaloisOrbitOf(G, PairCharacter(G, pair[1], pair[2]))));
end;

# The four counts of a row of shoda-pairs.g.
PairCounts := function(G)
  local QG;
  QG := GroupRing(Rationals, G);
  return List([ExtremelyStrongShodaPairs(G), StrongShodaPairs(G), PrimitiveCentralIdempotentsBySP(QG),
               PrimitiveCentralIdempotentsByCharacterTable(QG)], Length);
end;

AgreesWithRow := function(row)
  local G;
  G := SmallGroup(row[1]);
  return PairCounts(G) = row{[2 .. 5]} and AreInequivalentPairs(G, StrongShodaPairs(G), IsStrongByDefinition)
         and AreInequivalentPairs(G, ExtremelyStrongShodaPairs(G), IsExtremelyStrongByDefinition)
         and [IsNormallyMonomial(G), IsStronglyMonomial(G)] = [row[2] = row[5], row[3] = row[5]];
end;

# By GAP's products. An idempotent that is orthogonal to a sum of orthogonal ones is so to each of them.
AreOrthogonalIdempotents := function(list)
  local sum, e;
  sum := Zero(list[1]);
  for e in list do
    if IsZero(e) or e * e <> e or not IsZero(sum * e) or not IsZero(e * sum) then
      return false;
    fi;
    sum := sum + e;
  od;
  return true;
end;

# A complete list of central idempotents is primitive if it has one for each component.
AreTheCentralIdempotents := function(FG, list)
  return Sum(list) = One(FG) and AreOrthogonalIdempotents(list)
         and ForAll(list, e -> e in FG and ForAll(GeneratorsOfAlgebraWithOne(FG), g -> g * e = e * g))
         and Length(list) = Length(WedderburnDecompositionInfo(FG));
end;

# The rationals, Q(i), and the first two finite fields of a list that are prime to the order.
FieldsForOrder := n -> Concatenation([Rationals, CF(4)],
                                     List(Filtered([2, 9, 5, 49, 11], q -> GcdInt(q, n) = 1){[1, 2]}, GF));

# The last two arguments of PrimitiveIdempotentsByStrongSP, for each generating class.
ClassArguments := function(F, G, H, K)
  local epi, gq;
  epi := NaturalHomomorphismByNormalSubgroup(Normalizer(G, K), K);
  gq := First(Image(epi, H), x -> Order(x) = Index(H, K));
  return List(Filtered(CyclotomicClasses(Size(F), Index(H, K)), C -> GcdInt(C[1], Index(H, K)) = 1),
              C -> [C, [epi, gq]]);
end;

# Whether each strong pair and class splits a primitive central idempotent into [G:H] orthogonal ones.
SplitsComponents := function(F, G)
  local FG, sums, pair, arguments, list;
  FG := GroupRing(F, G);
  sums := [];
  for pair in StrongShodaPairs(G) do
    for arguments in ClassArguments(F, G, pair[1], pair[2]) do
      list := CallFuncList(PrimitiveIdempotentsByStrongSP, Concatenation([FG], pair, arguments));
      if Length(list) <> Index(G, pair[1]) or not AreOrthogonalIdempotents(list) then
        return false;
      fi;
      AddSet(sums, Sum(list));
    od;
  od;
  return sums = Set(PrimitiveCentralIdempotentsByStrongSP(FG));
end;

# The first three counts of a row, from all linear characters of all subgroups. A Shoda pair is strong if H
# is normal in N, and [N:H] is the degree of Q(zeta_n) over the field of the character.
PairCountsByAllSubgroups := function(G)
  local found, H, lambda, chi, K, N, orbit;
  found := [[], [], []];
  for H in List(ConjugacyClassesSubgroups(G), Representative) do
    if ForAny(Irr(G), chi -> chi[1] = Index(G, H)) then
      for lambda in LinearCharacters(H) do
        chi := InducedClassFunction(lambda, G);
        if ScalarProduct(chi, chi) = 1 then
          orbit := GaloisOrbitOf(G, chi);
          K := KernelOfCharacter(lambda);
          N := Normalizer(G, K);
          AddSet(found[3], orbit);
          if IsNormal(N, H) and Index(N, H) * Length(orbit) = Phi(Index(H, K)) then
            AddSet(found[2], orbit);
          fi;
          if IsNormal(G, H) then
            AddSet(found[1], orbit);
          fi;
        fi;
      od;
    fi;
  od;
  return List(found, Length);
end;
