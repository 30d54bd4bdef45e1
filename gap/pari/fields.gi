# Abelian fields, written for PARI in the powers of the Gaussian period: the trace of E(n), for the conductor
# n. A product of cyclotomics costs n^2 steps, so polynomials are found modulo a large prime instead.

# rec(polynomial, numerators): the minimal polynomial f of the period, and for each of some integers x the
# polynomial that gives x f'. That is the sum of x' f/(y - period') over the conjugates (Lagrange).
Pari@.InPowersOfPeriod := function(field, period, numbers)
  local size, modular, small, f, root, quotients;
  size := Maximum(List(Concatenation([1], numbers), x -> Sum(Common@.Coefficients(x), AbsInt)));
  modular := Common@.ConjugateResidues(field, Concatenation([period], numbers),
                                       2 * field[1] * size * (Length(field[3]) + 1) ^ field[1]);
  small := v -> (v + QuoInt(modular.prime, 2)) mod modular.prime - QuoInt(modular.prime, 2);
  f := [1];
  for root in modular.residues[1] do
    f := ProductCoeffs(f, [-root, 1]) mod modular.prime;
  od;
  quotients := List(modular.residues[1], function(root)
    local quotient, i;
    quotient := f{[2 .. Length(f)]};
    for i in Reversed([1 .. field[1] - 1]) do
      quotient[i] := (quotient[i] + root * quotient[i + 1]) mod modular.prime;
    od;
    return quotient;
  end);
  return rec(polynomial := small(f),
             numerators := List(modular.residues{[2 .. Length(numbers) + 1]}, x -> small(x * quotients)));
end;

# A record of these parts. What is written is text for a script.
#   polynomial    the minimal polynomial in y of the period
#   write(list)   numbers as polynomials in y
#   read          a number from its coefficients
#   integers()    an integral basis
#   primes(p)     [p, elements], one for each prime above p, by label, and a unit at that prime alone
#   primesAt      the same, for a place as the kernel wants it
#   realValues()  the coefficients of the cyclotomic that y is at each real prime, by label
Pari@.Field := function(field)
  local period, polynomial, write, primesAt;
  Common@.CheckValueConductor(field[2]);
  period := Common@.Period(field, 1);
  polynomial := Common@.Fill("Polrev(#, y)", Pari@.InPowersOfPeriod(field, period, []).polynomial);
  write := function(numbers)
    local denominators;
    denominators := List(numbers, DenominatorCyc);
    return Common@.Fill("over_derivative(#, #, #)", polynomial,
      Pari@.InPowersOfPeriod(field, period, ListN(numbers, denominators, \*)).numerators, denominators);
  end;
  primesAt := function(place)
    local standard;
    standard := CycList(Kernel@.SeparatingElement(field, place));
    return [place[1], write(List(Kernel@.PrimeLabels(field, place[1]), t -> GaloisCyc(standard, t)))];
  end;
  return rec(
    polynomial := polynomial,
    write := write,
    read := coefficients -> ValuePol(Concatenation(coefficients, [0]), period),
    integers := {} -> write(BasisVectors(CanonicalBasis(Common@.Field(field)))),
    primes := p -> primesAt(Common@.Place(field, p)),
    primesAt := primesAt,
    realValues := {} -> List(Filtered(Kernel@.PrimeLabels(field, infinity), t -> Common@.IsRealField(field)),
                             t -> Common@.Coefficients(GaloisCyc(period, 1 / t mod field[2]))));
end;
