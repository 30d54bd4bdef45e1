# The simple components of a rational group algebra, each as rec(degree, count, algebra). This file
# chooses the form in which the kernel gets the group. It returns fail if lattice reduction stalls.

Components@.ProductComponents := factors ->
  Iterated(List(factors, RationalComponents@), Kernel@.TensorComponents);

Components@.ComponentsByTable := function(table)
  return List(Groups@.CharactersOf(table){Groups@.GaloisRepresentatives(Common@.rationals, table)},
              chi -> rec(degree := Groups@.Values(chi)[1], count := 1,
                         algebra := Characters@.CharacterAlgebra(chi)));
end;

# GAP has formulas for the classes of linear groups. It finds others at a cost that follows the degree.
Components@.GroupForClasses := function(G, H)
  if HasConjugacyClasses(G) or (HasIsNaturalGL(G) and IsNaturalGL(G))
      or (HasIsNaturalSL(G) and IsNaturalSL(G)) then
    return G;
  elif NrMovedPoints(H) < 256 then
    return H;
  fi;
  return ImagesSource(SmallerDegreePermutationRepresentation(H : cheap));
end;

# Of a group that is not solvable, and has the permutation group H as its model.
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
  if Components@.CanCut(H, B) and Length(ConjugacyClasses(copy)) > Components@.manyClasses then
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
  if Length(factors) <= 1 and Size(H) > Characters@.tabulatedOrder then
    factors := Components@.OrbitFactors(H);
  fi;
  if Length(factors) > 1 and Product(factors, Size) > Components@.smallProductOrder then
    return Components@.ProductComponents(factors);
  elif Size(H) <= Characters@.tabulatedOrder then
    return Kernel@.Components(Groups@.GroupData(H, []));
  elif IsSolvableGroup(H) then
    return Kernel@.Components(Groups@.PcData(Pcgs(H), []));
  fi;
  return Components@.NonsolvableComponents(G, H);
end;

# Up to this order, a product is tabulated as fast as its factors are.
Components@.smallProductOrder := 2 ^ 11;

InstallMethod(RationalComponents@, [IsGroup], function(G)
  local components;
  if IsPcGroup(G) and Groups@.IsTabulable(G) then
    components := Kernel@.Components(Groups@.GroupData(G, []));
  elif HasDirectProductInfo(G)
      and Product(DirectProductInfo(G).groups, Size) > Components@.smallProductOrder then
    components := Components@.ProductComponents(DirectProductInfo(G).groups);
  else
    components := Common@.KeepingRandomState({} -> Components@.ModelComponents(G));
  fi;
  if components = fail then
    return Components@.ComponentsByTable(Characters@.FullTable(G));
  fi;
  return components;
end);
