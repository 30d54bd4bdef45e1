# The open characters in the tables of CTblLib with at most 150 classes. Loading all tables takes
# minutes, so STEP is applied twice.
gap> ReadPackage("SchurIndices", "tst/reference.g");;
gap> LoadPackage("CTblLib", false);
true
gap> OpenCount := bounds -> Number(bounds, chi -> ForAny(chi.primes, range -> range.lower < range.upper));;

# A contradiction between a rule and a stored Brauer table or fusion would be an error here.
gap> counts := [0, 0, 0];;
gap> for name in Sampled(Sampled(AllCharacterTableNames())) do
>      table := CharacterTable(name);
>      if NrConjugacyClasses(table) <= 150 then
>        counts := counts + [NrConjugacyClasses(table), OpenCount(OwnBounds@SchurIndices(table)),
>                            OpenCount(TableBounds@SchurIndices(table))];
>      fi;
>    od;
gap> if Sampled([1, 2]) = [1, 2] and InstalledPackageVersion("CTblLib") = "1.3.4" then
>      Display(counts = [113064, 75, 40]);
>    else
>      Display(counts[1] > 0 and 100 * counts[2] <= counts[1]);
>    fi;
true
