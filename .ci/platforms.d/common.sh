# Starts each platform's checks in a scratch folder, with the archive unpacked and its x86 Linux launcher as $native.
# A platform defines stop, which ends whatever it started, and teamwork, which runs the product there.
# shellcheck shell=bash disable=SC2034

set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
# shellcheck source=.ci/tools.sh
. "$root/.ci/tools.sh"
export LC_ALL=C.UTF-8
kept=$root/target/platforms
scratch=$(mktemp -d)
stop() { :; }
trap 'stop; cd /; rm -rf "$scratch"' EXIT
mkdir -p "$kept" "$scratch/work"
cd "$scratch/work" || exit

tar xzf "$root"/target/teamwork-*.tar.gz -C "$scratch"
home=$(echo "$scratch"/teamwork-*)
native=$home/bin/teamwork

check() { printf '%5s  %s\n' "$(minutes $SECONDS)" "$*"; }

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# holds FILE TEXT
holds() { grep -qF -- "$2" "$1" || fail "$1 lacks '$2'. It holds: $(cat "$1")"; }

# ends_with STATUS TEXT COMMAND...
ends_with() {
  local status=0
  "${@:3}" >said 2>&1 || status=$?
  [ "$status" = "$1" ] || fail "${*:3} ended with $status, not $1: $(cat said)"
  holds said "$2"
}

# Waits up to five minutes for a command to succeed.
await() {
  for _ in $(seq 1500); do
    "$@" && return
    sleep 0.2
  done
  fail "gave up waiting for: $*"
}

# Between them these studies use every sampler, every policy, noise, phases and the solvers.
check_same_bytes() {
  cat >kinds.toml <<'STUDY'
expertise = 0.6
expertise_1 = 0.9
episodes = 300
[sweep]
players = [2, 5]
arms = [11, 101]
rho = [-10, 1, 3]
evaluation = ["logistic", "step"]
policy = ["softmax", "epsilon_greedy"]
hysteresis = [1, 0.5]
STUDY
  printf 'expertise = [0.3, 0.8]\nepisodes = 300\nreplicates = 8\n[sweep]\nrho = [-10, 3]\n' >pairs.toml
  cat >history.toml <<'STUDY'
expertise = [0.3, 0.8]
episodes = 200
arms = 21
[sweep]
policy = ["softmax", "ucb1", "thompson", "exp3"]
reward_noise = [0, 0.2]
[[phase]]
threshold = 7
STUDY
  local study engine flags
  for study in kinds pairs history; do
    flags=(--dump-q --trace 100)
    # The logit rest points of the larger teams would take minutes under an emulator.
    [ $study != pairs ] || flags+=(--logit)
    "$native" run $study.toml "${flags[@]}" --out $study-native >/dev/null 2>&1
    for engine in vector scalar; do
      check "$study.toml on the $engine engine gives the bytes of x86 Linux"
      ends_with 0 Saved teamwork run $study.toml "${flags[@]}" --engine $engine --out $study-$engine
      if grep -F 'slower scalar engine' said; then fail "the vector engine did not run"; fi
      diff -r $study-native $study-$engine
    done
  done

  check "so do the exports and the report"
  local file
  for file in runs.csv runs.parquet; do
    "$native" export kinds-native --out native-$file 2>/dev/null
    teamwork export kinds-vector --out $file 2>/dev/null
    cmp native-$file $file
  done
  # A page names its folder, so both are made under one name.
  cp -r kinds-native reported
  "$native" report reported >/dev/null 2>&1
  mv reported reported-native
  cp -r kinds-vector reported
  teamwork report reported >/dev/null 2>&1
  diff -r reported-native reported
}
