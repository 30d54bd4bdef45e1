# shellcheck shell=sh
# Splitting given modules: against RepnDecomp over splitting fields, and over Q by rising dimension.
checked split etc/gap
checked large etc/gap
if [ -d "${PEER_GAP_ROOT:-}/pkg/RepnDecomp" ]; then
  checked repndecomp "${GAP:-gap}" -l "$PEER_GAP_ROOT;"
fi
[ -z "${BASELINE:-}" ] || checked unit "$BASELINE/etc/gap"
for row in $(seq 1 "$STEP" 7); do
  checked "rational-$row" etc/gap
done
