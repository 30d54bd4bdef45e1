# The Hasse invariants of a quaternion algebra over an abelian field. Its "symbol" is the pair [a, b] of its
# entries: i^2 = a, j^2 = b and ji = -ij.

# The invariants of (a, b) for a rational a. Here and in the next two functions, only those above the given
# primes and above infinity are found.
Brauer@.RationalSymbolInvariants := function(center, a, b, primes)
  return Brauer@.InvariantsAt(center, primes, {places, isRough} ->
    Kernel@.QuaternionInvariants(center, a * DenominatorRat(a) ^ 2, Common@.ScalarData(b), places));
end;

Brauer@.InvariantsByPari := function(center, a, b, primes)
  local pari, integers, signs;
  pari := Pari@.Field(center);
  # PARI's own symbol above 2 runs through the residue field. The way round a large one needs all integers.
  integers := [];
  if Kernel@.Reciprocity(Common@.rationals, center[2], 2).f
      > 5 * Kernel@.Reciprocity(center, center[2], 2).f then
    integers := pari.integers();
  fi;
  signs := x -> Kernel@.QuaternionInvariants(center, -1, Common@.ScalarData(x), [infinity])[1];
  return Brauer@.InvariantsAt(center, primes, function(places, isRough)
    local named, symbols;
    named := function(place)
      if isRough and Common@.IsLargePrime(place[1]) then
        return [place[1], []];
      fi;
      return pari.primesAt(place);
    end;
    symbols := Pari@.Call(
      "a quaternion algebra in which neither entry has a square root that is abelian over Q",
      "hilbert_symbols", pari.polynomial, integers, List(Filtered(places, IsList), named),
      pari.write([a, b]));
    if infinity in places then
      Add(symbols, ListN(signs(a), signs(b), Minimum));
    fi;
    return symbols;
  end);
end;

Brauer@.SymbolInvariants := function(center, a, b, primes)
  local form;
  if IsRat(a) then
    return Brauer@.RationalSymbolInvariants(center, a, b, primes);
  elif IsRat(b) then
    return Brauer@.RationalSymbolInvariants(center, b, a, primes);
  fi;
  form := Brauer@.AbelianForm(a, b);
  if form = fail then
    return Brauer@.InvariantsByPari(center, a, b, primes);
  fi;
  return Common@.SumOfInvariants([
    Brauer@.RationalSymbolInvariants(center, form.content, form.scalar, primes),
    Brauer@.CyclicInvariantsAt(Brauer@.QuadraticAlgebra(center, form.root, form.scalar), primes)]);
end;

# All invariants of one algebra, for which several symbols may be known. An odd prime that ramifies divides an
# entry of each, so only a common divisor of their norms is factored.
Brauer@.InvariantsOfSymbols := function(center, symbols)
  local supports, common, primes, symbol, invariants;
  supports := List(symbols, symbol -> Concatenation(List(symbol, Common@.Support)));
  common := Gcd(List(supports, Product));
  primes := Common@.PrimesOfIntegers(List(Concatenation(supports), n -> Gcd(n, common)));
  symbol := Concatenation(Filtered(symbols, symbol -> ForAny(symbol, IsRat)), symbols)[1];
  invariants := Brauer@.SymbolInvariants(center, symbol[1], symbol[2], Union([2], primes));
  Common@.Ensure(IsInt(Sum(invariants, pair -> Sum(pair[2]))), "the invariants add up to an integer");
  return invariants;
end;

Brauer@.QuaternionInvariants := {center, a, b} -> Brauer@.InvariantsOfSymbols(center, [[a, b]]);

SchurIndices.LocalIndicesOfRationalSymbolAlgebra := function(a, b)
  Brauer@.CheckScalar(Rationals, a, "<a>");
  Brauer@.CheckScalar(Rationals, b, "<b>");
  return Common@.LocalIndicesOfInvariants(Brauer@.QuaternionInvariants(Common@.rationals, a, b));
end;

SchurIndices.LocalIndicesOfTensorProductOfQuadraticAlgs := function(L, M)
  local invariants;
  invariants := function(localIndices, name)
    Common@.CheckLocalIndices(localIndices, name);
    if ForAny(localIndices, pair -> pair[2] > 2) then
      ErrorNoReturn("each local index in ", name, " must be at most 2");
    fi;
    return List(localIndices, pair -> [pair[1], [1 / pair[2]]]);
  end;
  return Common@.LocalIndicesOfInvariants(
    Common@.SumOfInvariants([invariants(L, "<L>"), invariants(M, "<M>")]));
end;
