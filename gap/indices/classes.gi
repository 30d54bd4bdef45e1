# The Brauer class of any object, as rec(center, invariants), with the invariants as HasseInvariants has them.
# The centre is field data, the size of a finite field, or rec(polynomial). The class of a user's algebra may
# also have the parts scalars, over and named, which algebras/parts.gi describes, and that of a cyclic
# algebra has the part cyclic, as brauer/cyclic.gi reads it.

# A record from WedderburnDecompositionWithDivAlgParts with no invariants, alone or in its entry; or fail.
Indices@.DivisionRecord := function(x)
  if IsDenseList(x) and Length(x) = 2 and IsPosRat(x[1]) then
    x := x[2];
  fi;
  if not (IsRecord(x) and IsBound(x.Center) and IsBound(x.LocalIndices)) or IsBound(x.HasseInvariants) then
    return fail;
  fi;
  Common@.CheckLocalIndices(x.LocalIndices, "the component LocalIndices");
  return rec(field := x.Center, localIndices := Set(Filtered(x.LocalIndices, pair -> pair[2] > 1)));
end;

# The same with the data of its centre.
Indices@.DivisionPart := function(x)
  x := Indices@.DivisionRecord(x);
  if x <> fail then
    x.center := Common@.FieldData(x.field, "the centre");
  fi;
  return x;
end;

# The class of such a record over a field. Its algebra comes from a group, so the primes above p share their
# index. Up to index 2, that gives the invariants.
Indices@.ClassOfDivisionPart := function(field, part)
  local center, localIndices, invariants;
  center := Kernel@.Compositum(field, part.center);
  localIndices := Brauer@.LocalIndicesOver(field, part.center, part.localIndices);
  if Common@.IndexFromLocalIndices(localIndices) > 2 then
    ErrorNoReturn("local indices above 2 do not determine an algebra; take it from ",
                  "WedderburnDecompositionInfo");
  fi;
  invariants := Common@.InvariantsOfIndexTwo(center, localIndices);
  if not IsInt(Sum(invariants, pair -> Sum(pair[2])))
      or Common@.IndexAt(localIndices, infinity) = 2 and not Common@.IsRealField(center) then
    ErrorNoReturn("no algebra over this centre has the local indices ", part.localIndices);
  fi;
  return rec(center := center, invariants := invariants);
end;

Indices@.ClassOfStructure := function(field, structure)
  if IsList(structure.center) then
    field := Kernel@.Compositum(field, structure.center);
    structure.invariants := Algebras@.InvariantsOver(field, structure);
    structure.center := field;
  fi;
  return structure;
end;

# Such a record from the decomposition of another algebra may list its invariants.
Indices@.ListsInvariants := x -> IsRecord(x) and IsBound(x.Center) and IsBound(x.HasseInvariants);

Indices@.ListedStructure := function(x)
  local structure, isPair;
  structure := Algebras@.StructureOfField(x.Center);
  structure.invariants := x.HasseInvariants;
  isPair := pair -> IsDenseList(pair) and Length(pair) = 2 and Common@.AreLocalIndices([[pair[1], 1]])
    and IsDenseList(pair[2]) and pair[2] <> [] and ForAll(pair[2], IsRat)
    and (not IsList(structure.center) or Length(pair[2]) = Length(Kernel@.PrimeLabels(structure.center, pair[1])));
  if IsInt(structure.center) or not (IsDenseList(x.HasseInvariants) and ForAll(x.HasseInvariants, isPair)
      and Common@.SumOfInvariants([x.HasseInvariants]) = x.HasseInvariants
      and IsInt(Sum(x.HasseInvariants, pair -> Sum(pair[2])))) then
    ErrorNoReturn("the component HasseInvariants must be that of an algebra over the component Center");
  elif IsRecord(structure.center) then
    structure.scalars := x.Center;
    structure.scalar := [0, 1];
  fi;
  return structure;
end;

# A simple twisted group algebra is the component of a character of its extension.
Indices@.ClassOfAlgebra := function(field, A)
  local extension, scalars, rows, z;
  extension := Algebras@.CentralExtension(A);
  if extension = fail then
    return Indices@.ClassOfStructure(field, Algebras@.Structure(A));
  fi;
  scalars := Common@.FieldData(LeftActingDomain(A), "the field");
  rows := Components@.TwistedRows(scalars, extension);
  if Length(rows) > 1 then
    Algebras@.RefuseNonSimple("its centre is not a field");
  fi;
  field := Kernel@.Compositum(field, rows[1].center);
  if rows[1].localIndices = [] then
    return rec(center := field, invariants := []);
  fi;
  z := extension.z;
  return Indices@.ClassOfFactor(field, First(Irr(extension.group), chi -> z ^ chi = E(Order(z)) * chi[1]));
end;

# The list that describes an algebra that the package built, which may follow a fractional matrix size. Any
# other object is returned as it is.
Indices@.Presented := function(x)
  if IsDenseList(x) and Length(x) = 2 and IsPosRat(x[1])
      and (HasBrauerPresentation@(x[2]) or Indices@.ListsInvariants(x[2]) or SchurIndices.IsCrossedProduct(x[2])
           or Common@.IsNumberFieldTower(x[2])) then
    x := x[2];
  fi;
  if HasBrauerPresentation@(x) then
    return BrauerPresentation@(x);
  fi;
  return x;
end;

# The class of one algebra or character, over the compositum of its centre and an abelian field.
Indices@.ClassOfFactor := function(field, x)
  local algebra;
  x := Indices@.Presented(x);
  if IsClassFunction(x) then
    return Characters@.CharacterClass(field, Characters@.CharacterOver(field, x));
  elif Indices@.DivisionPart(x) <> fail then
    return Indices@.ClassOfDivisionPart(field, Indices@.DivisionPart(x));
  elif Indices@.ListsInvariants(x) then
    return Indices@.ClassOfStructure(field, Indices@.ListedStructure(x));
  elif Brauer@.IsFiniteList(x) then
    return rec(center := Brauer@.FiniteCenterSize(x), invariants := []);
  elif Brauer@.IsCyclotomicList(x) then
    algebra := Brauer@.ExtendedAlgebra(field, x);
    return rec(center := algebra.center, invariants := Kernel@.Invariants(algebra));
  elif Brauer@.IsCyclicList(x) then
    algebra := Brauer@.ExtendedCyclicAlgebra(field, Brauer@.CyclicData(x));
    return rec(center := algebra.center, invariants := Brauer@.CyclicInvariants(algebra), cyclic := algebra);
  elif IsDomain(x) and IsRing(x) then
    return Indices@.ClassOfAlgebra(field, x);
  fi;
  Groups@.RefusePlainValues(x);
  ErrorNoReturn("<x> must be a character, an algebra, a cyclotomic algebra [r, F, ...], a cyclic algebra ",
                "[K, L, [a]], or a list of these");
end;

Indices@.CenterName := function(center)
  if IsInt(center) then
    return Common@.Fill("GF(#)", center);
  elif IsRecord(center) then
    return Common@.Fill("the field of #", UnivariatePolynomial(Rationals, center.polynomial));
  fi;
  return Common@.Field(center);
end;

# The first class that is not split, if all of those were built over one field; or fail.
Indices@.SharedScalars := function(classes)
  local skew;
  skew := Filtered(classes, class -> class.invariants <> []);
  if ForAll(skew, class -> IsBound(class.scalars) and IsIdenticalObj(class.scalars, skew[1].scalars)) then
    return First(skew, ReturnTrue);
  fi;
  return fail;
end;

# For each of some classes, the invariants that it can have once their centres are made one field.
Indices@.OverOneCenter := function(classes)
  local skew, fixed, class;
  if Length(classes) > 1 then
    for class in classes do
      class.center := Pari@.IdentifiedCenter(class.center);
      if not Pari@.AreIsomorphicFields(classes[1].center, class.center) then
        ErrorNoReturn("the algebras must have one centre, and have ", Indices@.CenterName(classes[1].center),
                      " and ", Indices@.CenterName(class.center));
      fi;
    od;
  fi;
  skew := First(classes, Indices@.IsOverAnyCenter);
  if skew <> fail then
    return List(classes, class -> Indices@.TransportedInvariants(class, skew));
  fi;
  fixed := "named";
  if Indices@.SharedScalars(classes) <> fail then
    fixed := "over";
  fi;
  return List(classes, function(class)
    if class.invariants = [] or not IsBound(class.(fixed)) then
      return [class.invariants];
    fi;
    return Brauer@.Conjugates(class, class.(fixed));
  end);
end;

# The factors of a tensor product, or else the object alone.
Indices@.Factors := function(x)
  if IsDenseList(x) and Length(x) > 0 and not Brauer@.IsCyclicList(x)
      and (IsList(x[1]) or IsRecord(x[1]) or IsDomain(x[1])) then
    return x;
  fi;
  return [x];
end;

Indices@.BrauerClass := function(field, x)
  local classes, choices, product, shared;
  classes := List(Indices@.Factors(x), factor -> Indices@.ClassOfFactor(field, factor));
  if Length(classes) = 1 then
    return classes[1];
  fi;
  choices := Indices@.OverOneCenter(classes);
  if ForAny(choices, possible -> Length(possible) > 1) then
    ErrorNoReturn("the tensor product depends on how the centres are identified; give the algebras over ",
                  "one field that is their centre");
  fi;
  product := rec(center := classes[1].center, invariants := Common@.SumOfInvariants(Concatenation(choices)));
  shared := First(classes, Indices@.IsOverAnyCenter);
  if shared <> fail then
    shared.invariants := product.invariants;
    return shared;
  fi;
  shared := Indices@.SharedScalars(classes);
  if shared <> fail and IsAlgebraicElementCollection(shared.scalars) then
    product.scalars := shared.scalars;
    product.over := shared.over;
    product.named := shared.named;
  fi;
  return product;
end;

# The class of x over the cyclotomics in the optional field. Over a finite field, each simple algebra is split
# (Wedderburn).
Indices@.ClassOver := function(rest, x)
  local scalars, factor, class;
  scalars := Common@.OptionalScalars(rest);
  if Common@.AreFinite(scalars) then
    for factor in Indices@.Factors(x) do
      if IsClassFunction(factor) then
        Groups@.CheckScalarsOfCharacter(scalars, Groups@.Character(factor));
      else
        Indices@.CheckCharacteristic(Indices@.ClassOfFactor(Common@.rationals, factor), scalars.field);
      fi;
    od;
    return rec(center := Size(scalars.field), invariants := []);
  fi;
  class := Indices@.BrauerClass(Common@.CyclotomicPart(scalars), x);
  if rest <> [] then
    Indices@.CheckCharacteristic(class, rest[1]);
  fi;
  return class;
end;

Indices@.CheckCharacteristic := function(class, F)
  local characteristic;
  characteristic := 0;
  if IsInt(class.center) then
    characteristic := SmallestRootInt(class.center);
  fi;
  if characteristic <> Characteristic(F) then
    ErrorNoReturn("<F> must have the characteristic of the algebra, which is ", characteristic);
  fi;
end;
