# shellcheck shell=sh
# Algebras as matrices over a division algebra, and over finite fields against PARI's algsplit.
checked hidden etc/gap
checked named etc/gap
for size in 6 10 14 20; do
  checked "finite-$size" etc/gap
done
