# Quaternion algebras. A "symbol" is the pair [a, b] of the entries of one.

# The structure of a simple algebra of dimension 4 over an abelian centre, with at least one symbol.
Algebras@.QuaternionData := function(A)
  local structure;
  if not (IsDomain(A) and IsAlgebra(A)) then
    ErrorNoReturn("<A> must be a quaternion algebra over a field, as from QuaternionAlgebra");
  fi;
  structure := Algebras@.Structure(A);
  structure.center := Algebras@.IdentifiedCenter(structure.center);
  if structure.degree <> 2 then
    ErrorNoReturn("<A> must be a quaternion algebra, and has dimension ", structure.degree ^ 2,
                  " over its centre");
  elif not IsList(structure.center) then
    ErrorNoReturn("the centre of <A> must be an abelian number field");
  elif structure.symbols = [] then
    structure.symbols := [[1, 1]];
  fi;
  return structure;
end;

# In these three functions, the invariants are those above the given primes, and above infinity.
Algebras@.RationalSymbolInvariants := function(center, a, b, primes)
  return Algebras@.InvariantsAt(center, primes, {places, isRough} ->
    Kernel@.QuaternionInvariants(center, a * DenominatorRat(a) ^ 2, Algebras@.ScalarData(b), places));
end;

Algebras@.InvariantsByPari := function(center, a, b, primes)
  local pari, integers, signs;
  pari := Algebras@.PariField(center);
  # PARI's own symbol above 2 runs through the residue field. The way round a large one needs all integers.
  integers := [];
  if Kernel@.Reciprocity(Common@.rationals, center[2], 2).f
      > 5 * Kernel@.Reciprocity(center, center[2], 2).f then
    integers := pari.integers();
  fi;
  signs := x -> Kernel@.QuaternionInvariants(center, -1, Algebras@.ScalarData(x), [infinity])[1];
  return Algebras@.InvariantsAt(center, primes, function(places, isRough)
    local named, symbols;
    named := function(place)
      if isRough and Algebras@.IsLargePrime(place[1]) then
        return [place[1], []];
      fi;
      return pari.primesAt(place);
    end;
    symbols := Algebras@.CallPari(
      "a quaternion algebra in which neither entry has a square root that is abelian over Q",
      "hilbert_symbols", pari.polynomial, integers, List(Filtered(places, IsList), named),
      pari.write([a, b]));
    if infinity in places then
      Add(symbols, ListN(signs(a), signs(b), Minimum));
    fi;
    return symbols;
  end);
end;

Algebras@.SymbolInvariants := function(center, a, b, primes)
  local form;
  if IsRat(a) then
    return Algebras@.RationalSymbolInvariants(center, a, b, primes);
  elif IsRat(b) then
    return Algebras@.RationalSymbolInvariants(center, b, a, primes);
  fi;
  form := Algebras@.AbelianForm(a, b);
  if form = fail then
    return Algebras@.InvariantsByPari(center, a, b, primes);
  fi;
  return Common@.SumOfInvariants([
    Algebras@.RationalSymbolInvariants(center, form.content, form.scalar, primes),
    Algebras@.CyclicInvariantsAt(Algebras@.QuadraticAlgebra(center, form.root, form.scalar), primes)]);
end;

# For symbols of one algebra. An odd prime that ramifies divides an entry of each, so only a common
# divisor of their norms is factored.
Algebras@.InvariantsOfSymbols := function(center, symbols)
  local supports, common, primes, symbol, invariants;
  supports := List(symbols, symbol -> Concatenation(List(symbol, Algebras@.Support)));
  common := Gcd(List(supports, Product));
  primes := Algebras@.PrimesOfIntegers(List(Concatenation(supports), n -> Gcd(n, common)));
  symbol := Concatenation(Filtered(symbols, symbol -> ForAny(symbol, IsRat)), symbols)[1];
  invariants := Algebras@.SymbolInvariants(center, symbol[1], symbol[2], Union([2], primes));
  Common@.Ensure(IsInt(Sum(invariants, pair -> Sum(pair[2]))), "the invariants add up to an integer");
  return invariants;
end;

Algebras@.QuaternionInvariants := {center, a, b} -> Algebras@.InvariantsOfSymbols(center, [[a, b]]);

SchurIndices.LocalIndicesOfRationalSymbolAlgebra := function(a, b)
  Algebras@.CheckScalar(Rationals, a, "<a>");
  Algebras@.CheckScalar(Rationals, b, "<b>");
  return Common@.LocalIndicesOfInvariants(Algebras@.QuaternionInvariants(Common@.rationals, a, b));
end;

SchurIndices.LocalIndicesOfRationalQuaternionAlgebra := function(A)
  A := Algebras@.QuaternionData(A);
  return Common@.LocalIndicesOfInvariants(Algebras@.InvariantsOfSymbols(A.center, A.symbols));
end;

SchurIndices.IsRationalQuaternionAlgebraADivisionRing := function(A)
  return SchurIndices.LocalIndicesOfRationalQuaternionAlgebra(A) <> [];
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
