# Each .tst file starts with this, and ends with RestoreSession(). In between, the shared names are this package's.
RestoreSession := CallFuncList(function(wereOurs, level)
  SchurIndices.UseSchurIndices();
  return function()
    SetInfoLevel(InfoWarning, level);
    if wereOurs then
      SchurIndices.UseSchurIndices();
    else
      SchurIndices.UseWedderga();
    fi;
  end;
end, [IsIdenticalObj(SchurIndex, SchurIndices.SchurIndex), InfoLevel(InfoWarning)]);
