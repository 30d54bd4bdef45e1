#!/bin/sh
# gp ends with GAP, however GAP ends, and with a question that Ctrl-C stops.
. tst/extended/common.inc

mkdir "$scratch/bin"
printf '#!/bin/sh\necho $$ >"%s"\nexec "%s" "$@"\n' "$scratch/gp.pid" "$(command -v gp)" >"$scratch/bin/gp"
chmod +x "$scratch/bin/gp"
printf '%s\n' 'Pari@SchurIndices.Run("this test", "alarm(60, while(1, ))\n");' 'quit;' "$main_job" \
  >"$scratch/input"

is_running() {
  ps -o stat= -p "$1" | grep -qv Z
}

# Sends a signal to GAP alone, or with a minus sign to all that it started.
gp_ends_after() {
  rm -f "$scratch/gp.pid"
  PATH=$scratch/bin:$PATH TMPDIR=$scratch setsid etc/gap -A -q -b <"$scratch/input" >"$scratch/log" 2>&1 &
  session=$!
  until [ -s "$scratch/gp.pid" ]; do
    is_running $session || fail "GAP did not start gp: $(cat "$scratch/log")"
    sleep 0.1
  done
  gp=$(cat "$scratch/gp.pid")
  sleep 0.5
  is_running "$gp" || fail "gp ended by itself: $(cat "$scratch/log")"
  kill "-$1" "${2:-}$session"
  for _ in $(seq 100); do
    is_running "$gp" || break
    sleep 0.1
  done
  if is_running "$gp"; then fail "gp runs on after SIG$1"; fi
  wait $session || true
}

gp_ends_after KILL
gp_ends_after TERM
gp_ends_after INT -
grep -q 'confirmed$' "$scratch/log" || fail "GAP did not go on after Ctrl-C: $(cat "$scratch/log")"
