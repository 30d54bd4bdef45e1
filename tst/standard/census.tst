# Reading a census. The stored one was written in format 1, and must open in every release.
gap> ReadPackage("SchurIndices", "tst/start.g");;
gap> ReadPackage("SchurIndices", "tst/helpers.g");;
gap> stored := DirectoriesPackageLibrary("SchurIndices", "tst/data/census-format-1")[1];;
gap> census := ReadSchurCensus(stored);;
gap> List(census, group -> group.id) = ListX([1 .. 12], n -> [1 .. NumberSmallGroups(n)],
>                                            {n, i} -> [n, i]);
true
gap> ForAll(census, group -> group.decomposition = WedderburnDecompositionWithDivAlgParts(
>      group.field, SmallGroup(group.id)));
true

# Copies with one shard changed
gap> shard := "shard-1.1-8.1.jsonl";;
gap> text := StringFile(Filename(stored, shard));;
gap> lines := List(SplitString(text, "\n"), line -> Concatenation(line, "\n"));;
gap> Outcome := function(name, contents)
>      local folder, result;
>      folder := DirectoryTemporary();
>      FileString(Filename(folder, "census.json"), StringFile(Filename(stored, "census.json")));
>      FileString(Filename(folder, name), contents);
>      result := ErrorMessage(function() Print(Length(ReadSchurCensus(folder)), " groups"); end);
>      Print(ReplacedString(result, Filename(folder, ""), ""), "\n");
>    end;;
gap> Outcome(shard, Concatenation("\357\273\277", ReplacedString(text, "\n", "\r\n"), "\r\n"));
10 groups
gap> Outcome(shard, Chomp(text));
10 groups
gap> Outcome(shard, text{[1 .. Length(text) - 20]});
Error, shard-1.1-8.1.jsonl, line 10: this is not a whole JSON object, so the f\
ile is truncated or foreign
gap> Outcome(shard, Concatenation(lines{[1 .. 9]}));
Error, shard-1.1-8.1.jsonl, line 10: the file is truncated: it ends before its\
 last group
gap> Outcome(shard, "");
Error, shard-1.1-8.1.jsonl, line 1: the file is truncated: it ends before its \
last group
gap> Outcome(shard, Concatenation(lines{[1, 2, 3, 4, 6]}));
Error, shard-1.1-8.1.jsonl, line 5: the group [ 5, 1 ] is out of place
gap> Outcome(shard, "{\"name\": \"something else\"}\n");
Error, shard-1.1-8.1.jsonl, line 1: this is not a line of a census
gap> Outcome(shard, ReplacedString(text, "\"format\":1", "\"format\":2"));
Error, shard-1.1-8.1.jsonl, line 1: format 2 needs a later version of SchurInd\
ices
gap> Outcome(shard, ReplacedString(text, "\"field\":[1,", "\"field\":[4,"));
Error, shard-1.1-8.1.jsonl, line 1: this line belongs to a census over another\
 field
gap> Outcome(shard, ReplacedString(text, "\"count\":2", "\"count\":3"));
Error, shard-1.1-8.1.jsonl, line 2: this is not the decomposition of a group a\
lgebra
gap> Outcome(shard, Concatenation("\377\376", Concatenation(List(text, c -> [c, '\000']))));
Error, shard-1.1-8.1.jsonl, line 1: the file is in UTF-16; save it as UTF-8
gap> Outcome(shard, ReplacedString(text, "\n", "\r"));
Error, shard-1.1-8.1.jsonl, line 1: its lines end in a carriage return, with n\
o line feed
gap> Outcome(shard, ReplacedString(text, "\"count\":2", "\"count\":2.0"));
Error, shard-1.1-8.1.jsonl, line 2: the number 2.0 must be written as an integ\
er
gap> Outcome(shard, ReplacedString(text, "\"format\":1", "\"format\":\"1\""));
Error, shard-1.1-8.1.jsonl, line 1: its format is text, and must be a number
gap> Outcome(shard, ReplacedString(text, "]}\n", "],}\n"));
Error, shard-1.1-8.1.jsonl, line 1: it is not JSON at byte 106
gap> Outcome("shard-1.1-8.1.JSONL", text);
Error, shard-1.1-8.1.JSONL, line 1: this file is foreign: it lacks the name of\
 a shard
gap> Outcome("notes.jsonl", text);
Error, notes.jsonl, line 1: this file is foreign: it lacks the name of a shard

# Shards may overlap, or lie inside each other, if they agree
gap> Overlapping := function(ranges, lastLine)
>      local folder, range, ids, result;
>      folder := DirectoryTemporary();
>      FileString(Filename(folder, "census.json"), StringFile(Filename(stored, "census.json")));
>      ids := List(census, group -> group.id);
>      for range in ranges do
>        result := lines{range};
>        if range = Last(ranges) then result[Length(result)] := lastLine; fi;
>        FileString(Filename(folder, Census@SchurIndices.ShardName(ids{[range[1], Last(range)]})),
>                   Concatenation(result));
>      od;
>      result := ErrorMessage(function() Print(ReadSchurCensus(folder) = census{[1 .. 10]}); end);
>      Print(ReplacedString(result, Filename(folder, ""), ""), "\n");
>    end;;
gap> Overlapping([[1 .. 6], [4 .. 10]], lines[10]);
true
gap> Overlapping([[1 .. 10], [1 .. 3], [2 .. 2], [3 .. 9], [5 .. 5]], lines[5]);
true
gap> Overlapping([[1 .. 10], [2 .. 3], [4 .. 5]], ReplacedString(lines[4], "\"id\":[4,1]", "\"id\":[4,2]"));
Error, shard-4.1-4.2.jsonl, line 2: shard-1.1-8.1.jsonl has another result for\
 the group [ 4, 2 ]

# Planning: only what is missing, in shards that may span orders
gap> Census@SchurIndices.MissingShards(Census@SchurIndices.ParseOrders("1-8, 16:3-7 4"), [[[4, 2], [6, 1]]], 4);
[ [ [ 1, 1 ], [ 4, 1 ] ], [ [ 6, 2 ], [ 8, 2 ] ], [ [ 8, 3 ], [ 8, 5 ] ], 
  [ [ 16, 3 ], [ 16, 6 ] ], [ [ 16, 7 ], [ 16, 7 ] ] ]
gap> Census@SchurIndices.MissingShards(Census@SchurIndices.ParseOrders("1-9"),
>      [[[1, 1], [6, 2]], [[2, 1], [3, 1]], [[4, 1], [8, 2]], [[8, 5], [8, 5]]], 9);
[ [ [ 8, 3 ], [ 8, 4 ] ], [ [ 9, 1 ], [ 9, 2 ] ] ]
gap> Filtered(["", "0", "x", "9-3", "1-", "-4", "1-2-3", "8:6", "8:", "4-8:1", "1024", "2000-3000"],
>             orders -> Returns(Census@SchurIndices.ParseOrders, [orders]));
[  ]
gap> RestoreSession();
