# A cyclotomic algebra as a tensor product of cyclic algebras. Generators u_i that commute give one factor
# each. Replacing u_i by u_i s multiplies its power by the norm of s, and u_j^-1 u_i^-1 u_j u_i by s /
# s^(u_j).

# For i <> j, the root of unity u_j^-1 u_i^-1 u_j u_i.
Brauer@.Commutator := function(algebra, i, j)
  if i > j then
    return Brauer@.Commutator(algebra, j, i) ^ -1;
  fi;
  return E(algebra.n) ^ algebra.commutators[i][j - i];
end;

# The cyclic algebra with the given scalar, for the extension of the given degree on which u_i alone acts.
Brauer@.CyclicFactor := function(algebra, i, degree, scalar)
  local fixing, b;
  fixing := Brauer@.Actions(algebra);
  b := fixing[i];
  fixing[i] := PowerModInt(b, degree, algebra.n);
  return Brauer@.CyclicAlgebraInside(algebra.center, algebra.n, fixing,
                                     Brauer@.InverseUnit(b, algebra.n), scalar);
end;

# One cyclic factor for each of the generators u_i scalars[i], which must commute.
Brauer@.RescaledFactors := function(algebra, scalars)
  return List([1 .. Length(scalars)], function(i)
    local u, conjugates;
    u := algebra.generators[i];
    conjugates := Concatenation(Common@.GaloisOrbit([scalars[i]], [u[2]]));
    return Brauer@.CyclicFactor(algebra, i, u[1],
      E(algebra.n) ^ u[3] * Product(conjugates) ^ (u[1] / Length(conjugates)));
  end);
end;

# Hilbert's Theorem 90: an s in Q(zeta_m) with s^(u_j) = root * s, or fail.
Brauer@.Hilbert90 := function(root, b, m)
  local t, term, sum;
  for t in [0 .. m - 1] do
    term := E(m) ^ t;
    sum := 0;
    repeat
      sum := sum + term;
      term := GaloisCyc(term, b) / root;
    until term = E(m) ^ t;
    if sum <> 0 then
      return sum / Common@.Content(sum);
    fi;
  od;
  return fail;
end;

# Two factors, after one of two generators is rescaled so that they commute; or fail. Over Q(i), this gives
# the table in Herman's paper. The search is slow in a field of high degree, and the general method is not.
Brauer@.FactorsByRescaling := function(algebra)
  local levels, m, i, root, u, s, scalars;
  levels := [Gcd(algebra.n, Lcm(4, Order(Brauer@.Commutator(algebra, 1, 2)))), algebra.n];
  for m in Filtered(levels, level -> Phi(level) <= Common@.crossovers.degreeForRescaling) do
    for i in [1, 2] do
      root := Brauer@.Commutator(algebra, i, 3 - i);
      u := algebra.generators[3 - i];
      if Product([0 .. u[1] - 1], k -> root ^ PowerModInt(u[2], k, algebra.n)) = 1 then
        s := Brauer@.Hilbert90(root, u[2], m);
        if s <> fail then
          scalars := [1, 1];
          scalars[i] := s;
          return Brauer@.RescaledFactors(algebra, scalars);
        fi;
      fi;
    od;
  od;
  return fail;
end;

# For a commutator of order m in the centre, u_i commutes with u_j after rescaling by a resolvent.
# That adds a factor of degree m, whose scalar is a power of a Gauss sum.
Brauer@.CommutatorFactor := function(algebra, i, j)
  local root, m, extensions;
  root := Brauer@.Commutator(algebra, i, j);
  m := Order(root);
  extensions := List([i, j], k -> Brauer@.CyclicFactor(algebra, k, m, 1));
  if extensions[1].top[2] < extensions[2].top[2] then
    extensions := Reversed(extensions);
    root := root ^ -1;
  fi;
  extensions[1].scalar := Brauer@.Resolvent(extensions[2], root ^ -1) ^ m;
  return extensions[1];
end;

# For an algebra from Kernel@.CentralForm, in which each commutator is central or is inverted by u_1. One of
# the second kind is removed by Hilbert's Theorem 90, and one of the first kind adds a factor.
Brauer@.FactorsOfCentralForm := function(algebra)
  local rank, scalars, factors, i, j, root;
  Common@.CheckValueConductor(algebra.n);
  rank := Length(algebra.generators);
  scalars := ListWithIdenticalEntries(rank, 1);
  factors := [];
  for j in [2 .. rank] do
    for i in [1 .. j - 1] do
      root := Brauer@.Commutator(algebra, i, j);
      if GaloisCyc(root, algebra.generators[i][2]) <> root then
        scalars[j] := 1 + root;
      elif root <> 1 then
        Add(factors, Brauer@.CommutatorFactor(algebra, i, j));
      fi;
    od;
  od;
  return Concatenation(Filtered(Brauer@.RescaledFactors(algebra, scalars), A -> A.scalar <> 1),
                       factors);
end;

Brauer@.CyclicFactors := function(algebra)
  local factors, index;
  if ForAll(Concatenation(algebra.commutators), d -> d = 0) then
    return Brauer@.RescaledFactors(algebra, List(algebra.generators, u -> 1));
  elif Length(algebra.generators) = 2 then
    factors := Brauer@.FactorsByRescaling(algebra);
    if factors <> fail then
      return factors;
    fi;
  fi;
  index := Common@.IndexFromLocalIndices(Kernel@.LocalIndices(algebra));
  return Concatenation(List(PrimeDivisors(index),
                            q -> Brauer@.FactorsOfCentralForm(Kernel@.CentralForm(algebra, q))));
end;

SchurIndices.DecomposeCyclotomicAlgebra := function(A)
  local algebra, factors;
  algebra := Brauer@.CheckedAlgebra(A);
  Common@.CheckValueConductor(algebra.n);
  factors := List(Brauer@.CyclicFactors(algebra), Brauer@.CyclicList);
  if factors = [] then
    factors := [[Common@.Field(algebra.center), Common@.Field(algebra.center), [1]]];
  fi;
  Common@.Ensure(Kernel@.Invariants(algebra) = Common@.SumOfInvariants(
                    List(factors, B -> Brauer@.CyclicInvariants(Brauer@.CyclicData(B)))),
                 "the factors have the class of the algebra");
  return factors;
end;
