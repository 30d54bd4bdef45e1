# Subspaces that grow by one vector at a time.

# A function that takes row vectors over F, and tells of each whether it is independent of those before it.
Common@.IndependenceTest := function(F)
  local span;
  return function(row)
    if not IsBound(span) then
      span := MutableBasis(F, [], Zero(row));
    fi;
    return CloseMutableBasis(span, row);
  end;
end;

# A basis of the least subspace that contains the seeds and is closed under some linear maps. images(x) lists
# the images of x, and isNew(x) is a test of independence. The basis consists of seeds and images.
Common@.Spin := function(seeds, images, isNew)
  local basis, x;
  basis := Filtered(seeds, isNew);
  for x in basis do
    Append(basis, Filtered(images(x), isNew));
  od;
  return basis;
end;
