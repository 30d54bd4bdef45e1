# The factor by which the user has raised the bound on a search for a zero divisor, or for a norm.

Common@.NormEffort := function()
  local effort;
  effort := ValueOption("normEffort");
  if effort = fail then
    return 1;
  fi;
  Common@.CheckPositive(effort, "the option normEffort");
  return effort;
end;
