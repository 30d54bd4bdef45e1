# The local indices of a cyclotomic algebra, by the route that the user chose.

Brauer@.IsClassical := function()
  local route;
  route := ValueOption("route");
  if route = fail or route = "direct" then
    return false;
  elif route <> "classical" then
    ErrorNoReturn("the option <route> must be \"direct\" or \"classical\"");
  fi;
  return true;
end;

Brauer@.DirectLocalIndices := function(algebra)
  if Length(algebra.generators) = 0 and algebra.n = 1 then
    return [];
  fi;
  return Kernel@.LocalIndices(algebra);
end;

# The function from cyclotomic algebras to their local indices that the option `route` names.
Brauer@.Route := function()
  if Brauer@.IsClassical() then
    return Common@.WithRandomStateKept(Brauer@.ClassicalLocalIndices);
  fi;
  return Brauer@.DirectLocalIndices;
end;

SchurIndices.LocalIndicesOfCyclotomicAlgebra := function(A)
  if Brauer@.IsFiniteList(A) then
    return [];
  fi;
  return Brauer@.Route()(Brauer@.AlgebraData(A));
end;

SchurIndices.CyclotomicAlgebraWithDivAlgPart := function(A)
  local algebra, entry;
  if Brauer@.IsFiniteList(A) then
    return ShallowCopy(A);
  fi;
  algebra := Brauer@.AlgebraData(A);
  entry := Brauer@.Route()(algebra);
  entry := Common@.Entry(A[1] * Brauer@.Degree(algebra), Common@.Field(algebra.center), entry);
  if not IsInt(entry[1]) then
    ErrorNoReturn("<A> is not an algebra: with r = ", A[1], " its matrices would have size ",
                  entry[1]);
  fi;
  return entry;
end;
