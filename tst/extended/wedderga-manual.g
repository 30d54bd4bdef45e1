# Runs the examples of Wedderga's manual, and writes a line "input ==> output" to a file for each command.
WriteTranscript := function(path)
  local folder, output, name, text, start, stop;
  folder := DirectoriesPackageLibrary("Wedderga", "doc")[1];
  output := OutputTextFile(path, false);
  SetPrintFormattingStatus(output, false);
  for name in Filtered(Set(DirectoryContents(folder)), name -> EndsWith(name, ".xml")) do
    text := StringFile(Filename(folder, name));
    start := PositionSublist(text, "<Example>");
    while start <> fail do
      stop := PositionSublist(text, "]]>", start);
      AppendTo(output, "example\n");
      Reset(GlobalMersenneTwister, 1);
      Reset(GlobalRandomSource, 1);
      Test(InputTextString(text{[PositionSublist(text, "gap>", start) .. stop - 1]}),
        rec(compareFunction := ReturnFalse, showProgress := false, reportDiff := function(input, expected, found, rest...)
          AppendTo(output, Filtered(input, c -> c <> '\n'), " ==> ", Filtered(found, c -> c <> '\n'), "\n");
        end));
      start := PositionSublist(text, "<Example>", stop);
    od;
  od;
  CloseStream(output);
end;
