# Every address under example.org is a placeholder: the package has no home page yet.
SetPackageInfo(rec(
  PackageName := "SchurIndices",
  Subtitle := "Wedderburn decompositions, Schur indices and Hasse invariants",
  Version := "1.2.0",
  Date := "02/01/2027",
  License := "GPL-2.0-or-later",
  Status := "dev",

  Persons := [rec(
    LastName := "The SchurIndices developers",
    FirstNames := "",
    IsAuthor := true,
    IsMaintainer := true,
    Email := "placeholder@example.org")],

  PackageWWWHome := "https://example.org/placeholder/SchurIndices",
  README_URL := Concatenation(~.PackageWWWHome, "/README.md"),
  PackageInfoURL := Concatenation(~.PackageWWWHome, "/PackageInfo.g"),
  ArchiveURL := Concatenation(~.PackageWWWHome, "/SchurIndices-", ~.Version),
  ArchiveFormats := ".tar.gz",

  AbstractHTML := """The matrix rings and division algebras in the group algebra of a finite group
    over an abelian number field, and the local and global Schur indices of characters, cyclotomic
    algebras, cyclic algebras and quaternion algebras.""",
  Keywords := ["Schur index", "Wedderburn decomposition", "group algebra", "Brauer group"],

  PackageDoc := rec(
    BookName := "SchurIndices",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/manual.pdf",
    SixFile := "doc/manual.six",
    LongTitle := ~.Subtitle),

  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [["SmallGrp", ">= 1.5"], ["PrimGrp", ">= 3.4"],
                               ["TransGrp", ">= 3.6"], ["FactInt", ">= 1.6"]],
    TestPackages := [["SmallGrp", ">= 1.5"], ["PrimGrp", ">= 3.4"], ["TransGrp", ">= 3.6"],
                     ["CTblLib", ">= 1.3"]],
    NeededSystemPackages := rec(
      Ubuntu := [["libgmp-dev"], ["libflint-dev"], ["libopenblas-dev"], ["nlohmann-json3-dev"], ["pari-gp"]],
      Homebrew := [["gmp"], ["flint"], ["openblas"], ["nlohmann-json"], ["pari"]]),
    ExternalConditions := ["GNU make, a C++20 compiler, GMP, FLINT, OpenBLAS and nlohmann/json, to build the kernel",
                           "optionally PARI/GP and GNU parallel"]),

  AvailabilityTest := function()
    if IsKernelExtensionAvailable("SchurIndices") then
      return true;
    fi;
    LogPackageLoadingMessage(PACKAGE_ERROR,
      ["the kernel module is not built. In the package's folder, run",
       "    ./configure && make"], "SchurIndices");
    return false;
  end,

  TestFile := "tst/testall.g",
));
