# The characters of given modules, and their irreducible constituents over a field F.
#
# A "setting" holds what all modules of one group, on the same generators and over one field, share:
# rec(F, scalars, table, generators, program, constituents). The program is for representatives of the classes.
# A "constituent" is rec(chi), for one character from each simple component. It gains further components only
# if it occurs.

Representations@.WithField := function(setting, F)
  setting := ShallowCopy(setting);
  setting.F := F;
  setting.scalars := Representations@.Scalars(F);
  setting.constituents := List(Groups@.ComponentCharacters(setting.scalars, setting.table), chi -> rec(chi := chi));
  return setting;
end;

Representations@.CheckSemisimple := function(given, F)
  if Characteristic(F) > 0 then
    Common@.CheckCharacteristic(F, Size(given.group));
  fi;
end;

Representations@.Setting := function(given, F)
  local G, table, program;
  G := given.group;
  Representations@.CheckSemisimple(given, F);
  if not ForAll(given.generators, x -> x in GeneratorsOfGroup(G) or x in G) then
    ErrorNoReturn("the homomorphism must be defined on elements of its source");
  fi;
  table := Characters@.FullTable(G);
  program := Groups@.Program(G, given.generators, List(ConjugacyClasses(table), Representative));
  if program = fail then
    ErrorNoReturn("the homomorphism must be defined on generators of its source, and those generate less");
  fi;
  return Representations@.WithField(rec(table := table, generators := given.generators, program := program), F);
end;

Representations@.Traces := function(setting, module)
  local result;
  result := Kernel@.ModuleTraces(module.field,
    Common@.ModuleData(Common@.WorkingField(Rationals, [module]), module), setting.program);
  if result = fail then
    Representations@.RefuseSingular();
  fi;
  return Representations@.Matrix(Common@.BasisOfPeriods(result.basis), result.traces)[1];
end;

# Over the least subfield K of F that holds the entries: rec(field, factors), as the kernel gives those.
Representations@.CompositionFactors := function(F, module, program)
  local working, factors;
  working := Common@.WorkingField(F, [module]);
  factors := Kernel@.CompositionFactors(working.data, Common@.ModuleData(working, module), program);
  if factors = fail then
    Representations@.RefuseSingular();
  fi;
  return rec(field := working.field, factors := factors);
end;

# The complex roots of unity that GAP's convention gives to the entries of a module, unless their orders are large.
# Its own functions would take discrete logarithms in the whole field.
Representations@.LiftedEntries := function(module)
  local p, orders, n, root, powers;
  p := Characteristic(module.values[1]);
  if not IsFFECollection(module.values) or not Common@.HasStandardField(p, module.field) then
    return fail;
  fi;
  orders := Filtered([1 .. Common@.crossovers.orderOfLiftedEntries], n -> (p ^ module.field - 1) mod n = 0);
  n := First(orders, n -> ForAll(module.values, x -> IsOne(x ^ n)));
  if n = fail then
    return fail;
  fi;
  root := Z(p, module.field) ^ ((p ^ module.field - 1) / n);
  powers := List([1 .. n], i -> root ^ i);
  return List(module.values, x -> E(n) ^ Position(powers, x));
end;

# A monomial module lifts entry by entry, since that convention is a homomorphism. Any other is split, and an
# irreducible module over a finite field is known by its traces.
Representations@.BrauerCharacter := function(setting, module)
  local lifts, found, scalars, candidates;
  lifts := fail;
  if Representations@.IsMonomial(module) and ValueOption("anyPrime") <> true then
    lifts := Representations@.LiftedEntries(module);
  fi;
  if lifts <> fail then
    return Representations@.Traces(setting, Common@.SparseModule(List(module.matrices, matrix ->
      List(matrix, row -> [row[1], [lifts[PositionSorted(module.values, row[2][1])]]]))));
  fi;
  found := Representations@.CompositionFactors(setting.F, module, setting.program);
  scalars := rec(field := found.field);
  candidates := List(Groups@.ComponentCharacters(scalars, setting.table),
                     chi -> rec(chi := chi, values := Characters@.GaloisSum(scalars, chi)));
  return Sum(found.factors, function(factor)
    local traces, same;
    traces := Common@.FieldElements(found.field, factor.traces);
    same := First(candidates, x -> x.values[1] = factor.dimension
                                   and Representations@.HasTraces(found.field, x.chi, x.values, traces));
    if same = fail then
      Representations@.RefuseRelations();
    fi;
    return factor.multiplicity * same.values;
  end);
end;

Representations@.CharacterOfModule := function(setting, module)
  if IsBound(module.character) then
    return module.character;
  elif not IsCyc(module.values[1]) then
    module.character := Representations@.BrauerCharacter(setting, module);
  else
    module.character := Representations@.Traces(setting, module);
  fi;
  if not ForAll(module.character, IsIntegralCyclotomic) then
    Representations@.RefuseRelations();
  fi;
  return module.character;
end;

# Adds the character of the irreducible module, the Schur index, and the dimension of the endomorphisms.
Representations@.Describe := function(setting, constituent)
  local values;
  if not IsBound(constituent.character) then
    values := Characters@.ValuesOverField(setting.scalars, constituent.chi);
    constituent.character := Character(setting.table, values);
    constituent.index := 1;
    if not Common@.AreFinite(setting.scalars) then
      constituent.index := Characters@.CharacterIndex(setting.scalars, constituent.chi);
    fi;
    constituent.endomorphisms := constituent.index * values[1] / Groups@.Values(constituent.chi)[1];
  fi;
end;

# The pairs [position of a constituent, multiplicity], for a character with values in the field. A multiplicity
# is a fraction if the Schur index does not divide that of chi.
Representations@.Multiplicities := function(setting, character)
  local weights, left, pairs, i, constituent, count;
  weights := ListN(ComplexConjugate(character), SizesConjugacyClasses(setting.table), \*);
  left := character[1];
  pairs := [];
  for i in [1 .. Length(setting.constituents)] do
    constituent := setting.constituents[i];
    if Groups@.Values(constituent.chi)[1] <= left then
      count := Groups@.Values(constituent.chi) * weights / Size(setting.table);
      if count <> 0 and not IsPosInt(count) then
        Representations@.RefuseRelations();
      elif count <> 0 then
        Representations@.Describe(setting, constituent);
        Add(pairs, [i, count / constituent.index]);
        left := left - count / constituent.index * constituent.character[1];
      fi;
    fi;
  od;
  if left <> 0 then
    Representations@.RefuseRelations();
  fi;
  return pairs;
end;

# The same for a module over the field.
Representations@.ConstituentsOf := function(setting, module)
  local pairs;
  pairs := Representations@.Multiplicities(setting, Representations@.CharacterOfModule(setting, module));
  if not ForAll(pairs, pair -> IsInt(pair[2])) then
    Representations@.RefuseRelations();
  fi;
  return pairs;
end;

# Gives the constituents at some positions their representations, and their matrices and modules on the
# generators. Over an abelian field they share the work on the group.
Representations@.Build := function(setting, positions)
  local new, maps, i;
  new := Filtered(setting.constituents{Set(positions)}, constituent -> not IsBound(constituent.module));
  if new = [] then
    return;
  elif Common@.AreFinite(setting.scalars) then
    maps := List(new, constituent -> SchurIndices.IrreducibleRepresentationOverField(
      Irr(setting.table)[constituent.chi.position], setting.F));
  else
    maps := Representations@.OverNumberField(setting.scalars, List(new, constituent -> constituent.chi));
  fi;
  for i in [1 .. Length(new)] do
    new[i].representation := maps[i];
    new[i].matrices := Representations@.ImagesOf(maps[i], setting.generators);
    new[i].module := Common@.ModuleOf(new[i].matrices);
  od;
end;

Representations@.ImagesOf := function(map, elements)
  local known;
  known := MappingGeneratorsImages(map);
  return List(elements, function(x)
    local position;
    position := PositionProperty(known[1], y -> IsIdenticalObj(x, y) or IsPerm(x) and x = y);
    if position = fail then
      return ImagesRepresentative(map, x);
    fi;
    return known[2][position];
  end);
end;

Representations@.Built := function(setting, position)
  Representations@.Build(setting, [position]);
  return setting.constituents[position];
end;

# For a pair [position, multiplicity] of a module: maps from the constituent whose images have the homogeneous
# part as their direct sum; and maps onto it that together are injective on that part.
Representations@.Embeddings := function(setting, module, pair)
  local constituent;
  constituent := Representations@.Built(setting, pair[1]);
  return Representations@.Maps(setting.F, constituent.module, module, pair[2] * constituent.endomorphisms, pair[2]);
end;

Representations@.Projections := function(setting, module, pair)
  local constituent;
  constituent := Representations@.Built(setting, pair[1]);
  return List(Representations@.Maps(setting.F, Representations@.TransposedModule(constituent.module),
                Representations@.TransposedModule(module), pair[2] * constituent.endomorphisms, pair[2]),
              TransposedMat);
end;
