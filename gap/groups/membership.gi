# Membership in a matrix group that has a model, or is a large cover. GAP asks for it with each image under a
# homomorphism, and would first list orbits of vectors, which gives no answer in minutes for the double cover of A11.

Groups@.HasOwnMembershipTest := G -> HasNiceMonomorphism(G) or HasIsNaturalGL(G) and IsNaturalGL(G)
                                     or HasIsNaturalSL(G) and IsNaturalSL(G);

InstallMethod(\in, "for a matrix group with a model from SchurIndices", Common@.IsElementFamilyOf,
              [IsMatrix, IsMatrixGroup and HasMatrixAction@], Common@.topRank, function(x, G)
  local action, model, y;
  action := MatrixAction@(G);
  if action = fail or Groups@.HasOwnMembershipTest(G) or not (HasTabulableImage@(G) or Groups@.IsLargeCover(G)) then
    TryNextMethod();
  elif x in GeneratorsOfGroup(G) then
    return true;
  elif not (IsRectangularTable(x) and DimensionsMat(x) = DimensionsMat(One(G))
            and ForAll(x, row -> ForAll(row, action.canReduce)) and RankMat(action.reduce(x)) = Length(x)) then
    return false;
  elif not HasTabulableImage@(G) then
    return Groups@.ProgramInCover(G, x) <> fail;
  fi;
  model := TabulableImage@(G);
  y := model.image(x);
  return y <> fail and y in model.group and model.preimage(y) = x;
end);
