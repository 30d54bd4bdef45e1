#! @Chapter Representations over the least field
#! @Section Matrix units and primitive idempotents

#! @Arguments FG[, chi]
#! @Returns an <M>r \times r</M> matrix of elements of the group ring <A>FG</A>
#! @Description
#! Without <A>chi</A>, the argument is any simple algebra (Section <Ref Sect="Section_MatrixForms"/>).
#!
#! The component of <A>chi</A> is <M>M_r(D)</M>, where <M>r = \chi(1)/m</M>. The elements
#! <M>e_{ij}</M> exhibit that: <M>e_{ij} e_{kl}</M> is <M>e_{il}</M> if <M>j = k</M>, and otherwise 0,
#! and the <M>e_{ii}</M> add up to the central idempotent. Then <M>D</M> is
#! <M>e_{11} FG e_{11}</M>. The field is abelian or finite. <A>chi</A> may also be a position in
#! <C>Irr(G)</C>.
#! @BeginExampleSession
#! gap> G := SymmetricGroup(3);; QG := GroupRing(Rationals, G);;
#! gap> e := MatrixUnits(QG, First(Irr(G), chi -> chi[1] = 2));;
#! gap> e[1][2] * e[2][1] = e[1][1] and IsZero(e[1][2] * e[1][2]);
#! true
#! gap> e[1][1] + e[2][2];
#! (2/3)*()+(-1/3)*(1,2,3)+(-1/3)*(1,3,2)
#! @EndExampleSession
Common@.DeclareGlobalFunction("MatrixUnits");

#! @Arguments FG[, chi]
#! @Returns a list of orthogonal primitive idempotents whose sum is 1
#! @Description
#! A component <M>M_r(D)</M> gives <M>r</M> of them, which stand together. The group is any finite
#! group. The field is an abelian number field, or a finite field whose characteristic does not divide
#! the order of the group. Any other semisimple algebra may stand for <A>FG</A>, over any number field or finite field.
#!
#! With a character <A>chi</A>, or its position in <C>Irr(G)</C>, only those of its component are
#! given, and their sum is its central idempotent. Use this if the whole list would pass the limit.
#! @BeginExampleSession
#! gap> Length(PrimitiveOrthogonalIdempotents(GroupRing(Rationals, SL(2, 3))));
#! 8
#! gap> G := SymmetricGroup(4);; chi := First(Irr(G), chi -> chi[1] = 3);;
#! gap> Length(PrimitiveOrthogonalIdempotents(GroupRing(Rationals, G), chi));
#! 3
#! gap> list := PrimitiveOrthogonalIdempotents(GroupRing(GF(7), SL(2, 3)));;
#! gap> Length(list);
#! 12
#! gap> IsOne(Sum(list)) and ForAll(list, e -> e * e = e);
#! true
#! @EndExampleSession
Common@.DeclareGlobalFunction("PrimitiveOrthogonalIdempotents");
