# Decompositions, written for people.

Components@.ComponentName := function(degree, center, localIndices, notation)
  local name, hamilton, size;
  name := Common@.FieldName(center, notation);
  if Length(localIndices) > 0 then
    hamilton := Common@.LocalIndicesOfInvariants(Algebras@.QuaternionInvariants(center, -1, -1));
    if localIndices = hamilton then
      name := Common@.Fill(notation.hamilton, name);
    else
      name := Common@.Fill(notation.division, name,
                            Common@.LocalIndicesName(localIndices, notation));
    fi;
  fi;
  size := degree / Common@.IndexFromLocalIndices(localIndices);
  if size > 1 then
    name := Common@.Fill(notation.matrices, size, name);
  fi;
  return name;
end;

SchurIndices.WedderburnDecompositionString := function(arguments...)
  local notation, terms, row, name;
  notation := Common@.plainNotation;
  if Length(arguments) > 1 and IsString(Last(arguments)) then
    if LowercaseString(Remove(arguments)) <> "latex" then
      ErrorNoReturn("<form> must be \"latex\", if it is given");
    fi;
    notation := Common@.latexNotation;
  fi;
  arguments := Common@.FieldAndGroup(arguments);
  terms := [];
  for row in Components@.SortedComponents(Common@.FieldData(arguments[1], "<F>"), arguments[2]) do
    name := Components@.ComponentName(row.degree, row.center, row.localIndices, notation);
    if Length(terms) = 0 or Last(terms).name <> name then
      Add(terms, rec(name := name, count := 0));
    fi;
    Last(terms).count := Last(terms).count + row.count;
  od;
  return JoinStringsWithSeparator(List(terms, function(term)
    if term.count = 1 then
      return term.name;
    fi;
    return Common@.Fill(notation.copies, term.count, term.name);
  end), notation.sum);
end;
