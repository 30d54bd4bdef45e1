# Fields and algebras, written for people.

Private@.plainNotation := rec(
  rationals := "Q", gaussian := "Q(i)", quadratic := "Q(sqrt(#))", cyclotomic := "Q(zeta_#)",
  real := "Q(zeta_#)^+", fixed := "NF(#,[#])", matrices := "M_#(#)", hamilton := "H(#)",
  division := "D(#; #)", localIndex := "m_#=#", infinity := "inf", copies := "# #", sum := " + ");

Private@.latexNotation := rec(
  rationals := "\\mathbb{Q}", gaussian := "\\mathbb{Q}(i)", quadratic := "\\mathbb{Q}(\\sqrt{#})",
  cyclotomic := "\\mathbb{Q}(\\zeta_{#})", real := "\\mathbb{Q}(\\zeta_{#})^{+}",
  fixed := "\\mathbb{Q}(\\zeta_{#})^{\\langle # \\rangle}", matrices := "M_{#}(#)",
  hamilton := "\\mathbb{H}(#)", division := "D(#; #)", localIndex := "m_{#}=#",
  infinity := "\\infty", copies := "#\\,#", sum := " \\oplus ");

Private@.FieldName := function(field, notation)
  local n, radicand;
  n := field[2];
  if n = 1 then
    return notation.rationals;
  elif n = 4 then
    return notation.gaussian;
  elif Length(field[3]) = 1 then
    return Private@.Fill(notation.cyclotomic, n);
  elif field[1] = 2 then
    radicand := n / Gcd(n, 4);
    if not Private@.IsRealField(field) then
      radicand := -radicand;
    fi;
    return Private@.Fill(notation.quadratic, radicand);
  elif field[3] = [1, n - 1] then
    return Private@.Fill(notation.real, n);
  fi;
  return Private@.Fill(notation.fixed, n,
    JoinStringsWithSeparator(Set(Kernel@.GaloisBasis(field, n), pair -> pair[1]), ","));
end;

Private@.LocalIndicesName := function(localIndices, notation)
  return JoinStringsWithSeparator(List(localIndices, function(pair)
    if pair[1] = infinity then
      return Private@.Fill(notation.localIndex, notation.infinity, pair[2]);
    fi;
    return Private@.Fill(notation.localIndex, pair[1], pair[2]);
  end), ", ");
end;

Private@.ComponentName := function(degree, center, localIndices, notation)
  local name, hamilton, size;
  name := Private@.FieldName(center, notation);
  if Length(localIndices) > 0 then
    hamilton := Private@.LocalIndicesOfInvariants(Private@.QuaternionInvariants(center, -1, -1));
    if localIndices = hamilton then
      name := Private@.Fill(notation.hamilton, name);
    else
      name := Private@.Fill(notation.division, name,
                            Private@.LocalIndicesName(localIndices, notation));
    fi;
  fi;
  size := degree / Private@.IndexFromLocalIndices(localIndices);
  if size > 1 then
    name := Private@.Fill(notation.matrices, size, name);
  fi;
  return name;
end;

SchurIndices.WedderburnDecompositionString := function(arguments...)
  local notation, terms, row, name;
  notation := Private@.plainNotation;
  if Length(arguments) > 1 and IsString(Last(arguments)) then
    if LowercaseString(Remove(arguments)) <> "latex" then
      ErrorNoReturn("<form> must be \"latex\", if it is given");
    fi;
    notation := Private@.latexNotation;
  fi;
  arguments := Private@.FieldAndGroup(arguments);
  terms := [];
  for row in Private@.SortedComponents(Private@.FieldData(arguments[1], "<F>"), arguments[2]) do
    name := Private@.ComponentName(row.degree, row.center, row.localIndices, notation);
    if Length(terms) = 0 or Last(terms).name <> name then
      Add(terms, rec(name := name, count := 0));
    fi;
    Last(terms).count := Last(terms).count + row.count;
  od;
  return JoinStringsWithSeparator(List(terms, function(term)
    if term.count = 1 then
      return term.name;
    fi;
    return Private@.Fill(notation.copies, term.count, term.name);
  end), notation.sum);
end;
