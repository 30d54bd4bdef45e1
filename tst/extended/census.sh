#!/bin/sh
# Whatever happens to a census, the same command then gives what a plain one gives.
. tst/extended/common.inc

request='ORDERS=1-24,48:10-20 SHARD_SIZE=40 JOBS=2'
first=shard-1.1-16.12.jsonl
last=shard-48.10-48.20.jsonl
out="$scratch/a folder"
export TMPDIR="$scratch/tmp"
mkdir "$TMPDIR"

census() {
  # shellcheck disable=SC2086 # The request is several words.
  make --no-print-directory census $request OUT="$out" "$@"
}

same_as_plain() {
  diff -r -x work "$scratch/plain" "$out" || fail "$1, the census differs from the plain one"
  [ -z "$(ls -A "$TMPDIR")" ] || fail "$1, temporary files are left: $(ls -A "$TMPDIR")"
}

census OUT="$scratch/plain" >"$scratch/summary"
grep -q '^Groups: 85$' "$scratch/summary" || fail "the summary miscounts the groups"
grep -q '^(48,15) .*m_2=2, m_3=2$' "$scratch/summary" || fail "the summary lacks a least group"

refused 'lacks that order' census ORDERS=1024
refused 'bad item' census ORDERS=9-3
refused 'FIELD must be a GAP expression' census FIELD='CF(4'
refused 'FIELD must be an abelian' census FIELD='GF(2)'
[ ! -e "$out" ] || fail "a refused census made its folder"
refused 'cannot be written' census OUT="$scratch/summary/folder"
refused 'holds a census over' census OUT="$scratch/plain" FIELD='CF(4)'

# This GAP holds up the first shard while the gate exists, and notes itself and GNU parallel.
cat >"$scratch/gap" <<EOF
#!/bin/sh
[ "\${SHARD:-}" = $first ] || exec "$gap" "\$@"
exec "$gap" -c 'FileString("$scratch/held", "'"\$\$ \$PARALLEL_PID"'");;
  while IsExistingFile("$scratch/gate") do MicroSleep(50000); od;' "\$@"
EOF
chmod +x "$scratch/gap"

# Starts make under the given commands, in a session of its own, and waits until it is held up.
start_held() {
  rm -f "$scratch/held"
  touch "$scratch/gate"
  # shellcheck disable=SC2086
  setsid "$@" make census $request OUT="$out" JOBS=1 GAP="$scratch/gap" >"$scratch/log" 2>&1 &
  make=$!
  until [ -s "$scratch/held" ]; do
    kill -0 $make || fail "the census was not held up: $(cat "$scratch/log")"
    sleep 0.1
  done
  workers=$(cat "$scratch/held")
}

is_running() {
  ps -o stat= -p "$*" | grep -qv Z
}

cp -R "$scratch/plain" "$out"
rm "$out/$first" "$out/$last"
start_held
holder=$(pgrep -P $make)
refused "in use by another census: process $holder of $(id -un) on $(uname -n)" census
kill -TERM $make
if wait $make; then fail "a census that was stopped reports success"; fi
if is_running "$holder $workers"; then fail "SIGTERM left some of $holder $workers running"; fi
grep -q 'stopped by SIGTERM' "$scratch/log" || fail "SIGTERM gave: $(cat "$scratch/log")"

# The holder of the lock dies, and its workers live on.
start_held
holder=$(pgrep -P $make)
kill -KILL "$holder"
wait $make || true
census | grep -x 'Shards to do: 2' || fail "the resumed census did other work"
rm "$scratch/gate"
while is_running "$workers"; do sleep 0.1; done
same_as_plain "after a kill"

# At logout, the shell sends SIGHUP to the process group of each job.
rm "$out/$first" "$out/$last"
start_held nohup
kill -HUP -$make
rm "$scratch/gate"
wait $make || fail "nohup did not protect the census: $(cat "$scratch/log")"
same_as_plain "under nohup"

# A full disk, where shards are stored, and where GNU parallel keeps what a job prints.
rm "$out/$first"
fill_disk="if IsBound(GAPInfo.SystemEnvironment.SHARD) then Exec(\"ln -s /dev/full work/part\"); fi;"
mkdir -p "$scratch/home/.gap" "$scratch/home/.parallel"
export HOME="$scratch/home"
echo "$fill_disk" >"$HOME/.gap/gaprc"
refused "$first cannot be written: No space left on device" census
rm "$HOME/.gap/gaprc"
(ulimit -f 4 && trap '' XFSZ && refused 'Is the disk full.*1 of 1 shards are not done' census)
cp "$scratch/plain/$first" "$out"
same_as_plain "after a full disk"

# The user's settings, and another machine. Its stand-in for ssh gives the job a bare environment.
printf '%s\n' 'Print("Welcome\n{\"format\":1}\nwith no end of line");' >"$HOME/.gap/gaprc"
echo '--tag --dry-run' >"$HOME/.parallel/config"
cat >"$scratch/ssh" <<EOF
#!/bin/sh
while [ "\$1" != -- ]; do shift; done
shift
exec env -i PATH="$PATH" HOME="$HOME" GAP="$gap" SHELL=/bin/sh sh -c "\$*"
EOF
chmod +x "$scratch/ssh"
echo "2/$scratch/ssh elsewhere" >"$scratch/logins"
rm "$out/$first" "$out/$last"
ln -s "$PWD" "$HOME/the package"
PERL_UNICODE=SDA PARALLEL=--ungroup census SSHLOGINFILE="$scratch/logins" FIELD='CF(2)' \
  'REMOTE_ROOT=~/the package' >"$scratch/log"
[ "$(grep -c elsewhere "$out/work/joblog")" -eq 2 ] || fail "the shards did not go through ssh"
same_as_plain "with settings and through ssh"

# A folder in which two runs have written shards that overlap.
head -n 3 "$out/$first" >"$out/shard-1.1-3.1.jsonl"
census | sed 's/to do: 0/to do: 3/' | diff - "$scratch/summary" || fail "overlapping shards change the summary"
