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

Brauer@.HasTowerAsCenter := A -> IsDenseList(A) and Length(A) >= 2 and Common@.IsNumberFieldTower(A[2]);

# rec(degree, localIndices) for a list whose centre comes from AlgebraicExtension. The same list describes an algebra
# over the subfield that the centre shares with the roots of unity, and only its scalars have grown.
Brauer@.OverTower := function(A)
  local below, algebra, localIndices;
  below := ShallowCopy(A);
  below[2] := Rationals;
  if Length(A) > 2 and IsPosInt(A[3]) then
    below[2] := Common@.Field(Pari@.CyclotomicSubfield(A[2], A[3]).source);
  fi;
  algebra := Brauer@.AlgebraData(below);
  localIndices := Brauer@.Route()(algebra);
  if localIndices <> [] then
    localIndices := Brauer@.LocalIndicesOver(NumberFieldData@(A[2]), algebra.center, localIndices);
  fi;
  return rec(degree := A[1] * Brauer@.Degree(algebra), localIndices := localIndices);
end;

SchurIndices.LocalIndicesOfCyclotomicAlgebra := function(A)
  if Brauer@.IsFiniteList(A) then
    return [];
  elif Brauer@.HasTowerAsCenter(A) then
    return Brauer@.OverTower(A).localIndices;
  fi;
  return Brauer@.Route()(Brauer@.AlgebraData(A));
end;

SchurIndices.CyclotomicAlgebraWithDivAlgPart := function(A)
  local algebra, entry;
  if Brauer@.IsFiniteList(A) then
    return ShallowCopy(A);
  elif Brauer@.HasTowerAsCenter(A) then
    algebra := Brauer@.OverTower(A);
    entry := Common@.Entry(algebra.degree, A[2], algebra.localIndices);
  else
    algebra := Brauer@.AlgebraData(A);
    entry := Brauer@.Route()(algebra);
    entry := Common@.Entry(A[1] * Brauer@.Degree(algebra), Common@.Field(algebra.center), entry);
  fi;
  if not IsInt(entry[1]) then
    ErrorNoReturn("<A> is not an algebra: with r = ", A[1], " its matrices would have size ",
                  entry[1]);
  fi;
  return entry;
end;
