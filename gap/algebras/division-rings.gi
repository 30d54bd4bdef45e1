# IsDivisionRing is a category: GAP never computes it, so whoever builds an algebra must say so.

# Returns the algebra A. If the flag is true, A must have been proved to be a division algebra.
Algebras@.MarkedIfDivisionRing := function(A, isDivisionRing)
  local generators;
  if isDivisionRing and not IsDivisionRing(A) then
    generators := GeneratorsOfAlgebra(A);
    SetFilterObj(A, IsDivisionRing);
    SetGeneratorsOfAlgebraWithOne(A, generators);
    SetGeneratorsOfDivisionRing(A, generators);
  fi;
  return A;
end;

# All components by structure constants are shown alike, whether they are division algebras or not.
InstallMethod(ViewObj, "for a division algebra by structure constants",
              [IsDivisionRing and IsSCAlgebraObjCollection and HasBrauerPresentation@], Common@.topRank, function(A)
  Print("<algebra of dimension ", Dimension(A), " over ", LeftActingDomain(A), ">");
end);
