# The choice of a block module that holds a character chi: the tensor product of two smaller irreducible modules,
# or one that is induced from a large subgroup. All are over a field E that holds the values of chi.
#
# A "source" is rec(factors, image, dimension, rank): the characters of those modules, the map from their group
# to the permutations, the dimension over E, and how often the module of chi occurs.

Representations@.BestSource := function(sources)
  return sources[PositionMinimum(sources, source -> [source.rank > 1, source.dimension])];
end;

# Whether the characters of a subgroup of this index are not worth their time.
Representations@.IsGoodEnough := {source, index} ->
  source.rank = 1 and source.dimension <= Maximum(2 * index, Common@.crossovers.quickDimension);

# One vector must generate the product, so no character may occur more often than its degree.
Representations@.TensorSources := function(field, chi, model, most)
  local table, smaller, sums, pairs, sources, pair, product;
  table := chi.table;
  smaller := Filtered(Groups@.ComponentCharacters(field, table),
                      psi -> Groups@.Values(psi)[1] in [2 .. Groups@.Values(chi)[1] - 1]);
  sums := List(smaller, psi -> Characters@.GaloisSum(field, psi));
  pairs := Filtered(UnorderedTuples([1 .. Length(sums)], 2), pair -> sums[pair[1]][1] * sums[pair[2]][1] <= most);
  SortBy(pairs, pair -> sums[pair[1]][1] * sums[pair[2]][1]);
  sources := [];
  for pair in pairs do
    if ScalarProduct(table, ListN(sums[pair[1]], sums[pair[2]], \*), Groups@.Values(chi)) > 0 then
      product := ListN(Characters@.ValuesOverField(field, smaller[pair[1]]),
                       Characters@.ValuesOverField(field, smaller[pair[2]]), \*);
      if product[1] <= most and ForAll(Irr(table), psi -> ScalarProduct(table, product, psi) <= psi[1]) then
        Add(sources, rec(factors := smaller{pair}, image := model.image, dimension := product[1],
          rank := ScalarProduct(table, product, Groups@.Values(chi)) / Characters@.CharacterIndex(field, chi)));
        if Last(sources).rank = 1 then
          break;
        fi;
      fi;
    fi;
  od;
  return sources;
end;

# The values on the classes of a subgroup of the model. Conjugacy is tested only while the value is in doubt.
Representations@.RestrictedValues := function(chi, model, table)
  local values, representatives, shapes;
  values := Groups@.Values(chi);
  representatives := List(Representations@.Representatives(chi), model.image);
  shapes := List(representatives, CycleStructurePerm);
  return List(ConjugacyClasses(table), function(class)
    local candidates, c;
    candidates := Positions(shapes, CycleStructurePerm(Representative(class)));
    while Length(Set(values{candidates})) > 1 do
      c := Remove(candidates);
      if IsConjugate(model.group, Representative(class), representatives[c]) then
        return values[c];
      fi;
    od;
    return values[candidates[1]];
  end);
end;

# The multiplicities follow from Frobenius reciprocity.
Representations@.InducedSources := function(field, chi, model, most, H)
  local index, table, restricted, sources, psi, values;
  index := Size(model.group) / Size(H);
  table := Characters@.FullTable(H);
  restricted := Representations@.RestrictedValues(chi, model, table);
  sources := [];
  for psi in Groups@.ComponentCharacters(field, table) do
    if index * Groups@.Values(psi)[1] <= most and ScalarProduct(table, restricted, Groups@.Values(psi)) > 0 then
      values := Characters@.ValuesOverField(field, psi);
      Add(sources, rec(factors := [psi], image := IdFunc, dimension := index * values[1],
                       rank := ScalarProduct(table, restricted, values) / Characters@.CharacterIndex(field, chi)));
    fi;
  od;
  return Filtered(sources, source -> source.dimension <= most);
end;

# The irreducible module of psi with an invariant form, as the kernel reads it.
Representations@.FactorData := function(field, psi, baseImages)
  local generators, module, working;
  generators := Representations@.Generators(Representations@.GroupOf(psi));
  module := Common@.ModuleOf(Representations@.ImagesOf(Representations@.OverNumberField(field, [psi])[1], generators));
  working := Common@.WorkingField(Rationals, [module]);
  return rec(generators := List(generators, baseImages), module := Common@.ModuleData(working, module),
             form := Common@.ModuleData(working, Common@.ModuleOf([Representations@.InvariantForm(module, true)])));
end;

# A tensor product needs no characters of a subgroup, so it comes first. The subgroups come by rising index.
Representations@.BlockModule := function(field, chi, model, subgroups)
  local most, sources, H, index, best, factors, psi;
  field := Kernel@.Compositum(field, Characters@.CharacterField(chi));
  most := Minimum(Common@.limits.dimension, QuoInt(Common@.limits.blockDimension, field[1]));
  sources := Representations@.TensorSources(field, chi, model, most);
  for H in subgroups do
    index := Size(model.group) / Size(H);
    if index > most or ForAny(sources, source -> Representations@.IsGoodEnough(source, index)) then
      break;
    fi;
    Append(sources, Representations@.InducedSources(field, chi, model, most, H));
  od;
  if sources = [] then
    ErrorNoReturn("no monomial module within the limit of ", Common@.limits.monomialDegree, " cosets was found to ",
                  "hold <chi>, and no tensor product or induced module within the limit of ", most, " dimensions");
  fi;
  best := Representations@.BestSource(sources);
  factors := [];
  for psi in best.factors do
    if not IsBound(factors[psi.position]) then
      factors[psi.position] := Representations@.FactorData(field, psi,
                                                           x -> OnTuples(KnownBase@(model.group), best.image(x)));
    fi;
  od;
  return rec(scalars := field, factors := List(best.factors, psi -> factors[psi.position]));
end;
