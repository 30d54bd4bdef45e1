# What becomes of local indices when the scalars grow, for scalars as Common@.Scalars gives them. A local
# index is divided by its common factor with the local degree.

Brauer@.anyNumberField := "a number field from AlgebraicExtension";

# For each prime of F above p, the local degree n and generators p^k u of the norms in Q_p, modulo
# 1 + p^digits Z_p, as [n, [[k, u], ...]].
Brauer@.LocalNormGroups := function(scalars, p, digits)
  local key;
  key := Common@.Text([p, digits]);
  if not IsBound(scalars.normGroups.(key)) then
    scalars.normGroups.(key) :=
      Pari@.Call(Brauer@.anyNumberField, "norm_groups", scalars.polynomial, p, digits);
  fi;
  return scalars.normGroups.(key);
end;

# The degrees of the completions of FK over that of an abelian field K. The Artin symbols of the norms
# from a completion of F generate the Galois group of FK over it, so the degree of K costs nothing.
Brauer@.LocalDegrees := function(scalars, center, p)
  local n, wild, tame, symbol;
  if p = infinity then
    if not IsBound(scalars.isComplex) then
      scalars.isComplex :=
        Pari@.Call(Brauer@.anyNumberField, "real_places", scalars.polynomial) = [0];
    fi;
    if scalars.isComplex and Common@.IsRealField(center) then
      return [2];
    fi;
    return [1];
  fi;
  n := center[2];
  wild := p ^ PValuation(n, p);
  tame := n / wild;
  symbol := norm -> ChineseRem([wild, tame], [1 / norm[2] mod wild, PowerModInt(p, norm[1], tame)]);
  return List(Brauer@.LocalNormGroups(scalars, p, PValuation(n, p)), place ->
    place[1] * Length(Kernel@.PrimeLabels(center, p))
    / Kernel@.FixedField(n, Concatenation(center[3], List(place[2], symbol)))[1]);
end;

# The local index over the scalars, for one that all primes of the centre above p share. At infinity, a single
# real embedding keeps it.
Brauer@.LocalIndexOver := function(scalars, center, p, index)
  if index = 1 or Common@.AreFinite(scalars) then
    return 1;
  elif IsList(scalars) then
    return Kernel@.ExtendedLocalIndex(scalars, center, p, index);
  fi;
  return Lcm(List(Brauer@.LocalDegrees(scalars, center, p), degree -> index / Gcd(index, degree)));
end;

Brauer@.LocalIndicesOver := function(scalars, center, localIndices)
  return Filtered(List(localIndices,
    pair -> [pair[1], Brauer@.LocalIndexOver(scalars, center, pair[1], pair[2])]), pair -> pair[2] > 1);
end;

# For each compositum of a centre with the field of a polynomial over it, for each of the primes p, and for
# each prime of the centre above p: the greatest common divisor of the local degrees.
Brauer@.DegreesInComposita := function(polynomial, center, primes)
  local pari;
  pari := Pari@.Field(center);
  return Pari@.Call(Brauer@.anyNumberField, "degrees_in_composita", pari.polynomial,
    List(Difference(primes, [infinity]), pari.primes), pari.realValues(), pari.write(polynomial));
end;

# The possible local indices of a Brauer class over a number field: one list for each compositum, or one for all.
# The field and the centre share the subfield k, which lies in the centre as its standard copy. Only if the primes
# above p differ in their index must PARI build the composita, which a centre of high degree would forbid.
Brauer@.LocalIndicesInComposita := function(scalars, k, center, invariants)
  local polynomial;
  if not Common@.AreUneven(invariants) then
    return [Brauer@.LocalIndicesOver(scalars, center, Common@.LocalIndicesOfInvariants(invariants))];
  fi;
  polynomial := List(Common@.FieldGenerator(k, scalars.field).polynomial, Pari@.StandardCopy(k).map);
  polynomial := Common@.IntegralMultiple(1, polynomial).polynomial;
  return List(Brauer@.DegreesInComposita(polynomial, center, List(invariants, First)),
              degrees -> Brauer@.LocalIndicesByDegrees(invariants, degrees));
end;
