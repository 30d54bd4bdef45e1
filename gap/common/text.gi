# Text for messages, for the screen, and for other programs.

# Lists come without spaces, and never as ranges, so that JSON and PARI/GP can read them too.
Common@.Text := function(object)
  if IsStringRep(object) or not IsList(object) or object <> [] and IsString(object) then
    return String(object);
  fi;
  return Concatenation("[", JoinStringsWithSeparator(List(object, Common@.Text), ","), "]");
end;

# Each # in the pattern stands for the next argument.
Common@.Fill := function(pattern, arguments...)
  local pieces, filled, i;
  pieces := SplitString(Concatenation(pattern, "#"), "#");
  filled := CopyToStringRep(pieces[1]);
  for i in [1 .. Length(arguments)] do
    Append(filled, Common@.Text(arguments[i]));
    Append(filled, pieces[i + 1]);
  od;
  return filled;
end;

# Breaks a text at spaces, so that it fits the screen after the given margin.
Common@.PrintWrapped := function(start, text)
  local width, line, word;
  width := SizeScreen()[1] - 2;
  line := ShallowCopy(start);
  for word in SplitString(text, " ") do
    if Length(line) > Length(start) and Length(line) + 1 + Length(word) > width then
      Print(line, "\n");
      line := ListWithIdenticalEntries(Length(start), ' ');
    elif Length(line) > Length(start) then
      Add(line, ' ');
    fi;
    Append(line, word);
  od;
  Print(line, "\n");
end;

# What Print shows of some objects. Not every object has a String.
Common@.Printed := function(objects)
  local text, stream;
  text := "";
  stream := OutputTextString(text, false);
  SetPrintFormattingStatus(stream, false);
  CallFuncList(PrintTo, Concatenation([stream], objects));
  return text;
end;
