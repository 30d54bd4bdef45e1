# The Brauer-Witt search. Witnesses@(table)[i] lists those found for the i-th character, one for
# each prime q. A query is rec(position, degree, field, primes).

InstallMethod(Witnesses@, [IsOrdinaryTable],
              table -> List([1 .. NrConjugacyClasses(table)], i -> []));

Characters@.WitnessReason := witness -> Common@.Fill(Concatenation(
  "a subgroup C_# : Q of order # has a character xi of degree #, with multiplicity # in chi and ",
  "[Q(chi,xi):Q(chi)] = #; both are prime to #, so its crossed product has the same #-part ",
  "(Brauer-Witt)"),
  witness.cyclicOrder, witness.subgroupOrder, witness.degree, witness.multiplicity,
  witness.fieldDegree, witness.prime, witness.prime);

# Searches a subgroup, whose marked elements lie in the given classes, and drops what it answers.
Characters@.SearchSubgroup := function(table, groupData, classes, queries)
  local rows, found, i, witness;
  rows := List(queries, query -> ValuesOfClassFunction(Irr(table)[query.position]){classes});
  found := Kernel@.Witnesses(groupData, Common@.ValueMatrix(rows), queries);
  for i in [1 .. Length(queries)] do
    for witness in found[i] do
      Info(InfoSchurIndices, 2, "character ", queries[i].position, ": ",
           Characters@.WitnessReason(witness));
      Add(Witnesses@(table)[queries[i].position], MakeImmutable(witness));
      RemoveSet(queries[i].primes, witness.prime);
    od;
  od;
  return Filtered(queries, query -> Length(query.primes) > 0);
end;

# The triples [|<x>Q|, class of x, q], for Q a Sylow q-subgroup of the normaliser of <x>.
Characters@.HyperelementaryCandidates := function(table, primes)
  local candidates, c, orbit, order, normaliser, q;
  candidates := [];
  for c in [1 .. NrConjugacyClasses(table)] do
    orbit := ClassOrbit(table, c);
    if c = Minimum(orbit) then
      order := OrdersClassRepresentatives(table)[c];
      normaliser := SizesCentralizers(table)[c] * Phi(order) / Length(orbit);
      for q in Filtered(primes, q -> order mod q <> 0) do
        AddSet(candidates, [order * q ^ PValuation(normaliser, q), c, q]);
      od;
    fi;
  od;
  return candidates;
end;

# A function from elements to classes, which may confuse classes on which the queries agree.
Characters@.ClassFinder := function(table, G, representatives, queries)
  local invariant, invariants, columns;
  invariant := Order;
  if IsPermGroup(G) then
    invariant := CycleStructurePerm;
  fi;
  invariants := List(representatives, invariant);
  columns := TransposedMat(
    List(queries, query -> ValuesOfClassFunction(Irr(table)[query.position])));
  return function(x)
    local classes;
    classes := Positions(invariants, invariant(x));
    while Length(Set(columns{classes})) > 1
        and not IsConjugate(G, x, representatives[Last(classes)]) do
      Remove(classes);
    od;
    return Last(classes);
  end;
end;

Characters@.SearchLargeGroup := function(table, G, representatives, queries, wanted)
  local openPrimes, progress, candidate, x, H, iso, P, elements, classOf;
  openPrimes := {} -> Union(List(Filtered(queries, query -> query.position = wanted),
                                 query -> query.primes));
  progress := Common@.Progress("characters settled", Length(representatives));
  for candidate in Characters@.HyperelementaryCandidates(table, openPrimes()) do
    if candidate[3] in openPrimes() then
      if candidate[1] > Common@.limits.groupOrder then
        ErrorNoReturn("a Brauer-Witt witness needs a subgroup of order ", candidate[1],
                      ", which is past the limit of ", Common@.limits.groupOrder, " for a table");
      fi;
      x := representatives[candidate[2]];
      H := ClosureGroup(SylowSubgroup(Normalizer(G, SubgroupNC(G, [x])), candidate[3]), x);
      iso := IsomorphismPcGroup(H);
      P := Image(iso, H);
      elements := List(ConjugacyClasses(P), Representative);
      classOf := Characters@.ClassFinder(table, G, representatives, queries);
      queries := Characters@.SearchSubgroup(table, Common@.GroupData(P, elements),
        List(elements, y -> classOf(PreImagesRepresentative(iso, y))), queries);
      progress(Length(representatives) - Length(queries));
    fi;
  od;
  Common@.Ensure(openPrimes() = [], "each character has a Brauer-Witt witness");
end;

# Finds witnesses at the primes that primesOf(chi) names. The other characters of the table share
# the subgroups that this one needs.
Characters@.FindWitnesses := function(chi, primesOf)
  local table, query, queries, model, representatives;
  table := chi.table;
  query := psi -> rec(
    position := psi.position, degree := Common@.Values(psi)[1],
    field := Characters@.CharacterField(psi),
    primes := Difference(primesOf(psi), List(Witnesses@(table)[psi.position], w -> w.prime)));
  if query(chi).primes = [] then
    return;
  fi;
  queries := Filtered(List(Common@.CharactersOf(table), query), open -> open.primes <> []);
  model := TabulableImage@(UnderlyingGroup(table));
  representatives := List(ConjugacyClasses(table), C -> model.image(Representative(C)));
  if Size(table) > Common@.smallOrder then
    Characters@.SearchLargeGroup(table, model.group, representatives, queries, chi.position);
  else
    queries := Characters@.SearchSubgroup(table, Common@.GroupData(model.group, representatives),
                                       [1 .. Length(representatives)], queries);
    Common@.Ensure(queries = [], "each character has a Brauer-Witt witness");
  fi;
end;
