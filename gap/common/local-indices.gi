# Arithmetic on local indices, which are lists of pairs [p, m_p], and on Hasse invariants, which are lists of
# pairs [p, invariants] with one rational in [0, 1) for each prime of the centre above p.

Common@.AreLocalIndices := function(L)
  local isPair;
  isPair := pair -> IsDenseList(pair) and Length(pair) = 2 and IsPosInt(pair[2])
                    and (pair[1] = infinity or Common@.IsPrime(pair[1]));
  return IsDenseList(L) and ForAll(L, isPair) and IsDuplicateFree(List(L, pair -> pair[1]));
end;

Common@.CheckLocalIndices := function(L, name)
  if not Common@.AreLocalIndices(L) then
    ErrorNoReturn(name,
                  " must be a list of pairs [p, m], with each prime p, or infinity, at most once");
  fi;
end;

Common@.IndexFromLocalIndices := function(localIndices)
  local index, pair;
  index := 1;
  for pair in localIndices do
    index := LcmInt(index, pair[2]);
  od;
  return index;
end;

Common@.IndexAt := function(localIndices, p)
  return Common@.IndexFromLocalIndices(Filtered(localIndices, pair -> pair[1] = p));
end;

SchurIndices.GlobalSchurIndexFromLocalIndices := function(L)
  Common@.CheckLocalIndices(L, "<L>");
  return Common@.IndexFromLocalIndices(L);
end;

# The Hasse invariants of a tensor product, from the list of those of its factors.
Common@.SumOfInvariants := function(terms)
  local all, sum, p, vector;
  all := Concatenation(terms);
  sum := [];
  for p in Set(all, pair -> pair[1]) do
    vector := Sum(Filtered(all, pair -> pair[1] = p), pair -> pair[2]);
    vector := List(vector, x -> NumeratorRat(x) mod DenominatorRat(x) / DenominatorRat(x));
    if ForAny(vector, x -> x <> 0) then
      Add(sum, [p, vector]);
    fi;
  od;
  return sum;
end;

Common@.LocalIndicesOfInvariants := invariants ->
  List(invariants, pair -> [pair[1], Lcm(List(pair[2], DenominatorRat))]);

# The entry [r, K] or [r, D] for a central simple algebra of the given degree.
Common@.Entry := function(degree, K, localIndices)
  local index;
  if Length(localIndices) = 0 then
    return [degree, K];
  fi;
  index := Common@.IndexFromLocalIndices(localIndices);
  return [degree / index, rec(Center := K, DivAlg := true, SchurIndex := index,
                              LocalIndices := List(localIndices, ShallowCopy))];
end;

# The Hasse invariants for local indices of at most 2, which all primes of the centre above p share.
Common@.InvariantsOfIndexTwo := {center, localIndices} ->
  List(localIndices, pair -> [pair[1], List(Kernel@.PrimeLabels(center, pair[1]), t -> 1 / 2)]);

# Whether the primes above some p differ in their indices, as they never do for a group.
Common@.AreUneven := invariants -> ForAny(invariants, pair -> Length(Set(pair[2], DenominatorRat)) > 1);
