# The subgroup of G that the kernel wrote as words in the generators of its image.
Private@.SubgroupFromWords := function(G, words)
  local model, generators;
  model := TabulableImage@(G);
  generators := Private@.Generators(model.group);
  return SubgroupNC(G, List(words, word -> model.preimage(Product(word, i -> generators[i]))));
end;

Private@.ClassDefectGroup := function(G, x, p)
  local model;
  if Size(G) mod p <> 0 then
    return TrivialSubgroup(G);
  elif Size(G) > Private@.smallOrder then
    return SylowSubgroup(Centralizer(G, x), p);
  fi;
  model := TabulableImage@(G);
  return Private@.SubgroupFromWords(G,
    Kernel@.ClassDefectGroup(Private@.GroupData(model.group, [model.image(x)]), p));
end;

# The double coset PgP has |P|^2 / |P meet P^g| elements.
Private@.CandidatesInLargeGroup := function(G, p, order)
  local P, intersections, candidates, class, D;
  P := SylowSubgroup(G, p);
  intersections := Filtered(DoubleCosetRepsAndSizes(G, P, P),
                            coset -> coset[2] * order = Size(P) ^ 2);
  candidates := [];
  for class in ConjugacyClasses(G) do
    if Order(Representative(class)) mod p <> 0
        and SchurIndices.PPartOfN(Size(G) / Size(class), p) = order then
      D := Private@.ClassDefectGroup(G, Representative(class), p);
      if not ForAny(candidates, known -> IsConjugate(G, D, known))
          and ForAny(intersections, coset -> IsConjugate(G, D, Intersection(P, P ^ coset[1]))) then
        Add(candidates, D);
      fi;
    fi;
  od;
  return candidates;
end;

Private@.BlockOfGroup := function(G, chi, p)
  local block;
  chi := Private@.CharacterOfGroup(G, chi);
  Private@.CheckPrime(p);
  block := rec(defect := 0, defectClass := 1);
  if Size(G) mod p = 0 then
    block := Private@.BlockOf(chi, p);
  fi;
  block.table := chi.table;
  return block;
end;

SchurIndices.DefectOfCharacterAtP := {G, chi, p} -> Private@.BlockOfGroup(G, chi, p).defect;

SchurIndices.DefectGroupOfConjugacyClassAtP := function(G, c, p)
  Private@.CheckGroup(G);
  Private@.CheckPrime(p);
  if not (IsPosInt(c) and c <= NrConjugacyClasses(G)) then
    ErrorNoReturn("the class number <c> must lie between 1 and ", NrConjugacyClasses(G));
  fi;
  return Private@.ClassDefectGroup(G, Representative(ConjugacyClasses(G)[c]), p);
end;

SchurIndices.DefectGroupsOfPBlock := function(G, chi, p)
  local block;
  Private@.CheckGroup(G);
  block := Private@.BlockOfGroup(G, chi, p);
  return ConjugacyClassSubgroups(G, Private@.ClassDefectGroup(G,
    Representative(ConjugacyClasses(block.table)[block.defectClass]), p));
end;

SchurIndices.PossibleDefectGroups := function(G, chi, p)
  local order, candidates, data;
  Private@.CheckGroup(G);
  order := SchurIndices.DefectOfCharacterAtP(G, chi, p);
  order := p ^ order;
  if order = 1 then
    candidates := [TrivialSubgroup(G)];
  elif Size(G) > Private@.smallOrder then
    candidates := Private@.CandidatesInLargeGroup(G, p, order);
  else
    data := Private@.GroupData(TabulableImage@(G).group, []);
    candidates := List(Kernel@.PossibleDefectGroups(data, p, order),
                       words -> Private@.SubgroupFromWords(G, words));
  fi;
  return List(candidates, D -> ConjugacyClassSubgroups(G, D));
end;
