# Sets $java to a Java of version 17 or later, or stops with one sentence.
# shellcheck shell=bash

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java") || [ ! -x "$java" ]; then
  echo "error: teamwork needs Java 17 or later, but there is none ${JAVA_HOME:+in JAVA_HOME, }${JAVA_HOME:-on the PATH}; install one, such as openjdk from conda-forge or default-jre-headless from Debian, or set JAVA_HOME." >&2
  exit 1
fi

# Reading the release file saves starting a JVM just to ask.
release=$(readlink -f "$java" 2>/dev/null || echo "$java")
release=${release%/bin/java}/release
if [ -r "$release" ]; then
  java_version=
  while IFS='"' read -r key value _ || [ -n "$key" ]; do
    [ "$key" != JAVA_VERSION= ] || java_version=$value
  done <"$release"
else
  java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
fi
java_major=${java_version%%[!0-9]*}
if [ "${java_major:-0}" -lt 17 ]; then
  echo "error: teamwork needs Java 17 or later, but $java is version ${java_version:-unknown}; install a newer one or set JAVA_HOME." >&2
  exit 1
fi
