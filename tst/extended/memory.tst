# 100,000 calls, good and bad, leave the memory of the process where it was.
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> ResidentKilobytes := function()
>      GASMAN("collect");
>      return Int(SplitString(First(SplitString(ReadAll(InputTextFile("/proc/self/status")), "\n"),
>                                   line -> StartsWith(line, "VmRSS")), "", " \t")[2]);
>    end;;
gap> data := Groups@SchurIndices.GroupData(SL(IsPermGroup, 2, 3), [()]);;
gap> calls := [[SchurIndex, [[1, Rationals, 12, [[2, 5, 9], [2, 7, 0]], [[9]]]]],
>              [HasseInvariants, [[CF(4), CF(20), [2 + E(4)]]]],
>              [Kernel@SchurIndices.Components, [data]],
>              [SchurIndex, [[1, Rationals, 12, [[2, 5, 0], [2, 7, 0]], [[3]]]]],
>              [Kernel@SchurIndices.Components,
>               [rec(permutations := [[2, 1, 3], [3, 2, 1]], base := [1])]]];;
gap> Rounds := count -> Set([1 .. count], i -> List(calls, call -> Returns(call[1], call[2])));;
gap> Perform([1 .. 5], i -> Rounds(1000));
gap> before := ResidentKilobytes();;
gap> Set([1 .. 20], i -> Rounds(1000));
[ [ [ true, true, true, false, false ] ] ]
gap> ResidentKilobytes() - before < 1000;
true
