#!/bin/sh
# etc/check-layers passes on the package, and fails on each kind of use of a later layer.
. tst/extended/common.inc

cp -R CONTRIBUTING.md gap src "$scratch"
etc/check-layers "$scratch" || fail "the package breaks its own layers"

# A new file with one line must be refused for the given cause.
breaks() {
  mkdir -p "$scratch/$(dirname "$1")"
  echo "$2" >"$scratch/$1"
  refused "$1:1: $3" etc/check-layers "$scratch"
  rm "$scratch/$1"
}

breaks src/arith/new.cpp '#include "field/cyclotomic.hpp"' '.* later layer src/field'
breaks src/group/new.hpp '#include "descent/descent.hpp"' '.* later layer src/descent'
breaks src/unlisted/new.cpp '#include "arith/integer.hpp"' 'src/unlisted is in no table'
breaks gap/common/new.gi 'Common@.New := {} -> Common@.Text(Brauer@.Degree);' '.* later layer gap/brauer'
breaks gap/components/new.gi 'x := GroupRings@.Vector;' '.* later layer gap/group-rings'
breaks gap/algebras/new.gi 'x := SchurIndices.SchurIndex(A);' '.* later layer gap/indices'
breaks gap/common/new.gi 'x := HasTableBounds@(table);' '.* later layer gap/characters'

echo 'Census@.New := {} -> SchurIndices.SchurIndex(Common@.rationals);' >"$scratch/gap/census/new.gi"
etc/check-layers "$scratch" || fail "a use of an earlier layer was refused"
