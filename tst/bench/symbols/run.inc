# shellcheck shell=sh
# The Hasse invariants of one quaternion algebra, against a whole run of gp for the same symbols.
for round in 1 2 3 4 5; do
  checked "symbols-$round" etc/gap
done
