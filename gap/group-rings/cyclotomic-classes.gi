# Cyclotomic classes, and the primitive idempotents that they give with a strong Shoda pair.

GroupRings@.CheckCoprime := function(q, n)
  Common@.CheckPositive(q, "<q>");
  Common@.CheckPositive(n, "<n>");
  if GcdInt(q, n) > 1 then
    ErrorNoReturn("<q> and <n> must be coprime");
  fi;
end;

SchurIndices.CyclotomicClasses := function(q, n)
  local seen, classes, first, j;
  GroupRings@.CheckCoprime(q, n);
  if n > Common@.limits.entries then
    ErrorNoReturn("<n> is past the limit of ", Common@.limits.entries, " for a list of all classes");
  fi;
  seen := BlistList([1 .. n], []);
  classes := [];
  for first in [0 .. n - 1] do
    if not seen[first + 1] then
      Add(classes, []);
      j := first;
      repeat
        Add(Last(classes), j);
        seen[j + 1] := true;
        j := j * q mod n;
      until j = first;
    fi;
  od;
  return classes;
end;

SchurIndices.IsCyclotomicClass := function(q, n, C)
  GroupRings@.CheckCoprime(q, n);
  if not (IsDenseList(C) and ForAll(C, IsInt)) then
    ErrorNoReturn("<C> must be a list of integers");
  fi;
  return not IsEmpty(C) and IsDuplicateFreeList(C) and Set(C) = Set(C, j -> j * q mod n)
         and ForAll(PrimeDivisors(Length(C)), p -> C[1] * PowerModInt(q, Length(C) / p, n) mod n <> C[1])
         and C[1] * PowerModInt(q, Length(C), n) mod n = C[1];
end;

# A member of C, which is a q-cyclotomic class of units modulo n, or is itself such a member.
GroupRings@.ClassMember := function(q, n, C)
  if IsList(C) and ForAll(C, IsInt) and SchurIndices.IsCyclotomicClass(q, n, C) then
    C := C[1];
  fi;
  if not (IsInt(C) and GcdInt(C, n) = 1) then
    ErrorNoReturn("<C> must be a ", q, "-cyclotomic class of units modulo ", n, ", or a member of one");
  fi;
  return C mod n;
end;

# An element of H that the homomorphism with kernel K takes to the given generator of H/K.
GroupRings@.LiftedGenerator := function(H, K, quotient)
  local n, generator;
  if not (IsDenseList(quotient) and Length(quotient) = 2 and IsGeneralMapping(quotient[1])
          and IsGroupHomomorphism(quotient[1]) and KernelOfMultiplicativeGeneralMapping(quotient[1]) = K
          and quotient[2] in ImagesSource(quotient[1])) then
    ErrorNoReturn("the last argument must be [<epi>, <gq>], a homomorphism with the kernel <K> and an ",
                  "element of its image");
  fi;
  n := Size(H) / Size(K);
  generator := PreImagesRepresentative(quotient[1], quotient[2]);
  if not generator in H or Order(quotient[2]) <> n then
    ErrorNoReturn("<gq> must generate the image of <H>, of order ", n);
  fi;
  return generator;
end;

# A polynomial for the kernel that singles out GAP's n-th root of unity, if its field is a small one: GAP keeps
# tables of logarithms for those of up to 2^16 elements.
GroupRings@.StandardRootPolynomial := function(F, n)
  local q, degree, root;
  q := Size(F);
  degree := Maximum(1, OrderMod(q, n));
  if not IsFFECollection(F) or q ^ degree > 2 ^ 16 then
    return [];
  fi;
  root := Z(q ^ degree) ^ ((q ^ degree - 1) / n);
  return List(Common@.PolynomialWithRoots(List([1 .. degree], i -> root ^ (q ^ i))),
              PowerBasis@(F).polynomial);
end;

# Makes a public function. `check` gets the group and what is known of the pair, and may refuse them.
GroupRings@.PrimitiveIdempotents := check -> function(FG, H, K, C, quotient)
  local F, G, n, generator, position, tables;
  F := Groups@.SemisimpleParts(FG).field;
  G := UnderlyingMagma(FG);
  if Characteristic(F) = 0 then
    ErrorNoReturn("the coefficients of <FG> must be a finite field");
  fi;
  check(G, GroupRings@.StrongPair(G, H, K));
  n := Size(H) / Size(K);
  generator := GroupRings@.LiftedGenerator(H, K, quotient)
          ^ Gcdex(GroupRings@.ClassMember(Size(F), n, C), n).coeff1;
  position := g -> PositionSorted(AsSSortedList(G), g);
  tables := Kernel@.PrimitiveIdempotents(ListedGroup@(G), PowerBasis@(F).data,
    List(GeneratorsOfGroup(K), position), position(generator), GroupRings@.StandardRootPolynomial(F, n));
  return List(tables,
              table -> GroupRings@.Element(FG, Common@.FieldElements(F, table.values){table.entries}));
end;

SchurIndices.PrimitiveIdempotentsByStrongSP := GroupRings@.PrimitiveIdempotents(ReturnTrue);

SchurIndices.PrimitiveIdempotentsNilpotent := GroupRings@.PrimitiveIdempotents(function(G, pair)
  if not IsNilpotentGroup(TabulableImage@(G).group) then
    ErrorNoReturn("<G> must be nilpotent; PrimitiveIdempotentsByStrongSP takes any group");
  fi;
end);

SchurIndices.PrimitiveIdempotentsTrivialTwisting := GroupRings@.PrimitiveIdempotents(function(G, pair)
  if not pair.hasComplement then
    ErrorNoReturn("the twisting of (<H>, <K>) must be trivial; PrimitiveIdempotentsByStrongSP takes any");
  fi;
end);
