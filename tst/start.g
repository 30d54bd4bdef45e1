# In a test file, the options of a call that ends in an error stay in force.
DropOptions := function()
  PushOptions(rec());
  ResetOptionsStack();
end;

# Each .tst file starts with this, and ends with RestoreSession(). In between, the shared names are this package's.
RestoreSession := CallFuncList(function(wereOurs, level)
  SchurIndices.UseSchurIndices();
  return function()
    SetInfoLevel(InfoWarning, level);
    DropOptions();
    if wereOurs then
      SchurIndices.UseSchurIndices();
    else
      SchurIndices.UseWedderga();
    fi;
  end;
end, [IsIdenticalObj(SchurIndex, SchurIndices.SchurIndex), InfoLevel(InfoWarning)]);
