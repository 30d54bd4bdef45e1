# Radicals that are cyclotomic numbers.

# A number in a cyclic extension that the generator multiplies by a root of unity, which lies in the
# base and has the degree as its order. It is Lagrange's resolvent of a Gaussian period.
Algebras@.Resolvent := function(extension, root)
  local n, t, period, s, resolvent, k;
  n := extension.top[2];
  Common@.CheckValueConductor(n);
  t := 0;
  repeat
    t := t + 1;
    period := ListWithIdenticalEntries(n, 0);
    for s in extension.top[3] do
      period[s * t mod n + 1] := period[s * t mod n + 1] + 1;
    od;
    period := CycList(period);
    resolvent := 0;
    for k in [0 .. Order(root) - 1] do
      resolvent := resolvent + period * root ^ -k;
      period := GaloisCyc(period, extension.generator);
    od;
  until resolvent <> 0;
  return resolvent / Algebras@.Content(resolvent);
end;

Algebras@.SquareRootOfRational := function(a)
  local squarefree;
  squarefree := Product(Filtered(Algebras@.PrimesOfScalar(a), p -> IsOddInt(PValuation(a, p))));
  Common@.CheckValueConductor(squarefree);
  return Sqrt(a);
end;

Algebras@.SquareRootInField := function(K, a)
  local norm, x;
  norm := Norm(K, Rationals, a);
  if norm < 0 or RootInt(norm) ^ 2 <> norm then
    return fail;
  fi;
  x := Indeterminate(K, 1);
  return First(RootsOfPolynomial(K, x ^ 2 - a), ReturnTrue);
end;

# Of a primitive integer of the field, or fail if its square roots are not cyclotomic. Away from the
# conductor c, a quadratic extension that is abelian over Q comes from a rational radicand, which
# would divide the integer. So the root lies in Q(zeta_n), for n = lcm(8, 2c).
Algebras@.CyclotomicSquareRoot := function(field, a)
  local n, basis, radicals, i, others, radical, root;
  if IsRat(a) then
    return Sqrt(a);
  fi;
  n := Lcm(8, 2 * field[2]);
  basis := Kernel@.GaloisBasis(field, n);
  radicals := [1];
  for i in PositionsProperty(basis, pair -> IsEvenInt(pair[2])) do
    others := List(basis, pair -> pair[1]);
    others[i] := others[i] ^ 2;
    radical := Algebras@.Resolvent(Kernel@.CyclicSubextension(field, n, others, basis[i][1]), -1);
    Append(radicals, radicals * radical);
  od;
  for radical in radicals do
    root := Algebras@.SquareRootInField(Common@.Field(field), a * radical ^ 2);
    if root <> fail then
      return root / radical;
    fi;
  od;
  return fail;
end;

# Writes the quaternion algebra (a, b) as (content * root^2, scalar), with a rational content and a
# cyclotomic root. It is fail if neither entry allows that.
Algebras@.AbelianForm := function(center, a, b)
  local pair, content, root;
  for pair in [[a, b], [b, a]] do
    content := Algebras@.Content(pair[1]);
    root := Algebras@.CyclotomicSquareRoot(center, pair[1] / content);
    if root <> fail then
      return rec(content := content, root := root, scalar := pair[2]);
    fi;
  od;
  return fail;
end;

# The algebra (K(root)/K, scalar), for a root whose square lies in K.
Algebras@.QuadraticAlgebra := function(center, root, scalar)
  local algebra;
  algebra := rec(center := center, generator := fail, scalar := scalar,
    top := Kernel@.Compositum(center, Common@.FieldOfValues([root * DenominatorCyc(root)])));
  algebra.generator := Kernel@.DefaultGenerator(algebra).generator;
  return algebra;
end;

# A number whose square root generates a quadratic extension; an integer, if there is one.
Algebras@.Radicand := function(extension)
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
  return Algebras@.Resolvent(extension, -1) ^ 2;
end;
