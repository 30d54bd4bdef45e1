# Defect groups of classes and blocks. A group that is worth a table goes to the kernel, which is many
# times faster for small ones (src/group/defect_groups.hpp). For others, GAP's library does the same.

# The subgroup of G that the kernel wrote as words in the generators of its image.
Characters@.SubgroupFromWords := function(G, words)
  local model, generators, H;
  model := TabulableImage@(G);
  generators := Groups@.Generators(model.group);
  generators := List(words, word -> Product(word, i -> generators[i]));
  H := SubgroupNC(G, List(generators, model.preimage));
  if not Groups@.IsTabulable(G) then
    SetSize(H, Size(SubgroupNC(model.group, generators)));
  fi;
  return H;
end;

Characters@.ClassDefectGroup := function(G, x, p)
  local model;
  if Size(G) mod p <> 0 then
    return TrivialSubgroup(G);
  elif Size(G) > Common@.crossovers.tableForOneQuestion then
    return SylowSubgroup(Centralizer(G, x), p);
  fi;
  model := TabulableImage@(G);
  return Characters@.SubgroupFromWords(G,
    Kernel@.ClassDefectGroup(Groups@.GroupData(model.group, [model.image(x)]), p));
end;

# The double coset PgP has |P|^2 / |P meet P^g| elements.
Characters@.CandidatesInLargeGroup := function(G, p, order)
  local P, intersections, candidates, class, D;
  P := SylowSubgroup(G, p);
  intersections := Filtered(DoubleCosetRepsAndSizes(G, P, P),
                            coset -> coset[2] * order = Size(P) ^ 2);
  candidates := [];
  for class in ConjugacyClasses(G) do
    if Order(Representative(class)) mod p <> 0
        and SchurIndices.PPartOfN(Size(G) / Size(class), p) = order then
      D := Characters@.ClassDefectGroup(G, Representative(class), p);
      if not ForAny(candidates, known -> IsConjugate(G, D, known))
          and ForAny(intersections, coset -> IsConjugate(G, D, Intersection(P, P ^ coset[1]))) then
        Add(candidates, D);
      fi;
    fi;
  od;
  return candidates;
end;

Characters@.BlockOfGroup := function(G, chi, p)
  local block;
  chi := Groups@.CharacterOfGroup(G, chi);
  Common@.CheckPrime(p);
  block := rec(defect := 0, defectClass := 1);
  if Size(G) mod p = 0 then
    block := Groups@.BlockOf(chi, p);
  fi;
  block.table := chi.table;
  return block;
end;

SchurIndices.DefectOfCharacterAtP := {G, chi, p} -> Characters@.BlockOfGroup(G, chi, p).defect;

SchurIndices.DefectGroupOfConjugacyClassAtP := function(G, c, p)
  Groups@.CheckGroup(G);
  Common@.CheckPrime(p);
  if Groups@.NeedsBorrowedClasses(G) then
    Groups@.BorrowClasses(G);
  fi;
  if not (IsPosInt(c) and c <= NrConjugacyClasses(G)) then
    ErrorNoReturn("the class number <c> must lie between 1 and ", NrConjugacyClasses(G));
  fi;
  return Characters@.ClassDefectGroup(G, Representative(ConjugacyClasses(G)[c]), p);
end;

SchurIndices.DefectGroupsOfPBlock := function(G, chi, p)
  local block;
  Groups@.CheckGroup(G);
  block := Characters@.BlockOfGroup(G, chi, p);
  return ConjugacyClassSubgroups(G, Characters@.ClassDefectGroup(G,
    Representative(ConjugacyClasses(block.table)[block.defectClass]), p));
end;

SchurIndices.PossibleDefectGroups := function(G, chi, p)
  local order, candidates, data;
  Groups@.CheckGroup(G);
  order := SchurIndices.DefectOfCharacterAtP(G, chi, p);
  order := p ^ order;
  if order = 1 then
    candidates := [TrivialSubgroup(G)];
  elif Size(G) > Common@.crossovers.tableForOneQuestion then
    candidates := Characters@.CandidatesInLargeGroup(G, p, order);
  else
    data := Groups@.GroupData(TabulableImage@(G).group, []);
    candidates := List(Kernel@.PossibleDefectGroups(data, p, order),
                       words -> Characters@.SubgroupFromWords(G, words));
  fi;
  return List(candidates, D -> ConjugacyClassSubgroups(G, D));
end;
