# The search for witnesses. By the Brauer-Witt theorem, the q-part of the Brauer class of chi is that of a
# character of a hyperelementary subgroup: its witness at q. Witnesses@(table)[i] lists those found for the
# i-th character. The kernel gets a query rec(position, degree, field, primes, isWanted) for each character.

InstallMethod(Witnesses@, [IsOrdinaryTable],
              table -> List([1 .. NrConjugacyClasses(table)], i -> []));

Characters@.WitnessReason := witness -> Common@.Fill(Concatenation(
  "a subgroup C_# : Q of order # has a character xi of degree #, with multiplicity # in chi and ",
  "[Q(chi,xi):Q(chi)] = #; both are prime to #, so its crossed product has the same #-part ",
  "(Brauer-Witt)"),
  witness.cyclicOrder, witness.subgroupOrder, witness.degree, witness.multiplicity,
  witness.fieldDegree, witness.prime, witness.prime);

# Finds witnesses at the primes that primesOf(chi) names. The other characters of the table share
# the subgroups that this one needs, and if the group is small they are all settled at once.
Characters@.FindWitnesses := function(chi, primesOf)
  local table, query, queries, found, i, witness;
  table := chi.table;
  query := psi -> rec(
    position := psi.position, degree := Groups@.Values(psi)[1],
    field := Characters@.CharacterField(psi),
    primes := Difference(primesOf(psi), List(Witnesses@(table)[psi.position], w -> w.prime)),
    isWanted := psi.position = chi.position or Size(table) <= Common@.crossovers.tableForOneQuestion);
  if query(chi).primes = [] then
    return;
  fi;
  queries := Filtered(List(Groups@.CharactersOf(table), query), open -> open.primes <> []);
  found := Kernel@.Witnesses(ClassData@(table),
    Common@.ValueMatrix(List(queries, open -> ValuesOfClassFunction(Irr(table)[open.position]))), queries);
  for i in [1 .. Length(queries)] do
    for witness in found[i] do
      if Common@.IsLevelAtLeast(2) then
        Common@.Note(2, "character ", queries[i].position, ": ", Characters@.WitnessReason(witness));
      fi;
      Add(Witnesses@(table)[queries[i].position], MakeImmutable(witness));
    od;
  od;
  Common@.Ensure(query(chi).primes = [], "each character has a Brauer-Witt witness");
end;
