Print("Matrix units in a mixed basis of a suborder: the slowest, and the largest entry\n");
for bounds in [[1, 36], [37, 144]] do
  rows := Filtered(Result("hidden"), row -> row[1] in [bounds[1] .. bounds[2]]);
  Print("  ", Length(rows), " algebras up to the dimension ", String(bounds[2], 3),
        String(Milliseconds(Maximum(List(rows, row -> row[2]))), 14), "  ", Maximum(List(rows, Last)), "\n");
od;
Print("The simple modules of a Hecke algebra, a twisted group algebra and a scheme: ",
      JoinStringsWithSeparator(List(Result("named"), Milliseconds), ", "), "\n",
      "All matrices over GF(3) by a dense table, and PARI's algsplit\n");
for size in [6, 10, 14, 20] do
  row := Result("finite", size);
  Print("  dimension ", String(size ^ 2, 3), String(Milliseconds(row.own), 14), String(Milliseconds(row.pari), 14), "\n");
od;
Print("\n");
