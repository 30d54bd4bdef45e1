#! @Chapter Schur indices
#! @Section Characters by induction

#! @Arguments G
#! @Returns a list of characters
#! @Description
#! The irreducible characters of the finite group <A>G</A>, by rising degree, with the trivial one
#! first and Galois conjugates side by side. They are stored as <C>Irr(G)</C> if none are known.
#! The method is that of Section <Ref Sect="Section_Induction"/>, and costs little more than the
#! conjugacy classes do. The result is proved: each character has norm 1, and the squares of the
#! degrees add up to the order.
#!
#! The package installs no method for <C>Irr</C>. A function that is given the position of a
#! character means its position in <C>Irr(G)</C>, which &GAP; computes if it is not known.
#! @BeginExampleSession
#! gap> List(IrrByInduction(PSL(3, 7)), chi -> chi[1]){[1 .. 8]};
#! [ 1, 56, 57, 152, 152, 152, 288, 288 ]
#! @EndExampleSession
#! A matrix group is handled modulo its scalars. The table of the double cover of <M>A_{13}</M> leaves the
#! local indices of one character open, and the group settles them.
#! @BeginExampleSession
#! gap> G := DoubleCoverOfAlternatingGroup(13, 3);;
#! gap> LocalSchurIndices(First(IrrByInduction(G), chi -> chi[1] = 4576));
#! [ [ 2, 2 ], [ 5, 2 ] ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("IrrByInduction");
