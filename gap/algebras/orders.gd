#! @Chapter Any semisimple algebra
#! @Section Maximal orders

#! @Arguments A
#! @Returns a list of elements of <A>A</A>
#! @Description
#! A basis over the integers of a maximal order of a semisimple algebra over a number field, which may be a
#! field itself, or matrices over one of this package's algebras. It lists a basis for each simple component
#! in turn, reduced so that the structure constants are small. For a group ring over the rationals, the
#! order contains the group. The discriminant is checked against the local indices.
#! @BeginExampleSession
#! gap> H := QuaternionAlgebra(Rationals, -1, -1);;
#! gap> hurwitz := Basis(H, BasisOfMaximalOrder(H));;
#! gap> Coefficients(hurwitz, Sum(Basis(H)) / 2) in Integers ^ 4;
#! true
#! gap> QG := GroupRing(Rationals, SymmetricGroup(3));;
#! gap> order := Basis(QG, BasisOfMaximalOrder(QG));;
#! gap> AbsInt(Determinant(List(Basis(QG), g -> Coefficients(order, g))));
#! 54
#! @EndExampleSession
Common@.DeclareGlobalFunction("BasisOfMaximalOrder");
