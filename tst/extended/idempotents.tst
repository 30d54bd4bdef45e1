# Every row of shoda-pairs.g, and the idempotents of all groups up to order 63. With PEER_GAP_ROOT,
# same-as-wedderga.sh compares those with Wedderga's.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ReadPackage("SchurIndices", "tst/idempotents.g");;
gap> rows := ReferenceRows("shoda-pairs.g");;
gap> Length(rows);
571
gap> Filtered(rows, row -> PairCounts(SmallGroup(row[1])) <> row{[2 .. 5]});
[  ]
gap> Filtered(Sampled(rows), row -> not AgreesWithRow(row));
[  ]
gap> ids := Sampled(IdsOfAllSmallGroups(Size, [1 .. 63]));;
gap> Filtered(ids, id -> not ForAll(FieldsForOrder(id[1]), function(F)
>      local FG;
>      FG := GroupRing(F, SmallGroup(id));
>      return AreTheCentralIdempotents(FG, PrimitiveCentralIdempotentsByCharacterTable(FG));
>    end));
[  ]
gap> Filtered(ids, id -> not SplitsComponents(FieldsForOrder(id[1])[3], SmallGroup(id)));
[  ]

# The search, against all subgroups, on groups with components that descent leaves to it
gap> Filtered(Sampled([PSL(3, 2), SymmetricGroup(5), SL(2, 5), AlternatingGroup(6), SmallGroup(96, 67),
>                      SmallGroup(216, 153), SmallGroup(192, 1491), PSL(2, 11), PGL(2, 7)]),
>             G -> PairCounts(G){[1 .. 3]} <> PairCountsByAllSubgroups(G));
[  ]
