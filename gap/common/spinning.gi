# Spinning: the least subspace that contains some objects and is closed under some linear maps.

# A basis of that subspace over the field F. images(x) lists the images of x under the maps, and vector(x)
# is x as a row vector. The basis consists of seeds and of images of earlier members.
Common@.Spin := function(F, seeds, images, vector)
  local span, basis, add, x;
  basis := [];
  add := function(x)
    local row;
    row := vector(x);
    if not IsBound(span) then
      span := MutableBasis(F, [], Zero(row));
    fi;
    if not IsContainedInSpan(span, row) then
      CloseMutableBasis(span, row);
      Add(basis, x);
    fi;
  end;
  Perform(seeds, add);
  for x in basis do
    Perform(images(x), add);
  od;
  return basis;
end;
