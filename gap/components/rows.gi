# The components over a given field, from the rational ones of a group or from a character table. A
# "source" is a group, or a table whose characters are at hand.

Components@.Source := function(G)
  if not IsCharacterTable(G) then
    Groups@.CheckGroup(G);
    return G;
  elif HasUnderlyingGroup(Groups@.Table(G)) and not HasIrr(G) then
    return UnderlyingGroup(G);
  fi;
  return G;
end;

Components@.FieldAndSource := function(arguments)
  if Length(arguments) = 2 and IsFreeMagmaRing(arguments[2]) then
    Components@.CheckExtension(arguments[1], LeftActingDomain(arguments[2]));
    return [arguments[1], Groups@.FieldAndGroup([arguments[2]])[2]];
  elif Length(arguments) = 2 then
    return [arguments[1], Components@.Source(arguments[2])];
  fi;
  return Groups@.FieldAndGroup(arguments);
end;

# The data of a field of cyclotomics, with the message of a function that takes other fields too.
Components@.FieldData := function(F)
  if IsIdenticalObj(F, Rationals) then
    return Common@.rationals;
  elif not (Common@.IsAbelianField(F) or Common@.IsNumberFieldTower(F)) then
    ErrorNoReturn("<F> must be a number field or a finite field");
  fi;
  return Common@.FieldData(F, "<F>");
end;

Components@.Components := function(field, G)
  if field[1] = 1 then
    return RationalComponents@(G);
  fi;
  return Kernel@.ExtendComponents(RationalComponents@(G), field);
end;

Components@.SortKey := row -> [row.degree, row.center, row.localIndices];

# The same for any centre. The others follow the abelian ones of their degree.
Components@.AnySortKey := function(row)
  local key;
  if not IsRecord(row.center) then
    return Components@.SortKey(row);
  fi;
  key := [Length(row.center.polynomial) - 1, infinity, row.center.polynomial];
  if IsBound(row.center.adjoined) then
    key[1] := key[1] * row.abelian[1] / row.embedding.source[1];
    Add(key, row.center.adjoined);
  fi;
  return [row.degree, key, row.localIndices];
end;

Components@.CenterField := function(row)
  if IsBound(row.embedding) then
    return Pari@.Adjoined(row.embedding, row.abelian).target;
  elif IsBound(row.relative) then
    return Common@.WithRoot(row.scalars, row.relative);
  fi;
  return Algebras@.CenterField(row);
end;

Components@.CharacterRow := function(scalars, chi)
  local open;
  open := Filtered(Characters@.CharacterRanges(scalars, chi, Characters@.AllSettled),
                   range -> not Characters@.IsSettled(range));
  if open <> [] then
    ErrorNoReturn("the table leaves open the local index at ", open[1].p, " (",
                  Characters@.RangeName(open[1]), ") of character ", chi.position, ", of degree ",
                  Groups@.Values(chi)[1], ". Give a group in its place, or attach one with ",
                  "CharacterTableWithStoredGroup(G, table)");
  fi;
  return rec(degree := Groups@.Values(chi)[1], count := 1,
             center := Kernel@.Compositum(Common@.CyclotomicPart(scalars), Characters@.CharacterField(chi)),
             localIndices := Characters@.CharacterLocalIndices(scalars, chi));
end;

Components@.GroupRow := component ->
  rec(degree := component.degree, center := component.algebra.center, count := component.count,
      localIndices := component.localIndices, algebra := component.algebra);

# The same with the local indices of the classical route. A component with no generators is split.
Components@.ClassicalRow := function(component)
  local row;
  row := Components@.GroupRow(component);
  if Length(row.algebra.generators) > 0 then
    row.localIndices := Brauer@.ClassicalLocalIndices(row.algebra);
  fi;
  return row;
end;

# The rows of a decomposition, in order, each rec(degree, center, localIndices, count). Those of a group
# have their algebra too.
Components@.SortedComponents := function(field, G)
  local isClassical, rows;
  isClassical := Brauer@.IsClassical();
  if IsCharacterTable(G) then
    rows := List(Groups@.ComponentCharacters(field, G), chi -> Components@.CharacterRow(field, chi));
  elif isClassical then
    rows := Common@.ListWithProgress("components with known local indices", Components@.Components(field, G),
                                     Components@.ClassicalRow);
  else
    rows := List(Components@.Components(field, G), Components@.GroupRow);
  fi;
  SortParallel(List(rows, Components@.SortKey), rows);
  return rows;
end;

# The pairs [key, number of components] for the keys of some rows.
Components@.Counted := function(rows, keyOf)
  local keys;
  keys := List(rows, keyOf);
  return List(Set(keys), key -> [key, Sum(rows{Positions(keys, key)}, row -> row.count)]);
end;

Components@.CheckLength := function(length)
  if length > Common@.limits.entries then
    ErrorNoReturn("a list of ", length, " components is past the limit of ", Common@.limits.entries,
                  " entries");
  fi;
end;

# The pairs [r, q] over a finite field, from rational components. A centre of degree d with residue degree
# f gives d/f fields.
Components@.FiniteComponents := function(F, G, components)
  local pairs, component, center, f;
  Common@.CheckCharacteristic(F, Size(G));
  pairs := [];
  for component in components do
    center := component.algebra.center;
    f := Common@.ResidueDegreeOver(F, center);
    Components@.CheckLength(Length(pairs) + component.count * center[1] / f);
    Append(pairs, List([1 .. component.count * center[1] / f], i -> [component.degree, Size(F) ^ f]));
  od;
  Sort(pairs);
  return pairs;
end;

# A split algebra with the degree and the centre of a character's component, which is all that a finite field
# needs.
Components@.SplitComponent := chi -> rec(degree := Groups@.Values(chi)[1], count := 1,
  algebra := Brauer@.SplitAlgebra(Common@.FieldOfValues(Groups@.Values(chi))));

Components@.FiniteDecomposition := function(F, G)
  Common@.CheckCharacteristic(F, Size(G));
  if IsCharacterTable(G) then
    return Components@.FiniteComponents(F, G,
      List(Groups@.ComponentCharacters(Common@.rationals, G), Components@.SplitComponent));
  fi;
  return Components@.FiniteComponents(F, G, RationalComponents@(G));
end;
