#!/bin/sh
# etc/check-documented fails on a name that GAP's manuals lack, and on an excuse that is not needed.
. tst/extended/common.inc

etc/ask-gap 'String(Filename(DirectoriesLibrary("doc/ref"), "chap1.txt") <> fail)' | grep -qx true ||
  skip "GAP's reference manual is not installed"

cp -R CONTRIBUTING.md init.g read.g etc gap "$scratch"
echo 'x := [Size, "Log2Int", r.Log2Int];  # Log2Int' >"$scratch/gap/common/new.gi"
etc/check-documented "$scratch" || fail "a string, a component or a comment was taken for a use"

echo 'x := [1 .. Log2Int(9)];' >"$scratch/gap/common/new.gi"
refused 'GAP does not document Log2Int' etc/check-documented "$scratch"

rm "$scratch/gap/common/new.gi" "$scratch/gap/common/progress.gi"
refused 'need not excuse IS_INPUT_TTY' etc/check-documented "$scratch"
