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
  if Length(arguments) = 2 then
    Groups@.CheckNoAlgebra(arguments[2]);
    return [arguments[1], Components@.Source(arguments[2])];
  fi;
  return Groups@.FieldAndGroup(arguments);
end;

# The data of F, with the message of a function that takes finite fields too.
Components@.FieldData := function(F)
  if IsIdenticalObj(F, Rationals) then
    return Common@.rationals;
  elif not Common@.IsAbelianField(F) then
    ErrorNoReturn("<F> must be a finite field or an abelian number field, such as Rationals, CF(n) or ",
                  "NF(n, l)");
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

Components@.CharacterRow := function(field, chi)
  local open;
  open := Filtered(Characters@.CharacterRanges(field, chi, Characters@.AllSettled),
                   range -> not Characters@.IsSettled(range));
  if open <> [] then
    ErrorNoReturn("the table leaves open the local index at ", open[1].p, " (",
                  Characters@.RangeName(open[1]), ") of character ", chi.position, ", of degree ",
                  Groups@.Values(chi)[1], ". Give a group in its place, or attach one with ",
                  "CharacterTableWithStoredGroup(G, table)");
  fi;
  return rec(degree := Groups@.Values(chi)[1], count := 1,
             center := Kernel@.Compositum(field, Characters@.CharacterField(chi)),
             localIndices := Characters@.CharacterLocalIndices(field, chi));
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
