#!/bin/sh
# A census that is killed and resumed, or run through ssh, equals a plain one.
. tst/extended/common.inc

census() {
  make --no-print-directory census ORDERS=1-48,96:100-140 SHARD_SIZE=50 JOBS=2 "$@"
}

same_as_plain() {
  diff -r -x work "$scratch/plain" "$1" || fail "$1 differs from the plain census"
}

refused() {
  cause=$1
  shift
  if census "$@" >"$scratch/refusal" 2>&1; then fail "a census with $* ran"; fi
  tr -d '\\\n' <"$scratch/refusal" | grep -q "$cause" || fail "a census with $* gave: $(cat "$scratch/refusal")"
}

shards_in() {
  find "$1" -name 'shard-*.jsonl' 2>/dev/null | wc -l
}

census OUT="$scratch/plain" >"$scratch/summary"
grep -q '^Groups: 291$' "$scratch/summary" || fail "the summary miscounts the groups"
grep -q '^(48,15) .*m_2=2, m_3=2$' "$scratch/summary" || fail "the summary lacks a least group"

refused 'lacks that order' OUT="$scratch/new" ORDERS=1024
refused 'bad item' OUT="$scratch/new" ORDERS=9-3
refused 'FIELD must be an abelian' OUT="$scratch/new" FIELD='GF(2)'
[ ! -e "$scratch/new" ] || fail "a refused census made its folder"
refused 'cannot be written' OUT="$scratch/summary/folder"
refused 'holds a census over' OUT="$scratch/plain" FIELD='CF(4)'

# GNU parallel gives each job a process group of its own, so the whole session is killed.
killed="$scratch/killed part-way"
setsid make census ORDERS=1-48,96:100-140 SHARD_SIZE=50 JOBS=2 OUT="$killed" >/dev/null 2>&1 &
session=$!
while [ "$(shards_in "$killed")" -lt 2 ]; do
  kill -0 $session || fail "the census ended before it had two shards"
  sleep 0.1
done
pkill -KILL -s $session
wait $session || true
missing=$(($(shards_in "$scratch/plain") - $(shards_in "$killed")))
[ $missing -gt 0 ] || fail "the kill came too late to test anything"
census OUT="$killed" | grep -x "Shards to do: $missing" || fail "the resumed census did other work"
same_as_plain "$killed"

# The job log calls this shard done.
rm "$killed"/shard-96.*
census OUT="$killed" FIELD='CF(2)' >/dev/null
same_as_plain "$killed"

# An sshd of our own, on the loopback address, that knows one key.
ssh-keygen -q -t ed25519 -N '' -f "$scratch/host"
ssh-keygen -q -t ed25519 -N '' -f "$scratch/user"
# Without PAM, sshd refuses root's locked account. With it, sshd must be root.
pam=no
if [ "$(id -u)" -eq 0 ]; then
  pam=yes
  mkdir -p /run/sshd
fi
port=$((20000 + $$ % 10000))
/usr/sbin/sshd -D -f /dev/null -E "$scratch/sshd.log" -h "$scratch/host" -p $port -o ListenAddress=127.0.0.1 \
  -o PidFile=none -o StrictModes=no -o UsePAM=$pam -o PasswordAuthentication=no \
  -o KbdInteractiveAuthentication=no -o AuthorizedKeysFile="$scratch/user.pub" &
sshd=$!
cleanup() { kill $sshd; }
until grep -qs 'Server listening' "$scratch/sshd.log"; do
  kill -0 $sshd || fail "sshd did not start: $(cat "$scratch/sshd.log")"
  sleep 0.1
done
echo "[127.0.0.1]:$port $(cat "$scratch/host.pub")" >"$scratch/known_hosts"
echo "2/ssh -F /dev/null -p $port -i $scratch/user -o BatchMode=yes" \
  "-o UserKnownHostsFile=$scratch/known_hosts 127.0.0.1" >"$scratch/logins"
census OUT="$scratch/remote" SSHLOGINFILE="$scratch/logins" >/dev/null
grep -q 'Accepted publickey' "$scratch/sshd.log" || fail "no shard went through ssh"
same_as_plain "$scratch/remote"
