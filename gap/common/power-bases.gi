# Elements of fields, between GAP and the kernel. There each is an integer polynomial in a number theta:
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

# The kernel's basis of an abelian field consists of sums of roots of unity.
Common@.BasisOfPeriods := basis -> List(basis.exponents, exponents -> Common@.PowerSum(basis.conductor, exponents));

# The elements that the kernel's polynomials stand for. In characteristic 0, the length of each is
# the order of its theta.
Common@.FieldElements := function(F, polynomials)
  if Characteristic(F) = 0 then
    return List(polynomials, CycList);
  fi;
  return List(polynomials, coefficients -> ValuePol(coefficients * One(F), PowerBasis@(F).theta));
end;
