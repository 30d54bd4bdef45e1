# The search for a short orbit of a matrix group over a finite field, on lines or on matrices. An orbit is
# rec(points, images, factors, done): the k-th generator takes points[i] to factors[k][i] times
# points[images[k][i]], for all i up to `done`. A "walk" is rec(generators, field, move, key), where
# move(point, g) gives such a pair of a point and a factor, and key(point) a vector to hash.

# Compressed where GAP can do that. Over a larger field, it would turn a compressed argument into an object that is no
# list.
Groups@.Vector := function(F, v)
  if Size(F) <= 256 then
    return ImmutableVector(F, v);
  fi;
  return MakeImmutable(List([1 .. Length(v)], i -> v[i]));
end;

Groups@.Matrix := function(F, matrix)
  if Size(F) <= 256 then
    return ImmutableMatrix(F, matrix);
  fi;
  return MakeImmutable(List([1 .. Length(matrix)], i -> Groups@.Vector(F, matrix[i])));
end;

# For a vector that is not compressed, NumberFFVector would list the field.
Groups@.HashOfVector := function(F, v)
  if Size(F) <= 256 then
    return NumberFFVector(v, Size(F));
  elif IsPrimeField(F) then
    v := List(v, IntFFE);
  elif Size(F) <= 2 ^ 16 then
    v := List(v, function(x)
      if IsZero(x) then
        return -1;
      fi;
      return LogFFE(x, PrimitiveRoot(F));
    end);
  else
    v := List(Concatenation(List(v, x -> Coefficients(CanonicalBasis(F), x))), IntFFE);
  fi;
  return v * List([1 .. Length(v)], i -> 7919 ^ (i mod 5) + i);
end;

Groups@.LineWalk := {generators, F} -> rec(generators := generators, field := F, key := IdFunc,
  move := function(v, g)
    local factor;
    v := v * g;
    factor := v[PositionNonZero(v)];
    return [v * factor ^ -1, factor];
  end);

Groups@.ConjugationWalk := function(generators, F)
  local inverses, probe;
  inverses := List(generators, Inverse);
  probe := Groups@.Vector(F, List(generators[1], row -> Random(F)));
  return rec(generators := [1 .. Length(generators)], field := F, key := x -> probe * x,
             move := {x, k} -> [inverses[k] * x * generators[k], One(F)]);
end;

Groups@.Bucket := function(orbit, point)
  local slot;
  slot := Groups@.HashOfVector(orbit.walk.field, orbit.walk.key(point)) mod 32749 + 1;
  if not IsBound(orbit.buckets[slot]) then
    orbit.buckets[slot] := [];
  fi;
  return orbit.buckets[slot];
end;

Groups@.PositionInOrbit := {orbit, point} -> First(Groups@.Bucket(orbit, point), i -> orbit.points[i] = point);

Groups@.NewOrbit := function(walk, point)
  local orbit;
  orbit := rec(walk := walk, points := [point], buckets := [], done := 0,
               images := List(walk.generators, g -> []), factors := List(walk.generators, g -> []));
  Add(Groups@.Bucket(orbit, point), 1);
  return orbit;
end;

# Tells whether the orbit closes within so many points.
Groups@.GrowOrbit := function(orbit, most)
  local points, k, moved, bucket, position, i;
  points := orbit.points;
  while orbit.done < Length(points) and Length(points) <= most do
    orbit.done := orbit.done + 1;
    for k in [1 .. Length(orbit.images)] do
      moved := orbit.walk.move(points[orbit.done], orbit.walk.generators[k]);
      bucket := Groups@.Bucket(orbit, moved[1]);
      position := 0;
      for i in bucket do
        if points[i] = moved[1] then
          position := i;
        fi;
      od;
      if position = 0 then
        Add(points, moved[1]);
        position := Length(points);
        Add(bucket, position);
      fi;
      Add(orbit.images[k], position);
      Add(orbit.factors[k], moved[2]);
    od;
  od;
  return orbit.done = Length(points);
end;

# The orbits grow by turns, and the first to close is returned; or fail. The later ones drop out as the
# cost rises, and so does one whose start another has met.
Groups@.ShortestOrbit := function(orbits, most)
  local progress, length, isNew, orbit;
  progress := Common@.Progress("points of an orbit listed", most);
  length := 8;
  isNew := i -> ForAll([1 .. i - 1], j -> Groups@.PositionInOrbit(orbits[j], orbits[i].points[1]) = fail);
  while length < most do
    length := Minimum(2 * length, most);
    orbits := orbits{Filtered([1 .. Minimum(Length(orbits), 2 + QuoInt(2 ^ 14, length))], isNew)};
    for orbit in orbits do
      if Groups@.GrowOrbit(orbit, length) then
        return orbit;
      fi;
    od;
    progress(length);
  od;
  return fail;
end;

# Random elements, each as rec(matrix, word) with a list of positions among the generators.
Groups@.RandomProducts := function(generators, count)
  local x, word, products, i, letters;
  x := One(generators[1]);
  word := [];
  products := [];
  for i in [1 .. count] do
    letters := List([1 .. Random(2, 5) + Minimum(Length(generators), 8)], j -> Random(1, Length(generators)));
    x := x * Product(generators{letters});
    word := Concatenation(word, letters);
    Add(products, rec(matrix := x, word := word));
  od;
  return products;
end;

# Lines that large subgroups may fix, each as rec(vector, word, eigenvalue): the first vector in an
# eigenspace of a product, the spaces of small dimension first (Murray and O'Brien, J. Symbolic
# Comput. 19, 1995). `eigenvalues` lists those of a matrix that may be used.
Groups@.Eigenvectors := function(generators, eigenvalues)
  local elements, seeds, x, value, space;
  elements := Concatenation(List([1 .. Minimum(Length(generators), 3)],
                                 k -> rec(matrix := generators[k], word := [k])),
                            Groups@.RandomProducts(generators, 8));
  seeds := [];
  for x in elements do
    for value in eigenvalues(x.matrix) do
      space := TriangulizedNullspaceMat(x.matrix - value * One(x.matrix));
      Add(seeds, rec(vector := space[1], word := x.word, eigenvalue := value, dimension := Length(space)));
    od;
  od;
  StableSortBy(seeds, seed -> seed.dimension);
  return seeds{[1 .. Minimum(Length(seeds), 12)]};
end;

# Orbits of lines that span the space, each with its `seed`; or fail if one has more than `most` lines. A
# seed is an eigenvector, or rec(vector, position) for a vector of the standard basis.
Groups@.SpanningOrbits := function(generators, F, eigenvalues, most)
  local walk, one, units, seeds, span, orbits, start, open, orbit, v;
  walk := Groups@.LineWalk(generators, F);
  one := One(generators[1]);
  units := List([1 .. Length(one)], i -> rec(vector := one[i], position := i));
  seeds := fail;
  span := MutableBasis(F, [], Zero(one[1]));
  orbits := [];
  start := function(seed)
    local orbit;
    orbit := Groups@.NewOrbit(walk, Groups@.Vector(F, NormedRowVector(seed.vector)));
    orbit.seed := seed;
    return orbit;
  end;
  open := list -> List(Filtered(list, seed -> not IsContainedInSpan(span, seed.vector)), start);
  while NrBasisVectors(span) < Length(one) do
    orbit := Groups@.ShortestOrbit(open(units){[1]}, 2 * Length(one) + 16);
    if orbit = fail then
      if seeds = fail then
        seeds := Groups@.Eigenvectors(generators, eigenvalues);
        seeds := Concatenation(units{[1]}, seeds, Reversed(units));
      fi;
      orbit := Groups@.ShortestOrbit(open(seeds), most);
    fi;
    if orbit = fail then
      return fail;
    fi;
    Add(orbits, orbit);
    for v in orbit.points do
      if NrBasisVectors(span) < Length(one) then
        CloseMutableBasis(span, v);
      fi;
    od;
  od;
  return orbits;
end;

# A short conjugacy class of matrices that are not scalar, or fail. The members of a small class often
# commute, and that chooses the few that are tried.
Groups@.SmallClass := function(generators, F, most)
  local elements, candidates, x, order, p, commuting, walk;
  elements := List(Groups@.RandomProducts(generators, 40){[5 .. 40]}, x -> x.matrix);
  candidates := [];
  for x in elements do
    order := ProjectiveOrder(x)[1];
    for p in Filtered([2, 3], p -> order mod p = 0) do
      Add(candidates, x ^ (order / p));
    od;
  od;
  elements := List(elements, g -> [g ^ -1, g]);
  commuting := function(x)
    return Number(elements, function(pair)
      local v, xy, yx;
      v := pair[2][1] + pair[1][2];
      xy := v * x * pair[1] * x * pair[2];
      yx := v * pair[1] * x * pair[2] * x;
      return NormedRowVector(xy) = NormedRowVector(yx);
    end);
  end;
  SortParallel(List(candidates, x -> -commuting(x)), candidates);
  walk := Groups@.ConjugationWalk(generators, F);
  return Groups@.ShortestOrbit(List(candidates{[1 .. Minimum(Length(candidates), 2)]},
                                    x -> Groups@.NewOrbit(walk, x)), most);
end;
