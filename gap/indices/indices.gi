# The Schur index and the local indices of any object, over any field.

Indices@.AgreedIndices := function(possible, class)
  if Length(possible) > 1 then
    ErrorNoReturn("the local indices depend on how <F> meets the centre; build <F> as an extension of ",
                  Indices@.CenterName(class.center));
  fi;
  return possible[1];
end;

# The local indices of a class over the scalars. The centre may have several copies among the cyclotomics, and
# several composita with the scalars. An answer is given only if all of them agree.
Indices@.LocalIndicesOfClass := function(scalars, class)
  local shared, possible;
  if IsList(scalars) or class.invariants = [] then
    return Common@.LocalIndicesOfInvariants(class.invariants);
  fi;
  shared := Common@.BaseField(scalars.field);
  possible := [class.invariants];
  if IsBound(class.scalars) and IsAlgebraicElementCollection(class.scalars)
      and Common@.IsSubfield(scalars.field, class.scalars) then
    shared := class.scalars;
    possible := Brauer@.Conjugates(class, class.over);
  elif IsBound(class.named) then
    possible := Brauer@.Conjugates(class, class.named);
  fi;
  possible := Union(List(possible, invariants ->
                         Brauer@.LocalIndicesInComposita(scalars, shared, class.center, invariants)));
  return Indices@.AgreedIndices(possible, class);
end;

SchurIndices.LocalSchurIndices := function(x, rest...)
  local scalars, algebra;
  scalars := Common@.OptionalScalars(rest);
  x := Indices@.Presented(x);
  if Common@.AreFinite(scalars) then
    return Indices@.ClassOver(rest, x).invariants;
  elif IsClassFunction(x) then
    return Characters@.CharacterLocalIndices(scalars, Characters@.CharacterOver(scalars, x));
  elif scalars = Common@.rationals and Brauer@.HasTowerAsCenter(x) then
    return SchurIndices.LocalIndicesOfCyclotomicAlgebra(x);
  elif scalars = Common@.rationals and Indices@.DivisionRecord(x) <> fail
      and Common@.IsNumberFieldTower(Indices@.DivisionRecord(x).field) then
    return Indices@.DivisionRecord(x).localIndices;
  elif Indices@.DivisionPart(x) <> fail then
    algebra := Indices@.DivisionPart(x);
    return Brauer@.LocalIndicesOver(scalars, algebra.center, algebra.localIndices);
  elif Brauer@.IsCyclotomicList(x) then
    algebra := Brauer@.ExtendedAlgebra(Common@.CyclotomicPart(scalars), x);
    return Brauer@.LocalIndicesOver(scalars, algebra.center, Brauer@.Route()(algebra));
  fi;
  algebra := Indices@.ClassOver(rest, x);
  if Indices@.IsOverAnyCenter(algebra) and scalars <> Common@.rationals then
    return Indices@.AgreedIndices(Indices@.LocalIndicesOverAnyCenter(rest[1], algebra), algebra);
  fi;
  return Indices@.LocalIndicesOfClass(scalars, algebra);
end;

SchurIndices.SchurIndex := function(x, rest...)
  local scalars;
  if IsClassFunction(x) then
    scalars := Common@.OptionalScalars(rest);
    return Characters@.CharacterIndex(scalars, Characters@.CharacterOver(scalars, x));
  fi;
  return Common@.IndexFromLocalIndices(
    CallFuncList(SchurIndices.LocalSchurIndices, Concatenation([x], rest)));
end;

SchurIndices.SchurIndexByCharacter := function(F, G, chi)
  local scalars;
  scalars := Common@.Scalars(F, "<F>");
  return Characters@.CharacterIndex(scalars, Characters@.CharacterOfGroupOver(scalars, G, chi));
end;
