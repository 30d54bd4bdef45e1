# Fields and local indices, written for people.

Common@.plainNotation := rec(
  rationals := "Q", gaussian := "Q(i)", quadratic := "Q(sqrt(#))", cyclotomic := "Q(zeta_#)",
  real := "Q(zeta_#)^+", fixed := "NF(#,[#])", matrices := "M_#(#)", hamilton := "H(#)",
  division := "D(#; #)", localIndex := "m_#=#", infinity := "inf", copies := "# #", sum := " + ",
  other := "Q[x]/(#)", power := "x^#", primeField := "GF(#)", finiteField := "GF(#^#)", compositum := "# * #");

Common@.latexNotation := rec(
  rationals := "\\mathbb{Q}", gaussian := "\\mathbb{Q}(i)", quadratic := "\\mathbb{Q}(\\sqrt{#})",
  cyclotomic := "\\mathbb{Q}(\\zeta_{#})", real := "\\mathbb{Q}(\\zeta_{#})^{+}",
  fixed := "\\mathbb{Q}(\\zeta_{#})^{\\langle # \\rangle}", matrices := "M_{#}(#)",
  hamilton := "\\mathbb{H}(#)", division := "D(#; #)", localIndex := "m_{#}=#",
  infinity := "\\infty", copies := "#\\,#", sum := " \\oplus ",
  other := "\\mathbb{Q}[x]/(#)", power := "x^{#}", primeField := "\\mathbb{F}_{#}",
  finiteField := "\\mathbb{F}_{#^{#}}", compositum := "# \\cdot #");

# Of a monic polynomial, from its coefficients.
Common@.PolynomialName := function(coefficients, notation)
  local name, i, c;
  name := "";
  for i in Reversed(PositionsProperty(coefficients, c -> c <> 0)) do
    c := coefficients[i];
    if i < Length(coefficients) then
      Add(name, "- +"[2 + SignInt(c)]);
    fi;
    if i = 1 or AbsInt(c) > 1 then
      Append(name, String(AbsInt(c)));
    fi;
    Append(name, ["", "x", Common@.Fill(notation.power, i - 1)][Minimum(i, 3)]);
  od;
  return name;
end;

# For field data, rec(polynomial), or rec(polynomial, adjoined) for a compositum with the field data `adjoined`.
Common@.FieldName := function(field, notation)
  local n, radicand;
  if IsRecord(field) and IsBound(field.adjoined) then
    return Common@.Fill(notation.compositum, Common@.FieldName(rec(polynomial := field.polynomial), notation),
                        Common@.FieldName(field.adjoined, notation));
  elif IsRecord(field) then
    return Common@.Fill(notation.other, Common@.PolynomialName(field.polynomial, notation));
  fi;
  n := field[2];
  if n = 1 then
    return notation.rationals;
  elif n = 4 then
    return notation.gaussian;
  elif Length(field[3]) = 1 then
    return Common@.Fill(notation.cyclotomic, n);
  elif field[1] = 2 then
    radicand := n / Gcd(n, 4);
    if not Common@.IsRealField(field) then
      radicand := -radicand;
    fi;
    return Common@.Fill(notation.quadratic, radicand);
  elif field[3] = [1, n - 1] then
    return Common@.Fill(notation.real, n);
  fi;
  return Common@.Fill(notation.fixed, n,
    JoinStringsWithSeparator(Set(Common@.GaloisGenerators(field, n)), ","));
end;

# As GAP writes it.
Common@.FiniteFieldName := function(size, notation)
  local p;
  p := SmallestRootInt(size);
  if p = size then
    return Common@.Fill(notation.primeField, p);
  fi;
  return Common@.Fill(notation.finiteField, p, LogInt(size, p));
end;

Common@.LocalIndicesName := function(localIndices, notation)
  return JoinStringsWithSeparator(List(localIndices, function(pair)
    if pair[1] = infinity then
      return Common@.Fill(notation.localIndex, notation.infinity, pair[2]);
    fi;
    return Common@.Fill(notation.localIndex, pair[1], pair[2]);
  end), ", ");
end;
