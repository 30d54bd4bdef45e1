# Coefficients, between GAP and the kernel. There each is an integer polynomial in a number theta:
# a root of unity, or a generator of a finite field over its prime field.

# Of a finite field: rec(theta, degree, polynomial, data), with the function that writes an element in
# the powers of theta, and the field as the kernel reads it.
InstallMethod(PowerBasis@, [IsField], function(F)
  local prime, generator, inPowers;
  prime := GF(Characteristic(F));
  generator := Common@.FieldGenerator(prime, F);
  inPowers := Common@.InPowers(generator, Common@.CoordinatesOver(prime, F));
  return rec(theta := generator.element, degree := Length(generator.polynomial) - 1,
             polynomial := x -> List(inPowers(x), Int),
             data := rec(prime := Characteristic(F), modulus := List(generator.polynomial, IntFFE)));
end);

# Vectors over an abelian or finite field, as rec(tables, denominator, period): the kernel's tables
# for the vectors times the denominator, and a number of powers of theta that holds any product.
GroupRings@.CoefficientTables := function(F, vectors)
  local values, denominator, period, polynomial;
  vectors := List(vectors, PlainListCopy);
  values := List(vectors, Set);
  if Characteristic(F) = 0 then
    denominator := Lcm(Concatenation([1], Set(Union(values), DenominatorCyc)));
    period := Conductor(Union(values));
    Common@.CheckValueConductor(period);
    polynomial := x -> CoeffsCyc(denominator * x, period);
  else
    denominator := 1;
    period := 2 * PowerBasis@(F).degree - 1;
    polynomial := PowerBasis@(F).polynomial;
  fi;
  return rec(denominator := denominator, period := period,
             tables := ListN(vectors, values, {vector, distinct} -> rec(
               values := List(distinct, polynomial),
               entries := List(vector, x -> PositionSorted(distinct, x)))));
end;

# The elements that the kernel's polynomials stand for. In characteristic 0, the length of each is
# the order of its theta.
GroupRings@.FieldElements := function(F, polynomials)
  if Characteristic(F) = 0 then
    return List(polynomials, CycList);
  fi;
  return List(polynomials, coefficients -> ValuePol(coefficients * One(F), PowerBasis@(F).theta));
end;
