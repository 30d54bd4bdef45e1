Print("Cyclic algebras over Q in a mixed basis: the index, a maximal order, and PARI's alginit up to a minute\n");
for degree in [4, 6, 8, 10] do
  row := Result("cyclic", degree);
  Print("  dimension ", String(degree ^ 2, 3), String(Milliseconds(row.index), 14),
        String(Milliseconds(row.order), 14), String(Milliseconds(row.pari), 14), "\n");
od;
Print("  PARI's total over that of the index: ", Decimal(Sum([4, 6, 8, 10], n -> Result("cyclic", n).pari)
                                                         / Sum([4, 6, 8, 10], n -> Result("cyclic", n).index)), "\n",
      "The simple ideals of the regular matrices of (63,1): ", Milliseconds(Result("regular")), "\n",
      "Q[Sp(6,3)], as a unit: ", Seconds(Result("unit")), "\n");
for row in [["span", "All matrices, from two that generate them", [8, 16, 24, 32, 48, 64]],
            ["division", "Cyclic algebras, as regular matrices", [6, 10, 14, 18]]] do
  Print(row[2], ":\n");
  for degree in row[3] do
    Print("  dimension ", String(degree ^ 2, 4), String(Milliseconds(Result(row[1], degree)), 14), "  ",
          Megabytes(row[1], degree), " MB\n");
  od;
od;
Print("\n");
