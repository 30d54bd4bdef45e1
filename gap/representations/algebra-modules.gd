#! @Chapter Any semisimple algebra
#! @Section Matrices over a division algebra
#! @SectionLabel MatrixForms
#! A simple algebra is <M>M_r(D)</M>, for a division algebra <M>D</M>. The functions of this section show that. They
#! need a zero divisor, whose search Section <Ref Sect="Section_ZeroDivisors"/> describes. Each result is checked
#! exactly.
#! @Arguments A[, chi]
#! @Returns an algebra homomorphism onto the <M>r \times r</M> matrices over <M>D</M>
#! @Description
#! <A>A</A> is a simple algebra, and the map is an isomorphism. Or it is a group ring, and the map is one on the
#! component of the character <A>chi</A>, and kills the others. <C>PreImagesRepresentative</C> goes back, into that
#! component.
#!
#! <M>D</M> is the <C>LeftActingDomain</C> of the range. For the index 1 it is the centre, for the index 2 a
#! quaternion algebra with the usual basis, and otherwise an algebra by small structure constants. The centre is one
#! of &GAP;'s own fields, if it is abelian or finite and the scalars of <A>A</A> are such a field too. Otherwise it is
#! the field of those scalars, or an <C>AlgebraicExtension</C> of it. So it is past the conductor 1000, where
#! cyclotomics are slow, except for a group ring. Over a field of cyclotomics, the reduced trace of the image of a group
#! element is the value of <A>chi</A>.
#! @BeginExampleSession
#! gap> H := QuaternionAlgebra(Rationals, 4, 36);;
#! gap> iso := IsomorphismOntoMatrices(H);;
#! gap> x := PreImagesRepresentative(iso, [[0, 1], [0, 0]]);;
#! gap> IsZero(x * x) and not IsZero(x);
#! true
#! gap> G := SL(2, 5);; QG := GroupRing(Rationals, G);;
#! gap> chi := First(Irr(G), chi -> chi[1] = 4 and SchurIndex(chi) = 2);;
#! gap> iso := IsomorphismOntoMatrices(QG, chi);;
#! gap> D := LeftActingDomain(Range(iso));;
#! gap> [Length(Image(iso, One(QG))), LocalSchurIndices(D)];
#! [ 2, [ [ 3, 2 ], [ infinity, 2 ] ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IsomorphismOntoMatrices");

#! <Ref Func="MatrixUnits"/> takes a simple algebra too. <Ref Func="PrimitiveOrthogonalIdempotents"/> and
#! <Ref Func="IrreducibleRepresentationsOverField"/> take any semisimple one, and list its components in the order of
#! the decomposition. Here are the simple modules of the Hecke algebra of <M>S_3</M> at <M>q = 2</M>.
#! @BeginExampleSession
#! gap> flags := Action(SL(3, 2), RightTransversal(SL(3, 2),
#! >                    SylowSubgroup(SL(3, 2), 2)), OnRight);;
#! gap> hecke := Algebra(Rationals, IntertwinersOverField(flags, flags));;
#! gap> List(IrreducibleRepresentationsOverField(hecke),
#! >         rho -> Length(Image(rho, One(hecke))));
#! [ 1, 1, 2 ]
#! gap> SortedList(List(PrimitiveOrthogonalIdempotents(hecke), RankMat));
#! [ 1, 6, 6, 8 ]
#! @EndExampleSession
