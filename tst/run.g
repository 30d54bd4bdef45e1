# Runs the one .tst file that tst/run names.
QuitGap(Test(GAPInfo.SystemEnvironment.TEST_FILE, rec(compareFunction := "uptowhitespace")));
