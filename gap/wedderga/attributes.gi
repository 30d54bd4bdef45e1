# Gives the public functions what they have in common: each keeps the random state, and one that is an
# attribute or a property in Wedderga stores its value, and has a tester and a setter.

Wedderga@.attributeNames := ["CenterOfCrossedProduct", "PrimitiveCentralIdempotentsByStrongSP",
                             "StrongShodaPairs", "WedderburnDecompositionInfo"];

Wedderga@.propertyNames := ["IsNormallyMonomial", "IsStronglyMonomial", "IsSemisimpleANFGroupAlgebra",
                            "IsSemisimpleFiniteGroupAlgebra", "IsSemisimpleRationalGroupAlgebra",
                            "IsSemisimpleZeroCharacteristicGroupAlgebra"];

# Attributes whose callers get a list of their own.
Wedderga@.copiedNames := ["PrimitiveCentralIdempotentsByStrongSP", "WedderburnDecompositionInfo"];

# So quick that to keep the random state would cost a fifth of the time. Only the classical route draws on it.
Wedderga@.selfKeepingNames := ["LocalIndicesOfCyclotomicAlgebra"];

# An operation that leaves all arguments to a function, and so also the errors for wrong ones.
Wedderga@.Delegating := function(operation, work)
  local count;
  for count in [0 .. 6] do
    InstallOtherMethod(operation, "from SchurIndices", ListWithIdenticalEntries(count, IsObject), work);
  od;
  return operation;
end;

Wedderga@.MutableLists := function(object)
  if IsList(object) then
    return List(object, Wedderga@.MutableLists);
  fi;
  return object;
end;

# A stored value does not tell by which route it was found, so a call that names one does the work.
Wedderga@.Copying := {attribute, work} -> function(arguments...)
  if Length(arguments) <> 1 or ValueOption("route") <> fail then
    return CallFuncList(work, arguments);
  fi;
  return Wedderga@.MutableLists(attribute(arguments[1]));
end;

# GAP stores a value under the name of its attribute, so ours must differ from Wedderga's.
Wedderga@.Storing := function(name, work)
  local private;
  private := Concatenation(name, "@SchurIndices");
  if name in Wedderga@.attributeNames then
    return Wedderga@.Delegating(NewAttribute(private, IsObject), work);
  elif name in Wedderga@.propertyNames then
    return Wedderga@.Delegating(NewProperty(private, IsObject), work);
  elif name = "SimpleAlgebraByCharacterInfo" then
    return Wedderga@.Delegating(NewOperation(name, [IsObject, IsObject]), work);
  fi;
  return work;
end;

# Completes the record SchurIndices, and returns what each plain name is to hold.
Wedderga@.Publish := function()
  local name, work, stored, globals;
  stored := rec();
  for name in Common@.publicNames do
    work := SchurIndices.(name);
    if name in Wedderga@.selfKeepingNames then
      SetNameFunction(work, name);
    elif not IsOperation(work) or name in Wedderga@.attributeNames then
      work := Common@.WithRandomStateKept(work);
      SetNameFunction(work, name);
    fi;
    stored.(name) := Wedderga@.Storing(name, work);
    SchurIndices.(name) := stored.(name);
    if IsAttribute(stored.(name)) or IsProperty(stored.(name)) then
      SchurIndices.(Concatenation("Has", name)) := Tester(stored.(name));
      SchurIndices.(Concatenation("Set", name)) := Setter(stored.(name));
    fi;
    if name in Wedderga@.copiedNames then
      SchurIndices.(name) := Wedderga@.Copying(stored.(name), work);
      SetNameFunction(SchurIndices.(name), name);
    fi;
  od;
  globals := ShallowCopy(SchurIndices);
  # Users add methods to this plain name, so it is the attribute itself.
  globals.WedderburnDecompositionInfo := stored.WedderburnDecompositionInfo;
  return globals;
end;
