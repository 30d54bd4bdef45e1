#!/bin/sh
# configure and the link, on a package of one source file, with made-up GAP roots, compilers and apt.
. tst/extended/common.inc

real_root=$(sed -n 's|^include \(.*\)/sysinfo.gap$|\1|p' Makefile | sed 's/\\ / /g')
cxx=$(sed -n 's/^CXX = //p' Makefile)
package="$scratch/work/package"
mkdir -p "$package/src/arith" "$package/src/binding" "$scratch/bin" "$scratch/home/.gap"
cp -R configure Makefile.in PackageInfo.g etc "$package"
cp src/binding/gap_api.hpp "$package/src/binding"
echo '#include "binding/gap_api.hpp"' >"$package/src/binding/module.cpp"
cd "$scratch"

# A copy of the GAP root, changed by a sed script.
gap_root() {
  mkdir -p "$1"
  sed "$2" "$real_root/sysinfo.gap" >"$1/sysinfo.gap"
}

program() {
  printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
  chmod +x "bin/$1"
}

gap_root old 's/^GAP_VERSION=.*/GAP_VERSION="4.9.3"/'
refused 'holds GAP 4.9.3, and GAP 4.12 or later is needed' "$package/configure" old
gap_root older '/^GAP_VERSION=/d'
refused 'too old to state its version' "$package/configure" older
gap_root headless 's/^GAP_CPPFLAGS=.*/GAP_CPPFLAGS=""/'
refused 'kernel headers of the GAP in .*headless are missing' "$package/configure" headless
refused 'unknown variable CFLAGS' "$package/configure" CFLAGS=-O3
refused 'cannot build a C++20 program' "$package/configure" "$real_root" CXX=false

for missing in gmp.h:GMP flint/ulong_extras.h:FLINT nlohmann/json_fwd.hpp:nlohmann/json cblas.h:OpenBLAS; do
  rm -rf broken
  mkdir -p broken/flint broken/nlohmann
  echo '#error' >"broken/${missing%:*}"
  refused "${missing#*:}.* is missing" "$package/configure" "$real_root" CPPFLAGS="-I$scratch/broken"
done

# The source needs a header from CPPFLAGS, and one from GAP's own GMP, which is named from the root.
program gac "echo \"\$CC \$* \$(xargs <build/release/link-options)\" >>$scratch/links
exec $(sed -n 's/^GAC=//p' "$real_root/sysinfo.gap") \"\$@\""
gap_root 'my gap' 's/^GAP_VERSION=.*/GAP_VERSION="4.100dev"/; s|^GMP_PREFIX=.*|GMP_PREFIX="extern/gmp"|'"
                   s|^GAC=.*|GAC=\"$scratch/bin/gac\"|"
mkdir -p 'my gap/extern/gmp/include' include
touch 'my gap/extern/gmp/include/bundled.h' include/extra.h
printf '#include <bundled.h>\n#include <extra.h>\n' >"$package/src/arith/one.cpp"
program compiler "echo \"\$*\" >>$scratch/calls; exec $cxx \"\$@\""
prints "Using GAP 4.100dev in .*/my gap" "$package/configure" 'my gap' CXX="$scratch/bin/compiler" \
  CPPFLAGS="-I$scratch/include" LDFLAGS="-L$scratch/libraries"
prints LINK make -C "$package"
grep -q 'units/arith' calls || fail "the chosen compiler did not build the module"
link=$(grep SchurIndices.so links) || fail "gac did not link the module"
for option in "^$scratch/bin/compiler" "-L$scratch/libraries" '-L.*/my gap/extern/gmp/lib' '-rpath,.*/my gap/extern/gmp/lib'; do
  echo "$link" | grep -q -e "$option" || fail "the link lacks $option: $link"
done
if echo "$link" | grep -q gmpxx; then fail "the link needs the C++ library of GMP: $link"; fi

# Make takes all cores, unless the user has chosen a number.
printf 'flags:\n\t@echo flags %s\n' "\$(MAKEFLAGS)" >flags.mk
program getconf 'echo 7'
PATH="$scratch/bin:$PATH" prints 'flags .*-j7' make -C "$package" -f Makefile -f "$scratch/flags.mk" flags
PATH="$scratch/bin:$PATH" MAKEFLAGS=-j1 prints flags make -C "$package" -f Makefile -f "$scratch/flags.mk" flags
if grep -e -j7 output; then fail "MAKEFLAGS=-j1 was overridden"; fi

# The user's gaprc prints, and CDPATH leads to another folder of the package's name.
printf '%s\n' 'Print("Welcome\n");' >home/.gap/gaprc
mkdir -p decoy/work/package/etc
HOME="$scratch/home" CDPATH="$scratch/decoy:." prints 'Using GAP' work/package/configure
[ -f "$(sed -n 's/^include \(.*sysinfo.gap\)$/\1/p' "$package/Makefile" | sed 's/\\ / /g')" ] ||
  fail "configure wrote: $(cat "$package/Makefile")"

# On a machine with no packages, --with-deps says what it will install before it calls apt.
program dpkg-query false
program apt-get "echo \"apt-get \$*\""
program sudo 'exec "$@"'
PATH="$scratch/bin:$PATH" prints 'apt-get install .* libflint-dev' "$package/configure" --with-deps 'my gap'
if grep gap-core output; then fail "--with-deps installs Debian's GAP beside the one that was named"; fi
PATH="$scratch/bin:$PATH" GAP=false refused 'apt-get install .* libflint-dev .* gap-core' \
  "$package/configure" --with-deps
mv refusal output
sed '/^apt-get/,$d' output | grep -q gap-core || fail "apt ran before the list was printed: $(cat output)"
if grep 'ssh\|texlive\|git\|benchmark\|clang' output; then fail "--with-deps installs too much"; fi
