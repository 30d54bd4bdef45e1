# Whether the images of the generators under a given map obey the relations of its source.

Representations@.RefuseRelations := function()
  ErrorNoReturn("the matrices do not obey the relations of the group, so they are no representation");
end;

Representations@.CheckGenerators := function(given)
  if not ForAll(given.generators, x -> x in GeneratorsOfGroup(given.group) or x in given.group) then
    ErrorNoReturn("the homomorphism must be defined on elements of its source");
  fi;
end;

Representations@.ProgramFor := function(G, generators, elements)
  local program;
  program := Groups@.Program(G, generators, elements);
  if program = fail then
    ErrorNoReturn("the homomorphism must be defined on generators of its source, and those generate less");
  fi;
  return program;
end;

# Each element has a word. If the map that these define takes most products to products, it is near a
# homomorphism (Blum, Luby and Rubinfeld, J. Comput. System Sci. 47, 1993), which must fit the generators too.
Representations@.RelatorsByWords := function(given)
  local H, images, lefts, rights, program, word, count;
  Representations@.CheckGenerators(given);
  H := TabulableImage@(given.group).group;
  images := List(given.generators, TabulableImage@(given.group).image);
  count := Common@.crossovers.randomRelators;
  rights := Concatenation(List([1 .. count], i -> Random(H)), Concatenation(ListWithIdenticalEntries(8, images)));
  lefts := List(rights, x -> Random(H));
  program := Representations@.ProgramFor(H, images,
    Concatenation(lefts, ListN(lefts, rights, {x, y} -> (x * y) ^ -1), rights{[1 .. count]}));
  word := Concatenation(program.results, List([0 .. 8 * Length(images) - 1], i -> [[i mod Length(images) + 1, 1]]));
  count := Length(lefts);
  program.results := List([1 .. count], i -> Concatenation(word{[i, 2 * count + i, count + i]}));
  return program;
end;

# A large matrix group has no words in reach, but its elements have orders.
Representations@.RelatorsByOrders := function(given)
  local elements, program, i, pair, order;
  elements := ShallowCopy(given.generators);
  program := rec(lines := [], results := []);
  for i in [1 .. Length(elements) + Common@.crossovers.randomRelators] do
    if i > Length(elements) then
      pair := [i - 1, Random(1, i - 1)];
      Add(elements, Product(elements{pair}));
      Add(program.lines, List(pair, letter -> [letter, 1]));
    fi;
    order := Order(elements[i]);
    if order = infinity then
      Groups@.RefuseInfinite();
    elif order <= Common@.limits.conductor then
      Add(program.results, [[i, order]]);
    fi;
  od;
  Add(program.results, []);
  return program;
end;

Representations@.CheckRelations := function(given, isTrusted)
  local G, program, answer;
  G := given.group;
  if isTrusted then
    program := rec(lines := [], results := [[]]);
  elif IsMatrixGroup(G) and given.generators = GeneratorsOfGroup(G) and not HasTabulableImage@(G)
       and DimensionOfMatrixGroup(G) > 6 and not (HasSize(G) and Size(G) <= Common@.limits.groupOrder) then
    program := Representations@.RelatorsByOrders(given);
  else
    Groups@.CheckGroup(G);
    program := Representations@.RelatorsByWords(given);
  fi;
  answer := Representations@.Ask(Kernel@.ObeysRelations,
    Common@.WorkingField(Representations@.FieldOfEntries([given]), [given.module]), [given.module], program);
  if answer = fail then
    ErrorNoReturn("the matrices must be invertible, and one is singular");
  elif not answer then
    Representations@.RefuseRelations();
  fi;
end;
