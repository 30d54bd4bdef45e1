#! @Chapter Representations over the least field
#! @Section Matrices

#! @Arguments chi[, F]
#! @Returns a homomorphism from the group of <A>chi</A> onto a group of matrices over <A>F</A>
#! @Description
#! The representation is irreducible over <A>F</A>, and contains <A>chi</A>. Its character is <M>m</M>
#! times the sum of the conjugates of <A>chi</A> over <A>F</A>. So it affords <A>chi</A> itself if
#! <A>F</A> contains <C>MinimalSplittingField(<A>chi</A>)</C>, or any other splitting field that holds
#! the values.
#!
#! Over the rationals the entries are small integers. Over other fields they mostly have small numerators and
#! denominators, unless the degree of the field is large. The result is an ordinary homomorphism by images,
#! on the group as it was given, and the image of any element is quick to find. It follows from exact
#! checks (Section <Ref Sect="Section_ModuleMethods"/>).
#!
#! A few characters need a hard norm equation (Section <Ref Sect="Section_NormEquations"/>).
#! @BeginExampleSession
#! gap> G := SL(2, 3);; chi := First(Irr(G), chi -> SchurIndex(chi) = 2);;
#! gap> rho := IrreducibleRepresentationOverField(chi);;
#! gap> Image(rho, [[0, 1], [2, 0]] * One(GF(3))) ^ 2;
#! [ [ -1, 0, 0, 0 ], [ 0, -1, 0, 0 ], [ 0, 0, -1, 0 ], [ 0, 0, 0, -1 ] ]
#! gap> rho := IrreducibleRepresentationOverField(chi, Field(Sqrt(-2)));;
#! gap> FieldOfMatrixGroup(Range(rho));
#! NF(8,[ 1, 3 ])
#! gap> List(ConjugacyClasses(G), C -> TraceMat(Representative(C) ^ rho)) = chi;
#! true
#! @EndExampleSession
Common@.DeclareGlobalFunction("IrreducibleRepresentationOverField");

#! @Arguments G[, F]
#! @Returns a list of homomorphisms
#! @Description
#! All irreducible representations of the group <A>G</A> over <A>F</A>, in the order of
#! <Ref Func="IrreducibleCharactersOverField"/>. They share the table or the stabiliser chain of the group.
#!
#! A semisimple algebra may stand for <A>G</A>, with no <A>F</A>. The result then has an algebra homomorphism for each
#! component, to the matrices over the algebra's own field on its simple module. For a twisted group algebra, these
#! are the projective representations.
#! @BeginExampleSession
#! gap> list := IrreducibleRepresentationsOverField(MathieuGroup(11));;
#! gap> SortedList(List(list, rho -> DimensionOfMatrixGroup(Range(rho))));
#! [ 1, 10, 11, 20, 32, 44, 45, 55 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IrreducibleRepresentationsOverField");
