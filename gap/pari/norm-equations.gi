# Norm equations that the kernel's searches do not solve. The kernel checks each answer, so nothing rests on the
# Riemann hypothesis, which PARI's class groups assume.

# The same equation serves a character over several fields, and the groups that share its leaf.
Pari@.lastNormEquations := rec(call := "");

Pari@.NormEffort := function()
  local effort;
  effort := ValueOption("normEffort");
  if effort = fail then
    return 1;
  fi;
  Common@.CheckPositive(effort, "the option normEffort");
  return effort;
end;

# A matrix, or fail if the time or the memory that the option allows is not enough.
Pari@.NormSolution := function(question)
  local named, call, purpose, rows, denominator;
  named := question.polynomials;
  call := [question.conductor, question.roots, question.orders, question.targets,
           named.numerators / named.denominator];
  if call <> Pari@.lastNormEquations.call then
    if Pari@.Program() = fail then
      Common@.Note(1, "PARI/GP might solve this norm equation, but the program gp is not on the PATH");
      return fail;
    fi;
    purpose := Common@.Fill("a norm equation in a field of degree #", Length(named.numerators[1]));
    Common@.Announce("solving ", purpose, " with PARI/GP");
    rows := Pari@.BoundedCall(purpose,
      rec(seconds := 4 * Pari@.NormEffort(), bytes := 2 ^ 28 * Pari@.NormEffort()), "norm_solution", call);
    if rows = fail then
      return fail;
    fi;
    denominator := Lcm(List(Flat(rows), DenominatorRat));
    Pari@.lastNormEquations :=
      rec(call := call, numerators := rows * denominator, denominator := denominator);
  fi;
  return Pari@.lastNormEquations;
end;

# The kernel calls it with a question, or with none to learn how much work the user allows.
Pari@.SolveNormEquations := function(question...)
  if question = [] then
    return Pari@.NormEffort();
  fi;
  return Pari@.NormSolution(question[1]);
end;
