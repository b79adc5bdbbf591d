#!/usr/bin/env bash
# Saves the classes that a run loads, for the present Java, which halves the start-up of every command.
# The launcher calls this on first use, with the file to write.
set -eu
lib=$(dirname "$0")
jars=$(CDPATH='' cd -P "${TEAMWORK_JARS:-$lib}" && pwd)
# shellcheck source=harness/src/dist/lib/environment.sh
. "$lib/environment.sh"
# shellcheck source=harness/src/dist/lib/find-java.sh
. "$lib/find-java.sh"
classes=${1:-$jars/classes-$java_version.jsa}

mkdir -p "$(dirname "$classes")"
scratch=$(mktemp -d "$classes.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
printf 'episodes = 10\n[sweep]\nexpertise = { levels = [0.3, 0.9], size = 2 }\nrho = [-3, 1, 3]\n' >"$scratch/study.toml"
jvm() { "$java" "@$lib/jvm.options" -XX:+UseSerialGC ${limits[@]+"${limits[@]}"} "$@" >/dev/null 2>&1; }

# A JVM that cannot share classes leaves an empty file, which is never used and never tried again.
if ! jvm "-XX:DumpLoadedClassList=$scratch/list" -jar "$jars/teamwork.jar" run "$scratch/study.toml" --engine vector --out "$scratch/out" ||
  ! jvm -Xshare:dump "-XX:SharedClassListFile=$scratch/list" "-XX:SharedArchiveFile=$scratch/classes" -cp "$jars/teamwork.jar"; then
  rm -f "$scratch/classes"
  : >"$scratch/classes"
fi
mv -f "$scratch/classes" "$classes"

# The launcher reads this to see that the jars have been moved.
printf '%s\n' "$jars" >"$scratch/path"
mv -f "$scratch/path" "$classes.path"
