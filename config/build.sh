# Shared by the launchers in a clone, which set $root first.
# shellcheck shell=bash disable=SC2154

# shellcheck source=harness/src/dist/lib/find-java.sh
. "$root/harness/src/dist/lib/find-java.sh"

is_stale() {
  local built=$root/$1/target/built
  # Maven may have built the jar itself, or left it alone because nothing in it changed.
  [ "$built" -nt "$root/$1/target/lib/$2" ] || built=$root/$1/target/lib/$2
  [ ! -f "$root/$1/target/lib/$2" ] ||
    [ -n "$(find "$root/pom.xml" "$root"/{engine,"$1"}/{pom.xml,src/main} -newer "$built" -print -quit)" ]
}

# Builds a module and the engine. Maven's output goes to standard error, and only if the build fails.
build_if_stale() {
  is_stale "$@" || return 0
  if ! command -v mvn >/dev/null; then
    echo "error: building teamwork needs Maven, but mvn is not on the PATH." >&2
    exit 1
  fi
  mkdir -p "$root/$1/target"
  (
    # Jobs that start together build once.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$@" || exit 0
    echo "Building $1..." >&2
    cd "$root" || exit
    touch "$1/target/building"
    # An earlier release's engine must not stay on the class path.
    rm -f "$1"/target/lib/engine-*.jar
    if ! log=$(mvn -B -q package -pl "$1" -am -Dmaven.test.skip -Dassembly.skipAssembly 2>&1 </dev/null); then
      printf '%s\n' "$log" >&2
      exit 1
    fi
    mv "$1/target/building" "$1/target/built"
  ) 9>"$root/$1/target/lock"
}
