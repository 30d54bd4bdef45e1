# shellcheck shell=sh
# Large groups against InduceReduce, GAP's Irr and, with BASELINE, another build. Each job has a
# process of its own. One that is stopped leaves no result.
rows() { seq 1 "$STEP" "$(wc -l <"tst/data/$1")"; }
peer_gap() { "$@" "${GAP:-gap}" -l "$PEER_GAP_ROOT;"; }

for row in $(rows nearly-simple-groups.g); do
  checked "simple-$row" etc/gap
  [ -z "${PEER_GAP_ROOT:-}" ] || peer_gap checked "unger-$row"
  if [ -n "${BASELINE:-}" ]; then
    measure "baseline-$row" prlimit --cpu=10 --as=6000000000 "$BASELINE/etc/gap" || true
  fi
done
for row in $(rows composite-groups.g); do
  checked "composite-$row" etc/gap
done
for row in $(rows natural-groups.g); do
  checked "natural-$row" etc/gap
done
for row in $(rows larger-groups.g); do
  checked "larger-$row" etc/gap
done
for prime in 11 31 101 307; do
  checked "special-$prime" etc/gap
  checked "general-$prime" etc/gap
done
checked special-1009 etc/gap
checked wreath etc/gap
for power in 2 3 4 5 6; do
  checked "direct-$power" etc/gap
  checked "semidirect-$power" etc/gap
done
for row in $(rows large-groups.g); do
  checked "induction-$row" etc/gap
done
for row in $(seq 1 "$STEP" 3); do
  checked "indices-$row" etc/gap
  checked "irr-$row" "${GAP:-gap}"
done
