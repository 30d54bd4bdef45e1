# Cheap ways to see that a permutation group is a direct product. DirectFactorsOfGroup can cost more than the
# whole decomposition.

# Direct factors: the groups of the generators, after those that move a common point are put together.
Components@.DisjointFactors := function(G)
  local blocks, x, moved, meeting;
  blocks := [];
  for x in Filtered(GeneratorsOfGroup(G), x -> not IsOne(x)) do
    moved := BlistList([1 .. LargestMovedPoint(G)], MovedPoints(x));
    meeting := Filtered(blocks, block -> true in IntersectionBlist(block.moved, moved));
    blocks := Filtered(blocks, block -> not block in meeting);
    Add(blocks, rec(moved := UnionBlist(Concatenation([moved], List(meeting, block -> block.moved))),
                    generators := Concatenation(Flat(List(meeting, block -> block.generators)), [x])));
  od;
  return List(blocks, block -> Group(block.generators));
end;

# A group is a direct product if it contains what its generators do on one orbit.
Components@.OrbitFactors := function(G)
  local orbit, parts;
  for orbit in Orbits(G, MovedPoints(G)) do
    parts := List(GeneratorsOfGroup(G), x -> RestrictedPermNC(x, orbit));
    if Length(orbit) < NrMovedPoints(G) and ForAll(parts, x -> x in G) then
      return [Group(parts), Group(ListN(parts, GeneratorsOfGroup(G), LeftQuotient))];
    fi;
  od;
  return [G];
end;
