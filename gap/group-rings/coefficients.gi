# The coefficients of elements of a group ring, as the kernel reads them. See common/power-bases.gi for theta.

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
