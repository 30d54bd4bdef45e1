# Hasse invariants from PARI/GP, in the form of HasseInvariants.


# In the powers of a primitive element.
InPowers := function(over, x, primitive, degree)
  local L;
  L := Field(over, [primitive]);
  return Coefficients(Basis(AsField(over, L), List([0 .. degree - 1], i -> primitive ^ i)), x);
end;

PariNumber := {K, x} -> Common@SchurIndices.Fill(
  "Polrev(#, y)", InPowers(Rationals, x, PrimitiveElement(K), DegreeOverPrimeField(K)));

PariPolynomial := {K, coefficients} -> Common@SchurIndices.Fill("Polrev([#], x)",
  JoinStringsWithSeparator(
    List(coefficients, c -> Common@SchurIndices.Fill("Mod(#, K.pol)", PariNumber(K, c)))));

# `script` defines at_prime(P) and at_place(i). A real prime is known by the value of the primitive
# element.
PariInvariants := function(K, primes, script)
  local theta, field, separators, values, result;
  theta := PrimitiveElement(K);
  field := Common@SchurIndices.FieldData(K, "K");
  separators := function(p)
    local e;
    e := CycList(Kernel@SchurIndices.SeparatingElement(field, [p, PrimitiveRootMod(p)]));
    return Common@SchurIndices.Fill("[#, [#]]", p,
      JoinStringsWithSeparator(
        List(HasseInvariantLabels(K, p), t -> PariNumber(K, GaloisCyc(e, t)))));
  end;
  values := List(HasseInvariantLabels(K, infinity),
                 t -> CoeffsCyc(GaloisCyc(theta, 1 / t mod field[2]), field[2]));
  result := Pari@SchurIndices.Run("this test", Common@SchurIndices.Fill(Concatenation(
    # Invariants, but no maximal order. From PARI 2.17 on, the last argument is a mask of bits.
    "cyclic_algebra(f, data) = alginit(rnfinit(K, f), data, , if(lex(version(), [2, 17]) < 0, 0, 2));\n",
    "K = nfinit(Polrev(#, y)); #;\n",
    "prime_of(p, e) = [P | P <- idealprimedec(K, p), nfeltval(K, e, P) == 0][1];\n",
    "place_of(v) = my(z = subst(Polrev(v), x, exp(2 * Pi * I / length(v)))); ",
    "[i | i <- [1 .. K.r1], abs(K.roots[i] - z) < 1e-20][1];\n",
    "print(concat([[at_prime(prime_of(q[1], e)) | e <- q[2]] | q <- [#]], ",
    "[if(K.r1, [at_place(place_of(v)) | v <- #], [])]))\n"),
    CoefficientsOfUnivariatePolynomial(MinimalPolynomial(Rationals, theta)), script,
    JoinStringsWithSeparator(List(primes, separators)), values));
  return Common@SchurIndices.SumOfInvariants(
    [ListN(Concatenation(primes, [infinity]), result, {p, above} -> [p, above])]);
end;

PariQuaternion := function(K, a, b)
  return PariInvariants(K, Union([2, 3, 5], Common@SchurIndices.PrimesOfScalar(a), Common@SchurIndices.PrimesOfScalar(b)),
                        Common@SchurIndices.Fill(
    Concatenation("a = #; b = #;\nat_prime(P) = (1 - nfhilbert(K, a, b, P)) / 4;\n",
                  "at_place(i) = (nfeltsign(K, a, i) < 0 && nfeltsign(K, b, i) < 0) / 2"),
    PariNumber(K, a), PariNumber(K, b)));
end;

# PARI wants an integral scalar.
PariPrimaryCyclic := function(A)
  local K, degree, b, theta, a, polynomial, i;
  K := A[1];
  degree := DegreeOverPrimeField(A[2]) / DegreeOverPrimeField(K);
  b := Brauer@SchurIndices.CyclicData(A).generator;
  theta := PrimitiveElement(A[2]);
  a := A[3][1] * DenominatorCyc(A[3][1]) ^ degree;
  polynomial := [1];
  for i in [0 .. degree - 1] do
    polynomial := ProductCoeffs(polynomial, [-GaloisCyc(theta, b ^ i), 1]);
  od;
  return PariInvariants(
    K, Union([2, 3, 5], PrimeDivisors(Conductor(A[2])), Common@SchurIndices.PrimesOfScalar(a)), Common@SchurIndices.Fill(
    Concatenation("A = cyclic_algebra(#, [#, Mod(#, K.pol)]);\n",
                  "at_prime(P) = alghasse(A, P);\nat_place(i) = alghasse(A, i)"),
    PariPolynomial(K, polynomial),
      PariPolynomial(K, InPowers(K, GaloisCyc(theta, b), theta, degree)), PariNumber(K, a)));
end;

# In degree 6, PARI 2.15 can miss a real prime: it has (CF(9)/Q, -2) split at infinity, although a
# negative number is no norm from the complex numbers. So that degree is put together from 2 and 3.
PariCyclic := function(A)
  local b, part;
  if DegreeOverPrimeField(A[2]) <> 6 * DegreeOverPrimeField(A[1]) then
    return PariPrimaryCyclic(A);
  fi;
  b := Brauer@SchurIndices.CyclicData(A).generator;
  part := {degree, a} -> PariPrimaryCyclic(
    [A[1], NF(Conductor(A[2]), Union(GaloisStabilizer(A[2]), [b ^ degree mod Conductor(A[2])])),
     [a], b]);
  return Common@SchurIndices.SumOfInvariants([part(2, A[3][1]), part(3, 1 / A[3][1])]);
end;
