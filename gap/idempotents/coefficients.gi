# Coefficients, between GAP and the kernel. There each is an integer polynomial in a number theta:
# a root of unity, or a generator of a finite field over its prime field.

Idempotents@.PrimeCoordinates := function(F, x)
  if DegreeOverPrimeField(F) = 1 and (IsFFE(x) or IsZmodnZObj(x)) then
    return [x];
  elif IsFFE(x) then
    return Coefficients(CanonicalBasis(GF(Characteristic(F), DegreeOverPrimeField(F))), x);
  fi;
  return Concatenation(List(Coefficients(Basis(F), x),
                            c -> Idempotents@.PrimeCoordinates(LeftActingDomain(F), c)));
end;

# Of a finite field: rec(powers, polynomial, data), with the powers of theta below the degree, the
# function that writes an element in them, and the field as the kernel reads it.
InstallMethod(PowerBasis@, [IsField], function(F)
  local p, degree, source, theta, powers, matrix, polynomial;
  p := Characteristic(F);
  degree := Length(Idempotents@.PrimeCoordinates(F, One(F)));
  source := RandomSource(IsMersenneTwister, 1);
  theta := One(F);
  if degree > 1 and IsFFECollection(F) then
    theta := Z(p, degree);
  fi;
  while true do
    powers := List([0 .. degree - 1], k -> theta ^ k);
    matrix := List(powers, x -> Idempotents@.PrimeCoordinates(F, x)) ^ -1;
    if matrix <> fail then
      break;
    fi;
    theta := Random(source, F);
  od;
  polynomial := x -> List(Idempotents@.PrimeCoordinates(F, x) * matrix, Int);
  return rec(powers := powers, polynomial := polynomial,
             data := rec(prime := p, modulus := Concatenation(polynomial(-theta ^ degree), [1])));
end);

# Vectors over an abelian or finite field, as rec(tables, denominator, period): the kernel's tables
# for the vectors times the denominator, and a number of powers of theta that holds any product.
Idempotents@.CoefficientTables := function(F, vectors)
  local values, denominator, period, polynomial;
  values := List(vectors, vector -> Set(List(vector, IdFunc)));
  if Characteristic(F) = 0 then
    denominator := Lcm(Concatenation([1], Set(Union(values), DenominatorCyc)));
    period := Conductor(Union(values));
    Common@.CheckValueConductor(period);
    polynomial := x -> CoeffsCyc(denominator * x, period);
  else
    denominator := 1;
    period := 2 * Length(PowerBasis@(F).powers) - 1;
    polynomial := PowerBasis@(F).polynomial;
  fi;
  return rec(denominator := denominator, period := period,
             tables := List([1 .. Length(vectors)], i -> rec(
               values := List(values[i], polynomial),
               entries := List([1 .. Length(vectors[i])], j -> PositionSorted(values[i], vectors[i][j])))));
end;

# The elements that the kernel's polynomials stand for. In characteristic 0, the length of each is
# the order of its theta.
Idempotents@.FieldElements := function(F, polynomials)
  local theta;
  if Characteristic(F) = 0 then
    return List(polynomials, CycList);
  fi;
  theta := PowerBasis@(F).powers[Minimum(2, Length(PowerBasis@(F).powers))];
  return List(polynomials, coefficients -> ValuePol(coefficients * One(F), theta));
end;
