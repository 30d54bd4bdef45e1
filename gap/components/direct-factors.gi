# The signs of a direct product that cost little. DirectFactorsOfGroup can cost more than all else.

# The generators, joined where their supports meet.
Components@.DisjointFactors := function(G)
  local blocks, x, moved, meeting;
  blocks := [];
  for x in Filtered(GeneratorsOfGroup(G), x -> not IsOne(x)) do
    moved := BlistList([1 .. LargestMovedPoint(G)], MovedPoints(x));
    meeting := Filtered(blocks, block -> true in IntersectionBlist(block.moved, moved));
    blocks := Filtered(blocks, block -> not block in meeting);
    Add(blocks, rec(moved := UnionBlist(Concatenation([moved], List(meeting, block -> block.moved))),
                    generators := Concatenation(Concatenation(List(meeting, block -> block.generators)), [x])));
  od;
  return List(blocks, block -> Group(block.generators));
end;

# A group lies in the product of its actions on an orbit and on the rest, and may be all of that.
Components@.OrbitFactors := function(G)
  local orbit, factors;
  if IsTransitive(G) then
    return [G];
  fi;
  for orbit in Orbits(G, MovedPoints(G)) do
    factors := List([orbit, Difference(MovedPoints(G), orbit)],
                    points -> Group(List(GeneratorsOfGroup(G), x -> RestrictedPermNC(x, points))));
    if Product(factors, Size) = Size(G) then
      return factors;
    fi;
  od;
  return [G];
end;
