# Larger algebras as matrices over a division algebra, and each component of the small groups.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/modules.g");;
gap> ReadPackage("SchurIndices", "tst/algebras.g");;
gap> ReadPackage("SchurIndices", "tst/matrix-forms.g");;
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> List(Filtered(Thinned(HiddenCases(source)), function(case)
>      local A;
>      A := HiddenAlgebra(source, MatrixTable(case.size, case.table), 6);
>      return not (AreMatrixUnits(A, MatrixUnits(A), case.size) and IsOntoMatrices(A, case.size));
>    end), case -> case.name);
[  ]
gap> ModulesOfAlgebra(HeckeAlgebra(5, 2));
[ 26, [ 1, 1, 4, 4, 5, 5, 6 ] ]
gap> ModulesOfAlgebra(TwistedAlgebra(SL(2, 5)));
[ 6, [ 8, 8, 12 ] ]

# The permutation character is 1 + 11 + 2 (12a + 12b). The last two have the field Q(sqrt 5), and the index 1, since
# their part is (Q(zeta_5) / Q(sqrt 5), 11) and 11 is a norm. So the algebra is Q + Q + M_2(Q(sqrt 5)).
gap> ModulesOfAlgebra(SchemeOnCosets(PSL(2, 11), 11));
[ 4, [ 1, 1, 4 ] ]
gap> Filtered(Thinned(Concatenation([SL(2, 5), SL(2, 7)], AllSmallGroups([1 .. 63]))),
>             G -> not HasComponentsOnto(Rationals, G));
[  ]
