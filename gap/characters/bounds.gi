# What a character table proves. For each character the kernel gives rec(field, indicator, primes),
# with a rec(p, lower, upper, reasons) for each prime.

InstallMethod(OwnBounds@, [IsOrdinaryTable], function(table)
  Characters@.CompleteHead(table);
  return Kernel@.TableBounds(TableData@(table));
end);

Characters@.IsSettled := range -> range.lower = range.upper;

Characters@.AllSettled := ranges -> ForAll(ranges, Characters@.IsSettled);

Characters@.SettledCount := bounds -> Number(bounds, chi -> Characters@.AllSettled(chi.primes));

Characters@.BoundsWithBrauerTables := function(table, bounds)
  local isOpen, p, modular;
  isOpen := range -> range.p = p and not Characters@.IsSettled(range);
  for p in PrimeDivisors(Size(table)) do
    if ForAny(bounds, chi -> ForAny(chi.primes, isOpen)) then
      modular := table mod p;
      if modular <> fail then
        bounds := Kernel@.BoundsWithBrauerTable(TableData@(table), bounds, p,
          Common@.ValueMatrix(List(Irr(modular), ValuesOfClassFunction)),
          List(DecompositionMatrix(modular), row -> List(row, IdFunc)));
      fi;
    fi;
  od;
  return bounds;
end;

# The library table with this name, with its fusion into the table (if isSource) or from it, as the kernel
# wants it; or fail. Large tables take longer to read than they are worth.
Characters@.RelatedTable := function(table, name, isSource)
  local other, fusion, bounds;
  other := CharacterTable(name);
  if other = fail or not IsOrdinaryTable(other)
      or NrConjugacyClasses(other) > Common@.crossovers.relatedTableClasses then
    return fail;
  elif isSource then
    fusion := GetFusionMap(other, table);
  elif Size(other) > Size(table) and ForAny(ComputedClassFusions(table), stored ->
      stored.name = name and IsBound(stored.specification)) then
    # The embedding in a direct product that the user made, which only shares a name with the library's.
    return fail;
  else
    fusion := GetFusionMap(table, other);
  fi;
  if fusion = fail or not ForAll(fusion, IsInt) then
    return fail;
  fi;
  # Only a proper quotient is asked for all that it knows, so that the recursion ends.
  bounds := OwnBounds@;
  if not isSource and Size(other) < Size(table) then
    bounds := TableBounds@;
  fi;
  return rec(name := Concatenation("the table ", name), table := TableData@(other),
             bounds := bounds(other), fusion := List(fusion, IdFunc), isSource := isSource);
end;

Characters@.BoundsWithFusions := function(table, bounds, progress)
  local link, related;
  for link in Concatenation(List(ComputedClassFusions(table), fusion -> [fusion.name, false]),
                            List(NamesOfFusionSources(table), name -> [name, true])) do
    progress(Characters@.SettledCount(bounds));
    if Characters@.SettledCount(bounds) = Length(bounds) then
      break;
    fi;
    related := Characters@.RelatedTable(table, link[1], link[2]);
    if related <> fail then
      bounds := Kernel@.BoundsWithRelatedTable(TableData@(table), bounds, related);
    fi;
  od;
  return bounds;
end;

# Stored Brauer tables and fusions number the classes and characters as the library does. A sorted
# copy keeps the identifier, so that is not enough to go by.
Characters@.IsLibraryTable := function(table)
  local stored;
  if not (IsLibraryCharacterTableRep(table) and IsPackageLoaded("CTblLib")) then
    return false;
  fi;
  stored := CharacterTable(Identifier(table));
  return stored <> fail and TableData@(stored) = TableData@(table);
end;

InstallMethod(TableBounds@, [IsOrdinaryTable], function(table)
  local progress, bounds, i, range;
  progress := Common@.Progress("characters settled", NrConjugacyClasses(table));
  bounds := OwnBounds@(table);
  if Characters@.SettledCount(bounds) < Length(bounds) and Characters@.IsLibraryTable(table) then
    bounds := Characters@.BoundsWithBrauerTables(table, bounds);
    bounds := Characters@.BoundsWithFusions(table, bounds, progress);
  fi;
  progress(Characters@.SettledCount(bounds));
  if Common@.IsLevelAtLeast(2) then
    for i in PositionsProperty(Irr(table), chi -> chi[1] > 1) do
      for range in bounds[i].primes do
        Common@.Note(2, "character ", i, " at ", range.p, ": ", Last(range.reasons));
      od;
    od;
  fi;
  return bounds;
end);
