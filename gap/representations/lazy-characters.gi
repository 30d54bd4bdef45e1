# The character of a constituent. Its degree and its value at an element come from the matrices. The classes of
# the group are found only when all values are asked for.

# At the classes of a table. Over a finite field they are elements of that.
Representations@.Traces := function(given, F, module, table)
  local working, result;
  working := Common@.WorkingField(F, [module]);
  result := Representations@.Ask(Kernel@.ModuleTraces, working, [module],
    Representations@.ProgramFor(given.group, given.generators, List(ConjugacyClasses(table), Representative)));
  return Representations@.ReadMatrices(working, result)[1][1];
end;

Representations@.ClassedTable := function(G)
  Groups@.CheckGroup(G);
  return Characters@.ClassedTable(G, Groups@.mostClasses);
end;

# If the characteristic is prime to the order, an irreducible module is known by its traces.
Representations@.BrauerValues := function(given, F, matrices)
  local scalars, table, traces, chi, values;
  scalars := rec(field := F);
  table := Characters@.FullTable(given.group);
  traces := Representations@.Traces(given, F, Common@.ModuleOf(matrices), table);
  for chi in Groups@.ComponentCharacters(scalars, table) do
    values := Characters@.GaloisSum(scalars, chi);
    if values[1] = Length(matrices[1]) and Representations@.HasTraces(F, chi, values, traces) then
      return values;
    fi;
  od;
  Representations@.RefuseRelations();
end;

Representations@.LazyCharacter := function(given, F, matrices, image)
  local p, anyPrime, isModular, source, character;
  p := Characteristic(F);
  anyPrime := ValueOption("anyPrime");
  isModular := {} -> p > 0 and Size(Representations@.ClassedTable(given.group)) mod p = 0;
  source := rec(degree := Length(matrices[1]));
  source.at := function(x)
    if Representations@.IsSeenOutside(given.group, x) or not given.isFinite and image(x, false) = fail then
      ErrorNoReturn("the element must lie in the group of the character");
    elif p = 0 then
      return TraceMat(image(x, true));
    elif Order(x) mod p = 0 then
      ErrorNoReturn("a Brauer character has values only at elements whose order is prime to ", p);
    elif not IsFFECollection(F) then
      return x ^ Character(UnderlyingCharacterTable(character), ValuesOfClassFunction(character));
    fi;
    return BrauerCharacterValue(image(x, false));
  end;
  source.table := function()
    local table;
    table := Representations@.ClassedTable(given.group);
    if isModular() then
      table := table mod p;
    fi;
    if table = fail or isModular() and not IsFFECollection(F) then
      ErrorNoReturn("the values of the character need a Brauer table modulo ", p, ", which GAP does not have");
    fi;
    return table;
  end;
  source.values := function()
    local table;
    table := UnderlyingCharacterTable(character);
    if isModular() then
      return List(ConjugacyClasses(OrdinaryCharacterTable(table)){GetFusionMap(table, OrdinaryCharacterTable(table))},
                  class -> source.at(Representative(class)));
    elif p > 0 then
      return Representations@.BrauerValues(given, F, matrices : anyPrime := anyPrime);
    elif IsBound(given.degree) then
      return List(ConjugacyClasses(table), class -> source.at(Representative(class)));
    fi;
    return Representations@.Traces(given, F, Common@.ModuleOf(matrices), table);
  end;
  character := Objectify(NewType(CollectionsFamily(CyclotomicsFamily), IsClassFunction and IsAttributeStoringRep),
                         rec());
  SetSourceOfValues@(character, source);
  SetIsCharacter(character, true);
  SetDegreeOfCharacter(character, source.degree);
  return character;
end;

InstallMethod(UnderlyingCharacterTable, "for the character of a constituent",
              [IsClassFunction and HasSourceOfValues@],
              chi -> Common@.WithRandomStateKept(SourceOfValues@(chi).table)());

InstallMethod(ValuesOfClassFunction, "for the character of a constituent",
              [IsClassFunction and HasSourceOfValues@],
              chi -> Common@.WithRandomStateKept(SourceOfValues@(chi).values)());

InstallMethod(\[\], "for the character of a constituent", [IsClassFunction and HasSourceOfValues@, IsPosInt],
function(chi, position)
  if position = 1 then
    return DegreeOfCharacter(chi);
  fi;
  return ValuesOfClassFunction(chi)[position];
end);

InstallOtherMethod(\^, "for an element and the character of a constituent",
                   [IsMultiplicativeElementWithInverse, IsClassFunction and HasSourceOfValues@], Common@.topRank,
function(x, chi)
  if IsCyc(x) or IsClassFunction(x) then
    TryNextMethod();
  fi;
  return SourceOfValues@(chi).at(x);
end);

InstallMethod(ViewObj, "for the character of a constituent", [IsClassFunction and HasSourceOfValues@],
              Common@.topRank, function(chi)
  if HasValuesOfClassFunction(chi) then
    TryNextMethod();
  fi;
  Print("<character of degree ", DegreeOfCharacter(chi), ">");
end);
