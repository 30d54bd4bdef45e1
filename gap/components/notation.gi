# Decompositions, written for people.

Components@.MatricesName := function(size, name, notation)
  if size = 1 then
    return name;
  fi;
  return Common@.Fill(notation.matrices, size, name);
end;

# Local indices tell Hamilton's algebra only if the primes above each p share theirs.
Components@.IsHamiltonRow := row -> IsList(row.center) and not IsBound(row.isUneven)
  and row.localIndices = Common@.LocalIndicesOfInvariants(Brauer@.QuaternionInvariants(row.center, -1, -1));

Components@.ComponentName := function(row, notation)
  local name;
  if IsInt(row.center) then
    return Components@.MatricesName(row.degree, Common@.FiniteFieldName(row.center, notation), notation);
  fi;
  name := Common@.FieldName(row.center, notation);
  if row.localIndices <> [] and Components@.IsHamiltonRow(row) then
    name := Common@.Fill(notation.hamilton, name);
  elif row.localIndices <> [] then
    name := Common@.Fill(notation.division, name, Common@.LocalIndicesName(row.localIndices, notation));
  fi;
  return Components@.MatricesName(row.degree / Common@.IndexFromLocalIndices(row.localIndices), name, notation);
end;

# The pairs [name, count], in order.
Components@.NamedComponents := function(F, G, notation)
  if Common@.IsFiniteField(F) then
    return List(Collected(Components@.FiniteDecomposition(F, G)), term ->
      [Components@.ComponentName(rec(degree := term[1][1], center := term[1][2]), notation), term[2]]);
  fi;
  return List(Components@.Rows(F, G), row -> [Components@.ComponentName(row, notation), row.count]);
end;

SchurIndices.WedderburnDecompositionString := function(arguments...)
  local notation, components, terms, named;
  notation := Common@.plainNotation;
  if Length(arguments) > 1 and IsString(Last(arguments)) then
    if LowercaseString(Remove(arguments)) <> "latex" then
      ErrorNoReturn("<form> must be \"latex\", if it is given");
    fi;
    notation := Common@.latexNotation;
  fi;
  if Components@.IsOtherAlgebra(arguments) then
    components := List(Components@.RowsOfArguments(arguments), row -> [Components@.ComponentName(row, notation), 1]);
  else
    arguments := Components@.FieldAndSource(arguments);
    components := Components@.NamedComponents(arguments[1], arguments[2], notation);
  fi;
  if components = [] then
    return "0";
  fi;
  terms := [];
  for named in components do
    if Length(terms) = 0 or Last(terms).name <> named[1] then
      Add(terms, rec(name := named[1], count := 0));
    fi;
    Last(terms).count := Last(terms).count + named[2];
  od;
  return JoinStringsWithSeparator(List(terms, function(term)
    if term.count = 1 then
      return term.name;
    fi;
    return Common@.Fill(notation.copies, term.count, term.name);
  end), notation.sum);
end;
