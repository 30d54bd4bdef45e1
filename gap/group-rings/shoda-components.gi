# The simple component that belongs to a strong Shoda pair.

SchurIndices.SimpleAlgebraByStrongSPInfo := function(FG, H, K, class...)
  local F, G, pair, A;
  F := Groups@.SemisimpleParts(FG).field;
  G := UnderlyingMagma(FG);
  pair := GroupRings@.StrongPair(G, H, K);
  if Characteristic(F) > 0 and Length(class) = 1 then
    GroupRings@.ClassMember(Size(F), Size(H) / Size(K), class[1]);
    return Components@.FiniteComponents(F, G,
      [rec(degree := pair.degree, count := 1, algebra := pair.algebra)])[1];
  elif not IsCyclotomicCollection(F) or Conductor(F) > 1 or class <> [] then
    ErrorNoReturn("the arguments must be (<QG>, <H>, <K>) over the rationals, or (<FG>, <H>, <K>, <C>) ",
                  "over a finite field");
  fi;
  A := Brauer@.AlgebraList(pair.degree, pair.algebra);
  if Length(A) = 4 then
    return [A[1], A[2], A[3], [A[4]], []];
  fi;
  return A;
end;

SchurIndices.SimpleAlgebraByStrongSP := function(FG, arguments...)
  return Components@.SimpleAlgebras(Groups@.SemisimpleParts(FG).field,
    [CallFuncList(SchurIndices.SimpleAlgebraByStrongSPInfo, Concatenation([FG], arguments))])[1];
end;

# The test of the pair costs no more than the answer.
SchurIndices.SimpleAlgebraByStrongSPInfoNC := SchurIndices.SimpleAlgebraByStrongSPInfo;
SchurIndices.SimpleAlgebraByStrongSPNC := SchurIndices.SimpleAlgebraByStrongSP;
