#! @Chapter Representations over the least field
#! @Section Finite fields
#! @SectionLabel FiniteModules
#! Let <A>F</A> have <M>q</M> elements, and a characteristic <M>p</M> that does not divide the order of the
#! group. Each index is then 1, and the conjugates of <A>chi</A> over <A>F</A> are its images under the powers
#! of <M>\zeta \mapsto \zeta^q</M>. Their sum is the Brauer character of an irreducible module, and
#! <Ref Func="IrreducibleCharactersOverField"/> gives it as an ordinary character. If <M>p</M> divides the order,
#! a character of defect zero still has its representation, its matrix units and its primitive idempotents.
#!
#! Which module that is depends on how roots of unity are reduced modulo <M>p</M>. The package follows &GAP;:
#! <C>BrauerCharacterValue</C> of a matrix gives the character back, and <C>FrobeniusCharacterValue</C> of the
#! character gives the trace. If <A>F</A> comes from <C>AlgebraicExtension</C>, this holds for the module over
#! the field at the foot of the tower, since &GAP; names no other element of <A>F</A>. Characters that are
#! conjugate only over that field share out their modules in a fixed way.
#! @BeginExampleSession
#! gap> G := PSL(2, 7);;
#! gap> List(IrreducibleCharactersOverField(G, GF(5)), Degree);
#! [ 1, 6, 6, 7, 8 ]
#! gap> chi := First(Irr(G), chi -> chi[1] = 3);;
#! gap> rho := IrreducibleRepresentationOverField(chi, GF(11));;
#! gap> List(ConjugacyClasses(G),
#! >         C -> BrauerCharacterValue(Representative(C) ^ rho)) = chi;
#! true
#! @EndExampleSession
#!
#! The convention rests on Conway polynomials, of which &GAP; knows finitely many. If a value of the sum needs
#! another, that is an error. With the option <C>anyPrime</C>, the package then chooses a prime above <M>p</M>
#! itself, the same for all Galois conjugates of <A>chi</A>. So each irreducible module still belongs to just
#! one of the characters over <A>F</A>.
#! @BeginExampleSession
#! gap> chi := First(Irr(CyclicGroup(359)), chi -> Conductor(chi) > 1);;
#! gap> rho := IrreducibleRepresentationOverField(chi, GF(3) : anyPrime);;
#! gap> Length(One(Range(rho)));
#! 179
#! @EndExampleSession
