# shellcheck shell=sh
# Representations of nearly simple groups: against repsn, for whole groups, and by rising degree.
checked unit "${BASELINE:-.}/etc/gap"
for row in $(seq 1 "$STEP" "$(wc -l <tst/data/representations.g)"); do
  checked "matrices-$row" etc/gap
  if [ -d "${PEER_GAP_ROOT:-}/pkg/repsn" ]; then
    # A job that is stopped leaves no result.
    measure "repsn-$row" timeout --foreground 60 etc/gap -l "$PEER_GAP_ROOT;" || true
  fi
done
for row in $(seq 1 "$STEP" 10); do
  checked "sweep-$row" etc/gap
done
for row in $(seq 1 "$STEP" "$(wc -l <tst/data/low-degrees.g)"); do
  checked "low-$row" etc/gap
done
for row in $(seq 1 "$STEP" 44); do
  checked "linear-$row" etc/gap
done
for row in $(seq 1 "$STEP" 4); do
  checked "growth-$row" etc/gap
done
