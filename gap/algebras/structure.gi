# What a simple GAP algebra is. Its "structure" is its one part, as in parts.gi. A field, a full matrix algebra
# and a quaternion algebra show theirs. That of the last has `symbols` in place of invariants: pairs [a, b], each
# a quaternion algebra in its class.

Algebras@.RefuseAlgebra := function(reason...)
  ErrorNoReturn("the algebra is not supported: ", Concatenation(List(reason, String)));
end;

Algebras@.RefuseNonSimple := function(reason...)
  ErrorNoReturn("the algebra is not simple: ", Concatenation(List(reason, String)));
end;

Algebras@.IsFieldOfNumbers := A ->
  IsField(A) and (IsCyclotomicCollection(A) or IsFFECollection(A) or IsAlgebraicElementCollection(A));

Algebras@.StructureOfField := function(F)
  local center;
  if Common@.IsFiniteField(F) then
    center := Size(F);
  elif Common@.IsAbelianField(F) then
    center := Common@.FieldData(F, "the field");
  elif Common@.IsNumberFieldTower(F) then
    center := rec(polynomial := Common@.Scalars(F, "the field").polynomial);
  else
    Algebras@.RefuseAlgebra("its scalars are neither a number field nor a finite field");
  fi;
  return rec(degree := 1, center := center, invariants := []);
end;

InstallMethod(OverCentralScalars@, [IsDomain], IdFunc);

# Refuses all but algebras of finite dimension over a number field or a finite field.
Algebras@.CheckAlgebra := function(A)
  if SchurIndices.IsCrossedProduct(A) then
    Algebras@.FixedScalars(A);
  elif not (IsDomain(A) and IsAlgebra(OverCentralScalars@(A))) then
    Algebras@.RefuseAlgebra("it is not an algebra over a field");
  elif IsSubalgebraFpAlgebra(A) or IsRationalFunctionCollection(A)
      or ForAny(Algebras@.Generators(A), x -> IsMatrix(x) and IsRationalFunction(x[1][1]))
      or not Algebras@.HasReadableElements(A) and not IsFiniteDimensional(A) then
    Algebras@.RefuseAlgebra("GAP knows no finite basis of it");
  fi;
  if not Algebras@.IsFieldOfNumbers(LeftActingDomain(A)) then
    Algebras@.RefuseAlgebra("it is not an algebra over a field");
  fi;
  Algebras@.StructureOfField(LeftActingDomain(A));
end;

Algebras@.IsFullMatrixAlgebra := A -> IsOrdinaryMatrix(Algebras@.Zero(A))
  and (HasDimension(A) or HasIsFullMatrixModule(A) or not Algebras@.IsMatrixOfNumbers(Algebras@.Zero(A)))
  and ForAll(Algebras@.Generators(A), x -> Algebras@.LieIn(Concatenation(x), LeftActingDomain(A)))
  and Dimension(A) = Length(Zero(A)) ^ 2;

# The structure that an algebra shows without being read, or fail.
Algebras@.EvidentStructure := function(A)
  local structure, symbols;
  if Algebras@.IsFieldOfNumbers(A) then
    return Algebras@.StructureOfField(A);
  elif IsAlgebra(A) and Algebras@.IsFullMatrixAlgebra(A) then
    structure := Algebras@.Structure(LeftActingDomain(A));
    structure.degree := structure.degree * Length(Algebras@.Zero(A));
    return structure;
  fi;
  Algebras@.CheckAlgebra(A);
  symbols := Algebras@.EvidentSymbols(A);
  if symbols = [] then
    return fail;
  fi;
  structure := Algebras@.StructureOfField(LeftActingDomain(A));
  return rec(degree := 2, center := structure.center, symbols := symbols, scalars := LeftActingDomain(A),
             over := structure.center, named := structure.center);
end;

Algebras@.Structure := function(A)
  local structure, parts;
  if IsFreeMagmaRing(A) and not IsTrivial(UnderlyingMagma(A)) then
    Algebras@.RefuseNonSimple("it has the augmentation ideal");
  fi;
  structure := Algebras@.EvidentStructure(A);
  if structure <> fail then
    return structure;
  fi;
  parts := Algebras@.Parts(A, false);
  if parts = [] then
    Algebras@.RefuseNonSimple("it is zero");
  elif Length(parts) > 1 then
    Algebras@.RefuseNonSimple("its centre is not a field");
  fi;
  return parts[1];
end;

# The invariants of a structure, over an abelian field that contains its abelian centre.
Algebras@.InvariantsOver := function(field, structure)
  if IsBound(structure.symbols) then
    return Brauer@.InvariantsOfSymbols(field, structure.symbols);
  fi;
  return Brauer@.ExtendedInvariants(field, structure.center, structure.invariants);
end;

# The centre of a structure in characteristic 0, as a field. It is that of the scalars, if those are all of it.
Algebras@.CenterField := function(structure)
  if IsList(structure.center) then
    return Common@.Field(structure.center);
  elif IsBound(structure.scalars) and Common@.IsNumberFieldTower(structure.scalars)
      and Algebras@.StructureOfField(structure.scalars).center = structure.center then
    return structure.scalars;
  fi;
  return AlgebraicExtensionNC(Rationals, UnivariatePolynomial(Rationals, structure.center.polynomial));
end;

Algebras@.RationalDimension := function(A)
  if Algebras@.IsFieldOfNumbers(A) then
    return DegreeOverPrimeField(A);
  fi;
  return Dimension(A) * Algebras@.RationalDimension(LeftActingDomain(A));
end;
