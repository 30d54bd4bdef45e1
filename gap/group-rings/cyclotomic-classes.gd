#! @Chapter Shoda pairs, idempotents and codes
#! @Section Primitive idempotents over finite fields

#! @BeginGroup CyclotomicClassesGroup
#! @Arguments q, n
#! @Returns a list of lists; <K>true</K> or <K>false</K>
#! @Description
#! For coprime <A>q</A> and <A>n</A>, the classes are the orbits of multiplication by <A>q</A> on
#! <M>0, \ldots, n - 1</M>.
#! @BeginExampleSession
#! gap> CyclotomicClasses(3, 8);
#! [ [ 0 ], [ 1, 3 ], [ 2, 6 ], [ 4 ], [ 5, 7 ] ]
#! gap> IsCyclotomicClass(3, 8, [1, 3, 5, 7]);
#! false
#! @EndExampleSession
Common@.DeclareGlobalFunction("CyclotomicClasses");
#! @Arguments q, n, C
Common@.DeclareGlobalFunction("IsCyclotomicClass");
#! @EndGroup

#! @BeginGroup PrimitiveIdempotentsGroup
#! @Arguments FG, H, K, C, quotient
#! @Returns a complete set of orthogonal primitive idempotents of one simple component of <A>FG</A>
#! @Description
#! The field has <M>q</M> elements, and <M>(H, K)</M> is a strong Shoda pair with <M>n = [H:K]</M>.
#! <A>C</A> is a <M>q</M>-cyclotomic class of units modulo <M>n</M>, or a member <M>c</M> of one.
#! <A>quotient</A> is <C>[epi, gq]</C>, for a homomorphism with kernel <A>K</A> and a generator of the
#! image of <A>H</A>.
#!
#! The component is the one in which <C>gq</C> has the eigenvalue <M>\xi^c</M>, for a fixed primitive
#! <M>n</M>-th root of unity <M>\xi</M>. If that lies in &GAP;'s field with <M>Q \le 2^{16}</M>
#! elements, it is <C>Z(Q)^((Q-1)/n)</C>. There are <M>[G:H]</M> idempotents, and each generates a
#! minimal left ideal.
#!
#! The first function takes every strong pair. The other two give the same list, and refuse a group
#! that is not nilpotent, or a pair for which <Ref Func="IsTwistingTrivial"/> is <K>false</K>. Section
#! <Ref Sect="Section_GroupCodes"/> has an example.
Common@.DeclareGlobalFunction("PrimitiveIdempotentsByStrongSP");
#! @Arguments FG, H, K, C, quotient
Common@.DeclareGlobalFunction("PrimitiveIdempotentsNilpotent");
#! @Arguments FG, H, K, C, quotient
Common@.DeclareGlobalFunction("PrimitiveIdempotentsTrivialTwisting");
#! @EndGroup
