#!/bin/sh
# The three ways to install: from the archive, from a clone, and with make install.
. tst/extended/common.inc

here=$PWD

loads_from() {
  echo "LoadPackage(\"SchurIndices\");; $2" | confirm "$gap" -A -l "$1;"
}

# The sources are the same as here, so all objects but one are taken from here.
build_in() {
  diff -r src "$1/src" || fail "$1 has other sources"
  prints 'Using GAP' "$1/configure"
  cp Makefile "$1"
  cp -R build/release "$1/build"
  rm "$1/build/release/src/binding/module.o"
  prints LINK make -C "$1"
}

# Only make dist needs TeX. The other targets do not even run it.
mkdir "$scratch/bin" "$scratch/bare"
printf '#!/bin/sh\ntouch "%s"\n' "$scratch/ran-tex" >"$scratch/bin/pdflatex"
chmod +x "$scratch/bin/pdflatex"
refused 'needs TeX' env PATH="$scratch/bare" etc/dist unused

prints '^Wrote' make dist
archive=$(sed -n 's/^Wrote //p' "$scratch/output")
if grep 'Overfull .hbox (\([2-9][0-9]\|[0-9]\{3,\}\)\.' build/dist/tex.log; then
  fail "lines of the PDF run into the margin; see build/dist/tex.log"
fi
root="$scratch/a root with spaces"
unpacked="$root/pkg/${archive%.tar.gz}"
mkdir -p "$root/pkg"
tar -C "$root/pkg" -xzf "$archive"
[ -s "$unpacked/doc/manual.pdf" ] || fail "the archive has no PDF"
grep -oh '\(src\|href\)="[^"#?]*' "$unpacked"/doc/chap*.html | sed 's/.*"//' | sort -u | while read -r link; do
  case $link in
    '' | https://* | http://* | mailto:*) ;;
    *) [ -f "$unpacked/doc/$link" ] || fail "the manual refers to $link, which the archive lacks" ;;
  esac
done
grep -q 'sqrt(-7)' "$unpacked/doc/chap1.html" || fail "formulas lose their grouping without MathJax"

echo 'LoadPackage("SchurIndices");' | prints './configure && make' "$gap" -A -q -l "$root;"
build_in "$unpacked"
loads_from "$root" 'folder := GAPInfo.PackagesInfo.schurindices[1].InstallationPath;;
  if ValidatePackageInfo(Concatenation(folder, "/PackageInfo.g")) then Display("confirmed"); fi;'

# The test of the GAP distribution.
echo 'LoadPackage("SchurIndices" : OnlyNeeded); TestPackage("SchurIndices");' |
  prints 'No errors detected' "$gap" -A -l "$root;"

# The archive need not lie in a repository, so make one of it.
tar -C "$scratch" -xzf "$archive"
(cd "$scratch/${archive%.tar.gz}" && git init -q && git add . &&
  git -c user.name=test -c user.email=test@example.org commit -q -m Sources)
clone="$scratch/cloned/pkg/SchurIndices"
git clone -q "$scratch/${archive%.tar.gz}" "$clone"
build_in "$clone"
loads_from "$scratch/cloned" "$main_job"

# From here on, the user has a gaprc that prints, and a CDPATH that leads astray.
mkdir -p "$scratch/home/.gap" "$scratch/decoy/etc" "$scratch/decoy/tst"
cd "$clone"
export HOME="$scratch/home" PATH="$scratch/bin:$PATH" CDPATH="$scratch/decoy:."
installed="$HOME/.gap/pkg/SchurIndices"
printf '%s\n' 'Print("Welcome\n");' >"$HOME/.gap/gaprc"
prints "Installed in $installed" make install
prints "Installed in $installed" make install
echo "LoadPackage(\"SchurIndices\");; $main_job" | confirm "$gap" -A
printf 'LoadPackage("SchurIndices");\n?SchurIndex\n?1\n' | prints 'division algebra' "$gap" -A -q

# GAP now loads the installed copy at its start, and that has the later version. Our scripts use ours.
sed 's/^  Version := .*/  Version := "99",/' "$here/PackageInfo.g" >"$installed/PackageInfo.g"
echo 'SetUserPreference("PackagesToLoad", ["SmallGrp", "SchurIndices"]);' >"$HOME/.gap/gap.ini"
echo 'LoadPackage("SchurIndices"); SetInfoLevel(InfoSchurIndices, 0);' >>"$HOME/.gap/gaprc"
version='Display(Concatenation("version ", GAPInfo.PackagesLoaded.schurindices[2]));'
ours=$(basename "$archive" .tar.gz | sed 's/.*-/version /')
echo "$version" | prints 'version 99' "$gap" -q
rm doc/manual.six
echo "$version" | prints "$ours" make gap
[ -f doc/manual.six ] || fail "make gap did not build the manual"
echo "$version" | prints "$ours" etc/gap -q
prints '4 Q + H(Q)' make demo
[ ! -e "$scratch/ran-tex" ] || fail "TeX ran for the help and the HTML manual"
