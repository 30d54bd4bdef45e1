#! @Chapter Representations over the least field
#! @Section Quaternion algebras

#! @Arguments x[, F]
#! @Returns an algebra <C>QuaternionAlgebra(K, a, b)</C> in the Brauer class of <A>x</A>
#! @Description
#! <A>x</A> is any object of Chapter <Ref Chap="Chapter_Indices"/> whose index over <A>F</A> is at most
#! 2, and <M>K</M> is the compositum of its centre and <A>F</A>. For index 1 the entries are 1 and 1.
#!
#! The entries are integers whenever the class comes from the rationals. They are then the coprime
#! ones with the least product, unless very many primes ramify. Otherwise they are small numbers of
#! <M>K</M>, and <M>a</M> is an integer if a small one will do. The invariants of the result are
#! checked. That needs PARI/GP only if no abelian quadratic extension of <M>K</M> splits <A>x</A>.
#! @BeginExampleSession
#! gap> entries := A -> List(GeneratorsOfAlgebra(A){[2, 3]}, x -> x ^ 2);;
#! gap> entries(AsQuaternionAlgebra(Irr(QuaternionGroup(8))[5]));
#! [ (-1)*e, (-1)*e ]
#! gap> chi := First(Irr(DicyclicGroup(12)), chi -> SchurIndex(chi) = 2);;
#! gap> entries(AsQuaternionAlgebra(chi));
#! [ (-1)*e, (-3)*e ]
#! gap> entries(AsQuaternionAlgebra([CF(4), CF(20), [2 + E(4)]]));
#! [ (-2)*e, (-5)*e ]
#! @EndExampleSession
Common@.DeclareGlobalFunction("AsQuaternionAlgebra");
