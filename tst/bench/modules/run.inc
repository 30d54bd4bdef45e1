# shellcheck shell=sh
# Representations: against repsn on small groups, and by rising dimension.
checked representations etc/gap
checked dimensions etc/gap
if [ -d "${PEER_GAP_ROOT:-}/pkg/repsn" ]; then
  checked repsn "${GAP:-gap}" -l "$PEER_GAP_ROOT;"
fi
