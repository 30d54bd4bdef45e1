# shellcheck shell=sh
# This build against the one in the folder BASELINE. They take turns, so that both meet the same load.
if [ -n "${BASELINE:-}" ]; then
  [ -x "$BASELINE/etc/gap" ] || { echo "bench: BASELINE must name a built copy of the package" >&2; exit 1; }
  for round in 1 2 3 4 5; do
    checked "build-1-$round" etc/gap
    checked "build-2-$round" "$BASELINE/etc/gap"
  done
fi
