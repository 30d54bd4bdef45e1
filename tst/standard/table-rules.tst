# The rules that settle local indices from a table alone.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> LoadPackage("CTblLib", false);
true
gap> Local := function(table)
>      return Collected(List(Irr(table), chi -> [chi[1], LocalSchurIndices(chi)]));
>    end;;

# Each character of GL(2, q) has index 1. The Gelfand-Graev character, which is projective, shows it.
gap> Set(Irr(CharacterTable("GL2", 19)), LocalSchurIndices);
[ [  ] ]

# The double covers of symmetric groups, against the classical route, which uses no rule of these
gap> AgreesWithGroup := function(G)
>      local bare;
>      bare := WithoutGroup(CharacterTable(G));
>      return List(Irr(bare), LocalSchurIndices)
>             = List(Irr(G), chi -> LocalSchurIndices(chi : route := "classical"));
>    end;;
gap> ForAll([1, -1], sign -> AgreesWithGroup(Image(IsomorphismPermGroup(
>      SchurCoverOfSymmetricGroup(6, 3, sign)))));
true

# The library's Brauer tables and fusions give the same as the generic table, which has none
gap> Local(CharacterTable("DoubleCoverSymmetric", 9))
>    in [Local(CharacterTable("2.A9.2")), Local(CharacterTableIsoclinic(CharacterTable("2.A9.2")))];
true

# Galois conjugates share their proof. In the dicyclic group of order 4 * 7 * 43, a faithful character
# of the quotient of order 28 has index 2 at 7.
gap> table := CharacterTable("Quaternionic", 4 * 7 * 43);;
gap> Collected(List(Irr(table), LocalSchurIndices));
[ [ [  ], 154 ], [ [ [ 7, 2 ], [ infinity, 2 ] ], 3 ], 
  [ [ [ 43, 2 ], [ infinity, 2 ] ], 21 ], [ [ [ infinity, 2 ] ], 126 ] ]

# A table that is not closed under Galois conjugation is refused
gap> data := StructuralCopy(TableData@SchurIndices(CharacterTable("Cyclic", 3)));;
gap> data := rec(sizes := data.sizes, orders := data.orders, powerMaps := data.powerMaps,
>                characters := rec(values := data.characters.values,
>                                  entries := data.characters.entries{[1, 2, 2]}));;
gap> Kernel@SchurIndices.TableBounds(data);
Error, the table is not that of a group: it lacks a Galois conjugate of charac\
ter 2
gap> RestoreSession();
