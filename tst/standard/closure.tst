# What a public function returns, the others take.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/closure.g");;
gap> cases := [[Rationals, [8, 4]], [Rationals, [48, 15]], [Rationals, [32, 50]], [Rationals, [63, 1]],
>              [CF(7), [16, 9]], [CF(4), [21, 1]]];;
gap> Concatenation(List(cases, case -> ClosureFaults(case[1], FaithfulCharacter(SmallGroup(case[2])))));
[  ]
gap> Concatenation(Drawn(4, source -> ClosureFaults(Random(source, [Rationals, CF(3), Field(Sqrt(2))]),
>                                                   Last(Irr(RandomGroup(source))))));
[  ]

# A character that is irreducible over one field need not be so over another.
gap> G := SmallGroup(21, 1);; psi := Last(IrreducibleCharactersOverField(G));;
gap> [MinimalSplittingField(psi), SchurIndexByCharacter(Rationals, G, ValuesOfClassFunction(psi))];
[ NF(7,[ 1, 2, 4 ]), 1 ]
gap> IrreducibleRepresentationOverField(psi, CF(7));
Error, <chi> must be an irreducible character, or irreducible over CF(7), and \
is neither
gap> SchurIndex(2 * psi);
Error, <chi> must be an irreducible character, or irreducible over Rationals, \
and is neither
gap> RestoreSession();
