# The simple components of a rational group algebra, each as rec(degree, count, algebra, localIndices): so many
# copies of the algebra of that degree in the class of a cyclotomic algebra. This file chooses the form in which
# the kernel gets the group. The kernel returns fail if its lattice reduction stalls, and GAP's characters then
# serve.

Components@.ProductComponents := factors ->
  Iterated(List(factors, RationalComponents@), Kernel@.TensorComponents);

Components@.ComponentsByTable := table -> List(Groups@.ComponentCharacters(Common@.rationals, table), function(chi)
  local algebra;
  algebra := Characters@.CharacterAlgebra(chi);
  return rec(degree := Groups@.Values(chi)[1], count := 1, algebra := algebra,
             localIndices := Brauer@.DirectLocalIndices(algebra));
end);

# For a piece of a larger group, which the kernel gives by its generators and its order.
Components@.PieceComponents := {permutations, order} ->
  RationalComponents@(Groups@.GroupOfOrder(permutations, order));

# Of a cover of the permutation group Q, or of Q itself if the cover is fail.
Components@.InducedComponents := function(Q, cover)
  local data;
  if Groups@.InductionLimit(Size(Q)) <> fail then
    ErrorNoReturn("<G>, or a part of it that does not split further, has ", Groups@.InductionLimit(Size(Q)),
                  " for induction; the characters of Irr(<G>) would serve");
  fi;
  data := Groups@.ChainData(Q, Size(Q));
  if cover <> fail then
    data.cover := cover;
  elif Groups@.WantsClasses(Q) then
    data.store := function(classes)
      Groups@.StoreClasses(Q, classes);
      return true;
    end;
  fi;
  return Kernel@.CoverComponents(data);
end;

# Or fail, unless H is a wreath product with at most about so many characters.
Components@.WreathComponents := function(H, most)
  local parts, base, count;
  parts := Components@.WreathProductParts(H);
  if parts = fail then
    return fail;
  fi;
  base := RationalComponents@(parts.base);
  count := Sum(base, component -> component.count * component.algebra.center[1]);
  if count ^ NrMovedPoints(parts.top) / Size(parts.top) > most then
    return fail;
  fi;
  return Kernel@.WreathComponents(base, Groups@.ChainData(parts.top, Size(parts.top)),
                                  Components@.PieceComponents);
end;

# Descent by pc relations counts equal components without listing them, but is slow where it meets many large
# residues. A p-group has none.
Components@.SolvableComponents := function(H)
  local components;
  components := fail;
  if Size(H) > Common@.limits.groupOrder and not IsPrimePowerInt(Size(H)) then
    components := Components@.WreathComponents(H, Common@.limits.groupOrder);
  fi;
  if components = fail then
    components := Kernel@.Components(Groups@.PcData(Pcgs(H), []));
  fi;
  return components;
end;

# Of a permutation group that is not solvable, or fail if it has no descent.
Components@.DescentComponents := function(H)
  local n, components;
  n := Groups@.NaturalDegree(H);
  if n <> fail then
    return Kernel@.SymmetricComponents(n, Size(H) < Factorial(n));
  fi;
  components := Components@.WreathComponents(H, infinity);
  if components = fail and not Groups@.IsVisiblySemisimple(H) then
    components := Components@.ExtensionComponents(H, Components@.AbelianNormalSubgroup(H));
  fi;
  return components;
end;

# Whether a matrix group is taken as a cover of its quotient by the scalars, with no faithful action.
Components@.IsTakenAsCover := function(G)
  local action;
  action := MatrixAction@(G);
  return action <> fail and IsBound(action.cover) and not Characters@.HasTable(G)
    and (not IsBound(action.orbits) or action.scalars > 1 and Size(G) > Common@.crossovers.tableForProduct
         and Components@.IsSemisimple(action.quotient));
end;

Components@.ModelComponents := function(G)
  local H, factors, components;
  H := TabulableImage@(G).group;
  if IsPcGroup(H) then
    return Kernel@.Components(Groups@.GroupData(H, []));
  elif Size(H) > Common@.crossovers.tableForProduct and IsAbelian(H) then
    return RationalComponents@(AbelianGroup(Groups@.AbelianInvariants(H)));
  fi;
  factors := Components@.DisjointFactors(H);
  if Length(factors) <= 1 and Size(H) > Common@.crossovers.tableForPermutationGroup then
    factors := Components@.OrbitFactors(H);
  fi;
  if Length(factors) > 1 and Product(factors, Size) > Common@.crossovers.tableForProduct then
    return Components@.ProductComponents(factors);
  elif Size(H) <= Common@.crossovers.tableForPermutationGroup then
    return Kernel@.Components(Groups@.GroupData(H, []));
  elif Groups@.IsSolvable(H) then
    return Components@.SolvableComponents(H);
  elif Characters@.HasTable(G) then
    return Components@.ComponentsByTable(CharacterTable(G));
  fi;
  components := Components@.DescentComponents(H);
  if components = fail then
    components := Components@.InducedComponents(H, fail);
  fi;
  return components;
end;

InstallMethod(RationalComponents@, [IsGroup], function(G)
  local components;
  if IsPcGroup(G) and Groups@.IsTabulable(G) then
    components := Kernel@.Components(Groups@.GroupData(G, []));
  elif HasDirectProductInfo(G)
      and Product(DirectProductInfo(G).groups, Size) > Common@.crossovers.tableForProduct then
    components := Components@.ProductComponents(DirectProductInfo(G).groups);
  elif Components@.IsTakenAsCover(G) then
    components := Components@.InducedComponents(MatrixAction@(G).quotient, MatrixAction@(G).cover);
  else
    components := Components@.ModelComponents(G);
  fi;
  if components = fail then
    return Components@.ComponentsByTable(Characters@.FullTable(G));
  fi;
  return components;
end);
