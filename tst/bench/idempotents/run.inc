# shellcheck shell=sh
# Shoda pairs and central idempotents, on the groups of shoda-pairs.g.
checked idempotents etc/gap
if [ -n "${PEER_GAP_ROOT:-}" ]; then
  checked peerIdempotents "${GAP:-gap}" -l "$PEER_GAP_ROOT;"
fi
