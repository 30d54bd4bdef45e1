# What `make demo` shows.
CallFuncList(function()
  local pair;
  SetPrintFormattingStatus("*stdout*", false);
  Print("Rational group algebras. M_r(X) is a matrix ring, H(K) is Hamilton's quaternions over K,\n",
        "and D(K; ...) is a division algebra with the local indices shown.\n\n");
  for pair in [["Q8", QuaternionGroup(8)], ["C7 : C9", SmallGroup(63, 1)], ["SL(2,5)", SL(2, 5)],
               ["SmallGroup(48,15)", SmallGroup(48, 15)], ["M11", MathieuGroup(11)]] do
    Print("Q[", pair[1], "] = ", WedderburnDecompositionString(Rationals, pair[2]), "\n\n");
  od;
  Print("gap> WedderburnDecompositionWithDivAlgParts(CF(7), QuaternionGroup(8));\n");
  View(WedderburnDecompositionWithDivAlgParts(CF(7), QuaternionGroup(8)));
  Print("\n\ngap> DisplaySchurIndices(SL(2, 7));\n");
  DisplaySchurIndices(SL(2, 7));
  QuitGap(0);
end, []);
