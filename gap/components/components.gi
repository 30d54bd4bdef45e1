# The simple components of a rational group algebra, each as rec(degree, count, algebra): so many copies of
# the algebra of that degree in the class of a cyclotomic algebra. This file chooses the form in which the
# kernel gets the group. The kernel returns fail if its lattice reduction stalls, and GAP's characters then
# serve.

Components@.ProductComponents := factors ->
  Iterated(List(factors, RationalComponents@), Kernel@.TensorComponents);

Components@.ComponentsByTable := table -> List(Groups@.ComponentCharacters(Common@.rationals, table),
  chi -> rec(degree := Groups@.Values(chi)[1], count := 1, algebra := Characters@.CharacterAlgebra(chi)));

# G or its model H, or a copy of lower degree: the one whose classes GAP finds fastest. It has formulas for
# linear groups, and for others the cost follows the degree.
Components@.GroupForClasses := function(G, H)
  if HasConjugacyClasses(G) or (HasIsNaturalGL(G) and IsNaturalGL(G))
      or (HasIsNaturalSL(G) and IsNaturalSL(G)) then
    return G;
  elif NrMovedPoints(H) < Common@.crossovers.degreeForClasses then
    return H;
  fi;
  return ImagesSource(SmallerDegreePermutationRepresentation(H : cheap));
end;

# The components for a group G that is not solvable, and has the permutation group H as its model.
Components@.NonsolvableComponents := function(G, H)
  local B, copy;
  if Characters@.HasTable(G) then
    return Components@.ComponentsByTable(CharacterTable(G));
  fi;
  B := Components@.AbelianNormalSubgroup(H);
  if Components@.CanCut(H, B) and Components@.IsWorthCutting(H, B) then
    return Kernel@.Components(Components@.ExtensionData(H, B));
  fi;
  copy := Components@.GroupForClasses(G, H);
  if Components@.CanCut(H, B) and Length(ConjugacyClasses(copy)) > Common@.crossovers.classesForInduction then
    return Kernel@.Components(Components@.ExtensionData(H, B));
  elif Size(H) > Common@.limits.inductionOrder then
    return Components@.ComponentsByTable(Characters@.FullTable(copy));
  fi;
  return Kernel@.Components(ClassData@(Characters@.ClassedTable(copy, Common@.limits.classes)));
end;

Components@.ModelComponents := function(G)
  local H, factors;
  H := TabulableImage@(G).group;
  if IsPcGroup(H) then
    return Kernel@.Components(Groups@.GroupData(H, []));
  fi;
  factors := Components@.DisjointFactors(H);
  if Length(factors) <= 1 and Size(H) > Common@.crossovers.tableForPermutationGroup then
    factors := Components@.OrbitFactors(H);
  fi;
  if Length(factors) > 1 and Product(factors, Size) > Common@.crossovers.tableForProduct then
    return Components@.ProductComponents(factors);
  elif Size(H) <= Common@.crossovers.tableForPermutationGroup then
    return Kernel@.Components(Groups@.GroupData(H, []));
  elif IsSolvableGroup(H) then
    return Kernel@.Components(Groups@.PcData(Pcgs(H), []));
  fi;
  return Components@.NonsolvableComponents(G, H);
end;

InstallMethod(RationalComponents@, [IsGroup], function(G)
  local components;
  if IsPcGroup(G) and Groups@.IsTabulable(G) then
    components := Kernel@.Components(Groups@.GroupData(G, []));
  elif HasDirectProductInfo(G)
      and Product(DirectProductInfo(G).groups, Size) > Common@.crossovers.tableForProduct then
    components := Components@.ProductComponents(DirectProductInfo(G).groups);
  else
    components := Components@.ModelComponents(G);
  fi;
  if components = fail then
    return Components@.ComponentsByTable(Characters@.FullTable(G));
  fi;
  return components;
end);
