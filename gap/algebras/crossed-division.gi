# Whether a user's crossed product is a division ring. That must be settled when it is built, and must not raise an
# error there. Each function here gives fail where a limit leaves the question open.

# Whether the symbol u of a power of g with prime order p shows a zero divisor: u^p = c^p for a central c gives u - c.
Algebras@.ShowsZeroDivisor := function(RG, g)
  return ForAny(PrimeDivisors(Order(g)), function(p)
    local c;
    c := Algebras@.ScalarPower(RG, g ^ (Order(g) / p));
    return IsOne(c) or IsZero(c)
      or IsRat(c) and (c > 0 or p > 2) and ForAll([NumeratorRat(c), DenominatorRat(c)], n -> RootInt(n, p) ^ p = n)
      or IsCyc(c) and IsOne(c ^ SchurIndices.PDashPartOfN(2 * Conductor(c), p));
  end);
end;

# The scalar c for which u_g^n is c times the identity, where n is the order of g.
Algebras@.ScalarPower := function(RG, g)
  local c;
  c := Algebras@.CoefficientsAt([One(g)], Algebras@.Unit(RG, g) ^ Order(g))[1];
  return Algebras@.Twist(RG, One(g), One(g)) * c;
end;

# By Light's test, generators suffice as the last of three factors.
Algebras@.IsAssociativeProduct := function(RG)
  local G, scalars, actions, twists, h, k, products;
  G := AsSSortedList(UnderlyingMagma(RG));
  scalars := Algebras@.ScalarGenerators(LeftActingDomain(RG));
  actions := List(G, g -> Algebras@.ActionOf(RG, g));
  twists := List(G, g -> List(G, h -> Algebras@.Twist(RG, g, h)));
  if ForAny(twists, row -> fail in row or ForAny(row, c -> IsZero(c) or not Common@.LiesIn(c, LeftActingDomain(RG)))) then
    return false;
  fi;
  products := List(G, g -> List(G, h -> PositionSorted(G, g * h)));
  for k in Set(Concatenation([One(G[1])], GeneratorsOfGroup(UnderlyingMagma(RG))), x -> PositionSorted(G, x)) do
    for h in [1 .. Length(G)] do
      if List(List(scalars, actions[h]), actions[k]) <> List(scalars, actions[products[h][k]])
          or ForAny([1 .. Length(G)], g -> twists[products[g][h]][k] * actions[k](twists[g][h])
                                           <> twists[g][products[h][k]] * twists[h][k]) then
        return false;
      fi;
    od;
  od;
  return true;
end;

# For a cyclic group that acts faithfully on an abelian field. Its generator does not matter for the index.
Algebras@.IsCyclicDivisionAlgebra := function(RG, fixed)
  local algebra, isFull;
  algebra := Brauer@.CyclicAlgebra(Common@.FieldData(fixed.field, "the centre"),
    Common@.FieldData(LeftActingDomain(RG), "the field"),
    Algebras@.ScalarPower(RG, MinimalGeneratingSet(UnderlyingMagma(RG))[1]));
  isFull := invariants -> Common@.IndexFromLocalIndices(Common@.LocalIndicesOfInvariants(invariants)) = fixed.index;
  if isFull(Brauer@.CyclicInvariantsAt(algebra, PrimeDivisors(algebra.top[2]))) then
    return true;
  elif Maximum(List(Common@.Support(algebra.scalar), AbsInt)) > 10 ^ Common@.limits.factoredDigits then
    return fail;
  fi;
  return isFull(Brauer@.CyclicInvariants(algebra));
end;

Algebras@.IsDivisionAlgebraByOrder := function(RG)
  local answer;
  if Size(UnderlyingMagma(RG)) * Length(Common@.RationalBasis(LeftActingDomain(RG)).vectors)
      > Common@.limits.examinedDimension then
    return fail;
  fi;
  answer := Algebras@.Answer(RG, Algebras@.RationalForm(RG), ["invariants"]);
  if IsBound(answer.unfactored) then
    return fail;
  fi;
  return IsBound(answer.parts) and Length(answer.parts) = 1 and answer.parts[1].degree
    = Common@.IndexFromLocalIndices(Common@.LocalIndicesOfInvariants(Algebras@.InvariantsOfPart(answer.parts[1])));
end;

# A finite division ring is a field (Wedderburn), and so is L[x]/(x^n - c) for a cyclic group of order n.
Algebras@.IsFiniteCrossedField := function(RG)
  local L, G;
  L := LeftActingDomain(RG);
  G := UnderlyingMagma(RG);
  return IsCyclic(G) and Algebras@.FixesScalars(RG, L) and Common@.IsIrreducibleOverFiniteField(Size(L), Concatenation(
    [-Algebras@.ScalarPower(RG, MinimalGeneratingSet(G)[1])], List([2 .. Size(G)], i -> Zero(L)), [One(L)]));
end;

Algebras@.IsCrossedDivisionRing := function(RG)
  local L, G, fixed;
  L := LeftActingDomain(RG);
  G := UnderlyingMagma(RG);
  if not IsDivisionRing(L) then
    return false;
  elif IsSubgroupFpGroup(G) and not HasIsFinite(G) and Groups@.IsFiniteByFewCosets(G) = fail then
    return fail;
  elif not IsFinite(G) or Algebras@.Twist(RG, One(G), One(G)) in [fail, Zero(L)]
      or ForAny(GeneratorsOfGroup(G), g -> Algebras@.ShowsZeroDivisor(RG, g)) then
    return false;
  elif IsTrivial(G) then
    return true;
  elif Size(G) > Common@.limits.examinedDimension then
    return fail;
  elif ForAny(G, g -> Algebras@.ShowsZeroDivisor(RG, g)) then
    return false;
  elif not Algebras@.IsFieldOfNumbers(L) then
    return fail;
  elif not Algebras@.IsAssociativeProduct(RG) then
    return false;
  elif Characteristic(L) > 0 then
    return Algebras@.IsFiniteCrossedField(RG);
  fi;
  fixed := Algebras@.FixedScalars(RG);
  if Common@.IsAbelianField(L) and fixed.index = Size(G) and IsCyclic(G) then
    return Algebras@.IsCyclicDivisionAlgebra(RG, fixed);
  fi;
  return Algebras@.IsDivisionAlgebraByOrder(RG);
end;

SchurIndices.CrossedProduct := function(R, G, act, twist)
  local RG, isDivisionRing;
  if not (IsDomain(R) and IsRing(R)) or One(R) = fail then
    ErrorNoReturn("<R> must be a ring with one");
  elif not IsGroup(G) then
    ErrorNoReturn("<G> must be a group");
  elif not (IsFunction(act) and IsFunction(twist)) then
    ErrorNoReturn("<act> and <twist> must be functions");
  fi;
  RG := Algebras@.CrossedProduct(R, G, act, twist);
  isDivisionRing := Algebras@.IsCrossedDivisionRing(RG);
  if isDivisionRing = fail then
    Info(InfoWarning, 1, "This crossed product may be a division ring, though IsDivisionRing will not say so.");
  fi;
  return Algebras@.MarkedIfDivisionRing(RG, isDivisionRing = true);
end;
