# Norm equations that no cyclotomic numbers solve. The kernel checks each answer, so nothing rests on the
# Riemann hypothesis, which PARI's class groups assume.

# The same equation serves a character over several fields, and the groups that share its leaf.
Pari@.lastNormEquations := rec(call := "");

Pari@.SolveNormEquations := function(question)
  local named, call, purpose, rows, denominator;
  named := question.polynomials;
  call := [question.conductor, question.roots, question.orders, question.targets,
           named.numerators / named.denominator];
  if call <> Pari@.lastNormEquations.call then
    purpose := Common@.Fill("a norm equation in a field of degree #", Length(named.numerators[1]));
    Common@.Announce("solving ", purpose, " with PARI/GP");
    rows := CallFuncList(Pari@.Call,
      Concatenation([Concatenation("the module rests on ", purpose, ", which"), "norm_solution"], call));
    denominator := Lcm(List(Flat(rows), DenominatorRat));
    Pari@.lastNormEquations :=
      rec(call := call, numerators := rows * denominator, denominator := denominator);
  fi;
  return Pari@.lastNormEquations;
end;
