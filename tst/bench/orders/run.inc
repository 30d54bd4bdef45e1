# shellcheck shell=sh
# Algebras that are read from their multiplication: against PARI's alginit, and by rising dimension.
for degree in 4 6 8 10; do
  checked "cyclic-$degree" etc/gap
done
checked regular etc/gap
checked unit etc/gap
for size in 8 16 24 32 48 64; do
  checked "span-$size" etc/gap
done
for degree in 6 10 14 18; do
  checked "division-$degree" etc/gap
done
