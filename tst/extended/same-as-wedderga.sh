#!/bin/sh
# With PEER_GAP_ROOT: up to order 63, the central idempotents are, as a set, those of Wedderga.
. tst/extended/common.inc

[ -n "${PEER_GAP_ROOT:-}" ] || skip "PEER_GAP_ROOT names no Wedderga"

confirm "${GAP:-gap}" -l "$PEER_GAP_ROOT;" <<EOF
SetPackagePath("SchurIndices", "$PWD");
Perform(["SchurIndices", "Wedderga"], LoadPackage);
Perform(["helpers.g", "idempotents.g"], name -> ReadPackage("SchurIndices", Concatenation("tst/", name)));
differing := Filtered(Sampled(IdsOfAllSmallGroups(Size, [1 .. 63])), id -> ForAny(FieldsForOrder(id[1]),
  function(F)
    local FG;
    FG := GroupRing(F, SmallGroup(id));
    return Set(SchurIndices.PrimitiveCentralIdempotentsByCharacterTable(FG))
           <> Set(PrimitiveCentralIdempotentsByCharacterTable(FG));
  end));
if differing = [] and StrongShodaPairs <> SchurIndices.StrongShodaPairs then
  Display("confirmed");
fi;
EOF
