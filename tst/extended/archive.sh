#!/bin/sh
# The archive of make dist: its manual, and the package as the GAP distribution builds and tests it.
. tst/extended/common.inc

mkdir "$scratch/bare"
refused 'needs TeX' env PATH="$scratch/bare" etc/dist unused
has_autodoc || skip "make dist needs AutoDoc"
command -v pdflatex >/dev/null || skip "make dist needs TeX"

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
confirm "$gap" -A -l "$root;" <<EOF
if LoadPackage("SchurIndices") = true and ValidatePackageInfo("$unpacked/PackageInfo.g") then
  Display("confirmed");
fi;
EOF

# The test of the GAP distribution.
echo 'LoadPackage("SchurIndices" : OnlyNeeded); TestPackage("SchurIndices");' |
  prints 'No errors detected' "$gap" -A -l "$root;"

# Its manual is installed by a GAP that could not build it, even if the sources look newer.
mkdir -p "$scratch/home/.gap"
echo 'SetUserPreference("PackagesToIgnore", ["AutoDoc"]);' >"$scratch/home/.gap/gap.ini"
touch "$unpacked/makedoc.g"
HOME=$scratch/home prints 'Installed in' make -C "$unpacked" install
[ -s "$scratch/home/.gap/pkg/SchurIndices/doc/manual.six" ] || fail "the archive's manual was not installed"
