SchurIndices.IsElementOfCrossedProduct := NewCategory("IsElementOfCrossedProduct", IsRingElementWithInverse);
SchurIndices.IsElementOfCrossedProductCollection :=
  CategoryCollections(SchurIndices.IsElementOfCrossedProduct);
SchurIndices.IsElementOfCrossedProductFamily := CategoryFamily(SchurIndices.IsElementOfCrossedProduct);
SchurIndices.IsCrossedProductObjDefaultRep :=
  NewRepresentation("IsCrossedProductObjDefaultRep", IsPositionalObjectRep, [1]);
SchurIndices.IsCrossedProduct := NewCategory("IsCrossedProduct", IsFLMLORWithOne);
SchurIndices.ActionForCrossedProduct :=
  NewAttribute("ActionForCrossedProduct", SchurIndices.IsCrossedProduct);
SchurIndices.TwistingForCrossedProduct :=
  NewAttribute("TwistingForCrossedProduct", SchurIndices.IsCrossedProduct);
SchurIndices.CenterOfCrossedProduct := NewAttribute("CenterOfCrossedProduct", SchurIndices.IsCrossedProduct);
DeclareHandlingByNiceBasis("IsSpaceInCrossedProduct@SchurIndices",
                           "for spaces of elements of a crossed product");

# Shorthands for the files that install the methods.
Algebras@.IsCrossedElement :=
  SchurIndices.IsElementOfCrossedProduct and SchurIndices.IsCrossedProductObjDefaultRep;

Algebras@.InstallForElements := function(operation, method)
  InstallOtherMethod(operation, "for an element of a crossed product", [Algebras@.IsCrossedElement], method);
end;

Algebras@.InstallForPairs := function(operation, method)
  InstallMethod(operation, "for elements of a crossed product", IsIdenticalObj,
                [Algebras@.IsCrossedElement, Algebras@.IsCrossedElement], method);
end;

Algebras@.InstallForProducts := function(operation, method)
  InstallOtherMethod(operation, "for a crossed product", [SchurIndices.IsCrossedProduct], Common@.topRank,
                     method);
end;

#! @Chapter Components as crossed products
#! @Section Crossed products
#! A crossed product of a ring <M>R</M> by a group has a symbol <M>u_g</M> for each element of the group.
#! Its elements are the sums of terms <M>u_g c</M>, and
#! <Display>c u_g = u_g c^g, \qquad u_g u_h = u_{gh} t(g, h).</Display>
#! For &GAP; it is a free left module over <M>R</M>, its <C>LeftActingDomain</C>. So its <C>Basis</C> is
#! that of the symbols, and its <C>Dimension</C> is the order of its <C>UnderlyingMagma</C>.
#!
#! The scalars need not be central, while &GAP;'s functions for algebras assume that they are. For a field
#! <M>K</M> of scalars that the group fixes, <C>AsAlgebra(K, A)</C> is the same ring as a
#! <M>K</M>-algebra: use that for structure constants, ideals and subalgebras. <C>Centre</C>,
#! <C>IsCommutative</C>, <C>IsSimpleAlgebra</C> and <C>RadicalOfAlgebra</C> take the crossed product itself.
#! @BeginExampleSession
#! gap> A := First(WedderburnDecomposition(Rationals, DicyclicGroup(12)),
#! >               IsCrossedProduct);;
#! gap> [LeftActingDomain(A), Dimension(A), Dimension(Centre(A))];
#! [ CF(3), 2, 1 ]
#! gap> Dimension(AsAlgebra(Rationals, A));
#! 4
#! @EndExampleSession

#! @Arguments R, G, act, twist
#! @Returns a crossed product
#! @Description
#! For the result <C>A</C>, <C>act(A, g)</C> must be the automorphism <M>c \mapsto c^g</M> of <A>R</A>, and
#! <C>twist(A, g, h)</C> the unit <M>t(g, h)</M>. That they give an associative product is not checked.
#! <C>Embedding(G, A)</C> takes <M>g</M> to <M>u_g</M>, and <C>Embedding(R, A)</C> embeds the ring.
#! Elements have sums, products, and multiples by scalars on either side. A single term <M>u_g c</M> has an
#! inverse if <M>c</M> has one. For a finite group over a field or a ring of numbers, each unit has its
#! inverse, and so has each invertible matrix over <C>A</C>.
#!
#! <C>IsDivisionRing</C> is a category, which &GAP; never computes later. So it is decided here, by calls of
#! <A>act</A> and <A>twist</A>. Most algebras show a zero divisor at once. The others must be within the limits of
#! <Ref Func="SchurIndex"/>. Past those, a warning says that <K>false</K> stands for an open question.
#! @BeginExampleSession
#! gap> G := Group((1,2));;
#! gap> A := CrossedProduct(CF(4), G,
#! >           {A, g} -> ANFAutomorphism(CF(4), SignPerm(g)),
#! >           {A, g, h} -> 7 ^ ((1 - SignPerm(g)) * (1 - SignPerm(h)) / 4));
#! <crossed product over GaussianRationals of a group of size 2>
#! gap> u := (1,2) ^ Embedding(G, A);;
#! gap> E(4) * u;
#! ((1,2))*(-E(4))
#! gap> (One(A) + u) ^ -1;
#! (())*(-1/6)+((1,2))*(1/6)
#! gap> LocalSchurIndices(A);
#! [ [ 2, 2 ], [ 7, 2 ] ]
#! gap> IsDivisionRing(A);
#! true
#! @EndExampleSession
Common@.DeclareGlobalFunction("CrossedProduct");

#! @BeginGroup ActionForCrossedProductGroup
#! @Arguments A
#! @Returns a function; a function; a field or an algebra
#! @Description
#! The first two attributes are the arguments <A>act</A> and <A>twist</A>. The third needs a finite group
#! and a field of scalars. It is the fixed field if the group acts faithfully, and otherwise
#! <C>Centre(A)</C>. The fixed field is a subfield of the lowest field in the tower of the scalars that holds it.
#! @BeginExampleSession
#! gap> [TwistingForCrossedProduct(A)(A, (1,2), (1,2)), CenterOfCrossedProduct(A)];
#! [ 7, Rationals ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("ActionForCrossedProduct");
#! @Arguments A
Common@.DeclareGlobalFunction("TwistingForCrossedProduct");
#! @Arguments A
Common@.DeclareGlobalFunction("CenterOfCrossedProduct");
#! @EndGroup

#! @Arguments family, zero, coefficients, elements
#! @Returns the sum of the terms <M>u_g c</M>, for the given elements <M>g</M> and coefficients <M>c</M>
#! @Description
#! <A>family</A> is that of the elements of a crossed product, and <A>zero</A> is the zero of its ring.
#! <C>CoefficientsAndMagmaElements</C> and <C>ZeroCoefficient</C> give the parts back.
#! @BeginExampleSession
#! gap> x := ElementOfCrossedProduct(FamilyObj(u), 0, [2, E(4)], [(), (1,2)]);;
#! gap> CoefficientsAndMagmaElements(x * u);
#! [ (), -7*E(4), (1,2), 2 ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("ElementOfCrossedProduct");

#! @BeginGroup IsCrossedProductGroup
#! @Arguments object
#! @Returns <K>true</K> or <K>false</K>
#! @Description
#! The categories of crossed products, of their elements, and of the collections and families of those; and
#! the representation of the elements.
Common@.DeclareGlobalFunction("IsCrossedProduct");
#! @Arguments object
Common@.DeclareGlobalFunction("IsElementOfCrossedProduct");
#! @Arguments object
Common@.DeclareGlobalFunction("IsElementOfCrossedProductCollection");
#! @Arguments object
Common@.DeclareGlobalFunction("IsElementOfCrossedProductFamily");
#! @Arguments object
Common@.DeclareGlobalFunction("IsCrossedProductObjDefaultRep");
#! @EndGroup
