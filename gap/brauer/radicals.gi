# Square roots and other radicals that lie in a cyclotomic field. They turn symbols into cyclic algebras.

# A number in a cyclic extension that the generator multiplies by a root of unity, which lies in the
# base and has the degree as its order. It is Lagrange's resolvent of a Gaussian period.
Brauer@.Resolvent := function(extension, root)
  local t, period, resolvent, k;
  Common@.CheckValueConductor(extension.top[2]);
  t := 0;
  repeat
    t := t + 1;
    period := Common@.Period(extension.top, t);
    resolvent := 0;
    for k in [0 .. Order(root) - 1] do
      resolvent := resolvent + period * root ^ -k;
      period := GaloisCyc(period, extension.generator);
    od;
  until resolvent <> 0;
  return resolvent / Common@.Content(resolvent);
end;

Brauer@.SquareRootOfRational := function(a)
  local squarefree;
  squarefree := Product(Filtered(Common@.PrimesOfScalar(a), p -> IsOddInt(PValuation(a, p))));
  Common@.CheckValueConductor(squarefree);
  return Sqrt(a);
end;

# A quick test that each square in Q(zeta_n) passes, and about one in a million of its other integers:
# it is a square modulo some primes of degree 1.
Brauer@.LooksLikeSquare := function(a, n)
  local coefficients, p, tests;
  coefficients := Common@.Coefficients(a);
  p := 1;
  for tests in [1 .. 20] do
    p := Common@.SplitPrime(2 * n, p);
    if Jacobi(coefficients * Common@.PowerResidues(Length(coefficients), p) mod p, p) = -1 then
      return false;
    fi;
  od;
  return true;
end;

# Whether an integer a is a square in the field that the integer `primitive` generates. Times a suitable
# square, a generates that field too. With the minimal polynomial m, it is then a square exactly if m(x^2) is
# reducible.
Brauer@.IsSquareInField := function(field, primitive, a)
  local units, shift, conjugates, polynomial;
  if not Brauer@.LooksLikeSquare(a, field[2]) then
    return false;
  fi;
  units := Common@.GaloisGenerators(Common@.rationals, field[2]);
  conjugates := Common@.GaloisOrbit([a], units);
  shift := 0;
  while Length(conjugates) < field[1] do
    conjugates := Common@.GaloisOrbit([a * (primitive + shift) ^ 2], units);
    shift := shift + 1;
  od;
  polynomial := Concatenation(List(Common@.PolynomialWithRoots(Flat(conjugates)), c -> [0, c]));
  return not Kernel@.IsIrreducible(polynomial{[2 .. Length(polynomial)]});
end;

# For a cyclotomic integer a with content 1: a cyclotomic r for which a r^2 is a square in Q(a), or fail if
# sqrt(a) is not abelian over Q. Away from the conductor c of a, an abelian quadratic extension has a rational
# radicand, which would divide a. So r lies in Q(zeta_n), for n = lcm(8, 2c).
Brauer@.CyclotomicRadical := function(a)
  local field, n, basis, radicals, i, others, radical;
  if IsRat(a) then
    return Sqrt(a);
  fi;
  field := Common@.FieldOfValues([a]);
  n := Lcm(8, 2 * field[2]);
  if not Brauer@.LooksLikeSquare(a, n) then
    return fail;
  fi;
  basis := Kernel@.GaloisBasis(field, n);
  radicals := [1];
  for i in PositionsProperty(basis, pair -> IsEvenInt(pair[2])) do
    others := List(basis, pair -> pair[1]);
    others[i] := others[i] ^ 2;
    radical := Brauer@.Resolvent(Kernel@.CyclicSubextension(field, n, others, basis[i][1]), -1);
    Append(radicals, radicals * radical);
  od;
  return First(radicals, radical -> Brauer@.IsSquareInField(field, a, a * radical ^ 2));
end;

# Writes the quaternion algebra (a, b) as (content * root^2, scalar), with a rational content and a
# cyclotomic root. It is fail if neither entry allows that.
Brauer@.AbelianForm := function(a, b)
  local pair, content, root;
  for pair in [[a, b], [b, a]] do
    content := Common@.Content(pair[1]);
    root := Brauer@.CyclotomicRadical(pair[1] / content);
    if root <> fail then
      return rec(content := content, root := root, scalar := pair[2]);
    fi;
  od;
  return fail;
end;

# The algebra (K(root)/K, scalar), for a root whose square lies in K.
Brauer@.QuadraticAlgebra := {center, root, scalar} ->
  Brauer@.CyclicAlgebra(center, Kernel@.Compositum(center, Common@.FieldOfNumbers([root])), scalar);

# A number whose square root generates a quadratic extension; an integer, if there is one.
Brauer@.Radicand := function(extension)
  local top, center, size, d;
  Common@.CheckValueConductor(extension.top[2]);
  top := Common@.Field(extension.top);
  center := Common@.Field(extension.center);
  for size in DivisorsInt(Product(PrimeDivisors(extension.top[2]))) do
    for d in [-size, size] do
      if Sqrt(d) in top and not Sqrt(d) in center then
        return d;
      fi;
    od;
  od;
  return Brauer@.Resolvent(extension, -1) ^ 2;
end;
