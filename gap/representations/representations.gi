# Irreducible representations, as homomorphisms on the user's group.

# Refuses a module that is too large even for index 1, which costs no index. The kernel refuses the rest.
Representations@.CheckDimension := function(field, chi)
  local dimension;
  dimension := Groups@.Values(chi)[1]
               * Kernel@.Compositum(field, Common@.FieldOfValues(Groups@.Values(chi)))[1] / field[1];
  if dimension > Common@.limits.dimension then
    ErrorNoReturn("the dimension is at least ", dimension, ", which is past the limit of ",
                  Common@.limits.dimension);
  elif dimension > Common@.crossovers.quickDimension
      or Size(chi.table) > Common@.crossovers.tableForOneQuestion then
    Common@.Announce("building a module of dimension at least ", dimension, " for a group of order ",
                     Size(chi.table));
  fi;
end;

# The generators on which the homomorphism is given. For a pc group they are a pcgs, whose matrices GAP would
# otherwise work out.
Representations@.Generators := function(G)
  if GeneratorsOfGroup(G) = [] then
    return [One(G)];
  elif IsPcGroup(G) and not IsTrivial(G) then
    return Pcgs(G);
  fi;
  return GeneratorsOfGroup(G);
end;

# A pc or permutation group through which the character factors, as rec(group, image).
Representations@.Quotient := function(model, chi)
  local classes, map, quotient;
  classes := ClassPositionsOfKernel(Groups@.Values(chi));
  if Length(classes) = 1 then
    return model;
  fi;
  map := NaturalHomomorphismByNormalSubgroupNC(model.group, NormalClosure(model.group,
    SubgroupNC(model.group, List(Representations@.Representatives(chi){classes}, model.image))));
  quotient := TabulableImage@(ImagesSource(map));
  return rec(group := quotient.group,
             image := x -> quotient.image(ImagesRepresentative(map, model.image(x))));
end;

# Descent needs a table, and gains nothing in a group with next to no solvable normal subgroup.
Representations@.IsForCutting := H -> IsPermGroup(H) and not IsSolvableGroup(H)
  and (Size(H) > Common@.crossovers.tableForOneQuestion
       or Size(SolvableRadical(H)) <= Common@.crossovers.radicalForCutting);

# For characters of a large solvable group that have one kernel.
Representations@.OfQuotient := function(field, characters, model)
  local quotient, iso;
  quotient := Representations@.Quotient(model, characters[1]);
  if Size(quotient.group) <= Common@.limits.groupOrder then
    return Representations@.ByDescent(field, characters, quotient);
  elif IsPermGroup(model.group) then
    return Representations@.ByCutting(field, characters, Representations@.Cutting(characters[1], model));
  fi;
  iso := IsomorphismPermGroup(model.group);
  return Representations@.ByCutting(field, characters, Representations@.Cutting(characters[1],
    rec(group := Image(iso, model.group), image := x -> ImagesRepresentative(iso, model.image(x)))));
end;

Representations@.OfModel := function(field, characters, G)
  local model, found, kernels, kernel, positions;
  model := TabulableImage@(G);
  if Representations@.IsForCutting(model.group) then
    found := Representations@.ByCutting(field, characters, Representations@.Cutting(characters[1], model));
  elif Size(G) <= Common@.crossovers.tableForOneQuestion then
    found := Representations@.ByDescent(field, characters, model);
  else
    found := [];
    kernels := List(characters, chi -> ClassPositionsOfKernel(Groups@.Values(chi)));
    for kernel in Set(kernels) do
      positions := Positions(kernels, kernel);
      found{positions} := Representations@.OfQuotient(field, characters{positions}, model);
    od;
  fi;
  return found;
end;

# The homomorphisms for some characters of one table. They share the work on the group.
Representations@.OverNumberField := function(field, characters)
  local G, found;
  G := Representations@.GroupOf(characters[1]);
  Perform(characters, function(chi) Representations@.CheckDimension(field, chi); end);
  if Groups@.IsCoverWithoutModel(G) then
    found := Representations@.ByCutting(field, characters, Representations@.CoverCutting(characters[1], G));
  else
    found := Representations@.OfModel(field, characters, G);
  fi;
  return ListN(characters, found, {chi, own} -> Representations@.Homomorphism(G, chi, own));
end;

SchurIndices.IrreducibleRepresentationOverField := function(chi, rest...)
  local field;
  field := Representations@.ScalarsOfCopy(Common@.OptionalField(rest));
  if Common@.AreFinite(field) then
    return Representations@.RepresentationOverFiniteField(field.field, chi);
  fi;
  return Representations@.OverAnyAbelianField(Common@.OptionalField(rest), [Characters@.CharacterOver(field, chi)])[1];
end;

SchurIndices.IrreducibleRepresentationsOverField := function(G, rest...)
  local field;
  if IsDomain(G) and IsRing(G) then
    return Representations@.OfAlgebra(G, rest);
  fi;
  field := Representations@.ScalarsOfCopy(Common@.OptionalField(rest));
  if Common@.AreFinite(field) then
    return Common@.ListWithProgress("representations done",
                                    SchurIndices.IrreducibleCharactersOverField(G, field.field),
                                    psi -> Representations@.RepresentationOverFiniteField(field.field, psi));
  fi;
  return Representations@.OverAnyAbelianField(Common@.OptionalField(rest),
                                              Groups@.ComponentCharacters(field, Characters@.FullTable(G)));
end;
