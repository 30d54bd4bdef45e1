own := Median(List([1 .. 5], round -> Result("symbols", round).own));
pari := Median(List([1 .. 5], round -> Result("symbols", round).pari));
Print("The quaternion algebra (1 + sqrt(5), 2 + sqrt(13)), median CPU time of five rounds:\n",
      "  HasseInvariants    ", Milliseconds(own), "\n",
      "  a whole run of gp  ", Milliseconds(pari), "\n",
      "  ratio              ", Decimal(own / pari), "\n\n");
