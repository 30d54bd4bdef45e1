# Decompositions, written for people.

Components@.MatricesName := function(size, name, notation)
  if size = 1 then
    return name;
  fi;
  return Common@.Fill(notation.matrices, size, name);
end;

Components@.ComponentName := function(degree, center, localIndices, notation)
  local name;
  name := Common@.FieldName(center, notation);
  if Length(localIndices) > 0 then
    if IsList(center)
        and localIndices = Common@.LocalIndicesOfInvariants(Brauer@.QuaternionInvariants(center, -1, -1)) then
      name := Common@.Fill(notation.hamilton, name);
    else
      name := Common@.Fill(notation.division, name,
                           Common@.LocalIndicesName(localIndices, notation));
    fi;
  fi;
  return Components@.MatricesName(degree / Common@.IndexFromLocalIndices(localIndices), name, notation);
end;

# The pairs [name, count], in order.
Components@.NamedComponents := function(F, G, notation)
  if Common@.IsFiniteField(F) then
    return List(Collected(Components@.FiniteDecomposition(F, G)), term ->
      [Components@.MatricesName(term[1][1], Common@.FiniteFieldName(term[1][2], notation), notation),
       term[2]]);
  fi;
  return List(Components@.SortedComponents(Components@.FieldData(F), G), row ->
    [Components@.ComponentName(row.degree, row.center, row.localIndices, notation), row.count]);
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
    components := Components@.NamedAlgebraComponents(arguments[1], notation);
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
