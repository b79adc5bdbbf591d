#!/usr/bin/env bash
# Saves the classes that the usual commands load, for the present Java, which halves the start-up of every command.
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
# Should Java crash, its log must not land in the folder where the user works.
jvm() { "$java" "@$lib/jvm.options" -XX:+UseSerialGC "-XX:ErrorFile=$scratch/crash" ${limits[@]+"${limits[@]}"} "$@" >/dev/null 2>&1; }
printf 'name,expertise\na,0.3\nb,0.5\nc,0.7\nd,0.9\n' >"$scratch/list.csv"

# Adds a command's classes to the list. Newer Javas number the lines of each list, and Java 17 crashes on a line that repeats.
list_classes() {
  jvm "-XX:DumpLoadedClassList=$scratch/loaded" -jar "$jars/teamwork.jar" "$@" &&
    cat "$scratch/loaded" >>"$scratch/all" &&
    awk '{ sub(/ id: [0-9]+$/, "") } !seen[$0]++' "$scratch/all" >"$scratch/list"
}

# A JVM that cannot share classes leaves an empty file, which is never used and never tried again.
if ! list_classes run "$scratch/study.toml" --engine vector --out "$scratch/out" ||
  ! list_classes report "$scratch/out" ||
  ! list_classes solve "$scratch/list.csv" --players 2 ||
  ! list_classes teams "$scratch/list.csv" --size 2 ||
  ! jvm -Xshare:dump "-XX:SharedClassListFile=$scratch/list" "-XX:SharedArchiveFile=$scratch/classes" -cp "$jars/teamwork.jar"; then
  rm -f "$scratch/classes"
  : >"$scratch/classes"
fi
mv -f "$scratch/classes" "$classes"

# The launcher reads this to see that the jars have been moved.
printf '%s\n' "$jars" >"$scratch/path"
mv -f "$scratch/path" "$classes.path"
