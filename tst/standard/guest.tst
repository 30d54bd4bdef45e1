# The package leaves the user's session as it found it, and its names behave as Wedderga's do.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/samples.g");;
gap> public := Common@SchurIndices.publicNames;;

# Each public function has a sample call in tst/samples.g, and none of those changes the session
gap> Difference(public, Union(List(SampleCalls, First)));
[  ]
gap> Session := {} -> [State(GlobalMersenneTwister), State(GlobalRandomSource), RUN_IN_GGMBI,
>                      InfoLevel(InfoSchurIndices), InfoLevel(InfoWarning), SizeScreen()];;
gap> Disturbs := function(f, arguments)
>      local before;
>      before := Session();
>      ErrorMessage({} -> CALL_WITH_STREAM(OutputTextString("", false), CallFuncListWrap, [f, arguments]));
>      return Session() <> before;
>    end;;
gap> Disturbs(IsSolvableGroup, [SL(2, 5)]) or Disturbs(Irr, [SL(2, 5)]);
true
gap> NewCase := F -> CallFuncList(G -> rec(F := F, G := G, chi := FaithfulCharacter(G)), [SL(2, 3)]);;
gap> ListX([Rationals, GF(7)], SampleCalls, {F, call} -> Difference(call[1], ["UseWedderga"]), function(F, call, name)
>      local arguments;
>      return ErrorMessage(function() arguments := call[2](NewCase(F)); end) = ""
>             and Disturbs(ValueGlobal(name), arguments);
>    end, {F, call, name} -> name);
[  ]

# Nor does a call that ends in an error, late
gap> Disturbs(DecompositionOverField, [GroupHomomorphismByImagesNC(SL(2, 5), Group([[-1]]),
>                                                                  GeneratorsOfGroup(SL(2, 5)), [[[-1]], [[-1]]])]);
false

# A plain name holds what the record does. One is the attribute behind it, and takes the same arguments.
gap> Filtered(RecNames(SchurIndices), name -> not IsIdenticalObj(ValueGlobal(name), SchurIndices.(name)));
[ "WedderburnDecompositionInfo" ]
gap> WedderburnDecompositionInfo(Rationals, QuaternionGroup(8))[5];
[ 1, Rationals, 4, [ 2, 3, 2 ] ]
gap> WedderburnDecompositionInfo(1, 2, 3);
Error, the arguments must be a group ring <FG>, or a field <F> and a group <G>
gap> StrongShodaPairs(1);
Error, <G> must be a group

# Testers and setters
gap> G := SymmetricGroup(3);; QG := GroupRing(Rationals, G);;
gap> A := First(WedderburnDecomposition(Rationals, DicyclicGroup(12)), IsCrossedProduct);;
gap> [HasActionForCrossedProduct(A), HasTwistingForCrossedProduct(A)];
[ true, true ]
gap> makers := [{} -> SymmetricGroup(3), {} -> GroupRing(Rationals, SymmetricGroup(3)),
>      {} -> CrossedProduct(Rationals, G, {A, g} -> IdentityMapping(Rationals), {A, g, h} -> 1)];;
gap> stored := [
>      [1, StrongShodaPairs, HasStrongShodaPairs, SetStrongShodaPairs],
>      [1, IsStronglyMonomial, HasIsStronglyMonomial, SetIsStronglyMonomial],
>      [1, IsNormallyMonomial, HasIsNormallyMonomial, SetIsNormallyMonomial],
>      [2, WedderburnDecompositionInfo, HasWedderburnDecompositionInfo, SetWedderburnDecompositionInfo],
>      [2, PrimitiveCentralIdempotentsByStrongSP, HasPrimitiveCentralIdempotentsByStrongSP,
>          SetPrimitiveCentralIdempotentsByStrongSP],
>      [2, IsSemisimpleANFGroupAlgebra, HasIsSemisimpleANFGroupAlgebra, SetIsSemisimpleANFGroupAlgebra],
>      [2, IsSemisimpleFiniteGroupAlgebra, HasIsSemisimpleFiniteGroupAlgebra,
>          SetIsSemisimpleFiniteGroupAlgebra],
>      [2, IsSemisimpleRationalGroupAlgebra, HasIsSemisimpleRationalGroupAlgebra,
>          SetIsSemisimpleRationalGroupAlgebra],
>      [2, IsSemisimpleZeroCharacteristicGroupAlgebra, HasIsSemisimpleZeroCharacteristicGroupAlgebra,
>          SetIsSemisimpleZeroCharacteristicGroupAlgebra],
>      [3, CenterOfCrossedProduct, HasCenterOfCrossedProduct, SetCenterOfCrossedProduct]];;
gap> Filtered(stored, function(entry)
>      local x, y, before, other;
>      x := makers[entry[1]]();
>      y := makers[entry[1]]();
>      before := entry[3](x);
>      other := entry[2](x) <> true;
>      entry[4](y, other);
>      return before or not entry[3](x) or not entry[3](y) or entry[2](y) <> other;
>    end);
[  ]
gap> Set(RecNames(SchurIndices)) = Union(public,
>      ListX(["Has", "Set"], Union(Wedderga@SchurIndices.attributeNames, Wedderga@SchurIndices.propertyNames,
>                                  ["ActionForCrossedProduct", "TwistingForCrossedProduct"]), Concatenation));
true
gap> [IsFunction(SetActionForCrossedProduct), IsFunction(SetTwistingForCrossedProduct)];
[ true, true ]

# The caller may change a list, and the stored value stays
gap> list := PrimitiveCentralIdempotentsByStrongSP(QG);; Remove(list);;
gap> Length(PrimitiveCentralIdempotentsByStrongSP(QG));
3
gap> list := SchurIndices.WedderburnDecompositionInfo(QG);; list[3][1] := 7;;
gap> [HasWedderburnDecompositionInfo(QG), SchurIndices.WedderburnDecompositionInfo(QG)];
[ true, [ [ 1, Rationals ], [ 1, Rationals ], [ 2, Rationals ] ] ]
gap> Returns(function() return SchurIndices.WedderburnDecompositionInfo(QG : route := "none"); end, []);
false
gap> DropOptions();

# Another package's attribute of the same name keeps its own value
gap> theirs := NewAttribute("WedderburnDecompositionInfo", IsGroupRing);; Setter(theirs)(QG, []);
gap> [theirs(QG), Length(WedderburnDecompositionInfo(QG))];
[ [  ], 3 ]

# No method of ours is on SetInfoLevel, and a level that is put back is as if none had been set
gap> ApplicableMethod(SetInfoLevel, [InfoSchurIndices, 1], 0, 2);
fail
gap> level := InfoLevel(InfoSchurIndices);; SetInfoLevel(InfoSchurIndices, 1);
gap> Common@SchurIndices.Announce("asked");
#I  asked
gap> SetInfoLevel(InfoSchurIndices, level); Common@SchurIndices.Announce("not asked");

# A representation of a matrix group keeps its images
gap> G := SL(2, 5);; chi := First(Irr(G), chi -> chi[1] = 4 and chi[2] <> 4);;
gap> rho := IrreducibleRepresentationOverField(chi, CF(4));;
gap> [IsGroupHomomorphism(rho), IsGroupGeneralMappingByImages(rho), HasShortcuts@SchurIndices(rho)];
[ true, true, true ]
gap> List(ConjugacyClasses(G), class -> TraceMat(Representative(class) ^ rho)) = ValuesOfClassFunction(chi);
true

# Where GAP has a table by formula, that is the table, unless the user asks for induction
gap> Entries := G -> List(Irr(G), ValuesOfClassFunction);;
gap> ForAll([SymmetricGroup, AlternatingGroup], make -> ForAll([4 .. 7], function(n)
>      local G, H;
>      G := make(n);
>      H := make(n);
>      SchurIndicesOfCharacters(G);
>      Irr(H);
>      return not HasCharacterParameters(CharacterTable(H)) or Entries(G) = Entries(H)
>        and CharacterParameters(CharacterTable(G)) = CharacterParameters(CharacterTable(H));
>    end));
true
gap> G := SymmetricGroup(5);; SchurIndicesOfCharacters(G);; Length(CharacterParameters(CharacterTable(G)));
7
gap> G := SymmetricGroup(5);; IrrByInduction(G);; List(Irr(G), chi -> chi[1]);
[ 1, 1, 4, 4, 5, 5, 6 ]

# What gp prints is parsed, and never run
gap> Parsed := Pari@SchurIndices.ParsedList;;
gap> ForAll([[], [[]], [[], [1]], [-1/2, [0, [10 ^ 400, []]], 3]],
>           list -> Parsed(Common@SchurIndices.Text(list)) = list);
true
gap> Filtered(["", "1", "[", "]", "[]]", "[1],[2]", "[1,]", "[,1]", "[1,,2]", "[1 2]", "[1/0]", "[1/2/3]",
>              "[1.5]", "[x]", "[-]", "[/]", "[1]~", "[1][1]", "[[1]2]"], text -> Parsed(text) <> fail);
[  ]
gap> ran := false;; NotParsed := function() ran := true; return 1; end;;
gap> [Returns(Pari@SchurIndices.Run, ["this test", "print(\"[NotParsed()]\")\n"]), ran];
[ false, false ]
gap> RestoreSession();
