# Fits the JVM to the locale and to the job's limits. Sets $limits to its flags.
# shellcheck shell=bash

# In the C locale Java cannot open a file whose name is not ASCII, and it falls back to C if any locale named is missing.
has_charset() {
  case $(locale charmap 2>&1) in '' | *' '* | ANSI_X3.4-1968 | US-ASCII) return 1 ;; esac
}
if ! has_charset; then
  for LC_ALL in C.UTF-8 en_US.UTF-8 C.UTF-8; do
    export LC_ALL
    ! has_charset || break
  done 2>/dev/null
fi

# The JVM follows CPU sets and cgroups by itself, but Slurm need not use either.
limits=()
is_count() { case ${1:-} in '' | *[!0-9]* | 0*) return 1 ;; esac; }
# Slurm sets SLURM_CPUS_PER_TASK only with -c. Without it, each of srun's tasks has one CPU, and a lone task has the job's.
case ${SLURM_STEP_NUM_TASKS:-1} in
  1) cpus=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-}} ;;
  *) cpus=${SLURM_CPUS_PER_TASK:-1} ;;
esac
if is_count "$cpus" && [ "$cpus" -lt "$(env -u OMP_NUM_THREADS nproc 2>/dev/null || echo 0)" ]; then
  limits+=("-XX:ActiveProcessorCount=$cpus")
fi
heap_megabytes=
if is_count "${SLURM_MEM_PER_NODE:-}"; then
  heap_megabytes=$((SLURM_MEM_PER_NODE / 2))
elif is_count "${SLURM_MEM_PER_CPU:-}" && is_count "${cpus:-1}"; then
  heap_megabytes=$((SLURM_MEM_PER_CPU * ${cpus:-1} / 2))
fi

# By default the JVM reserves gigabytes of addresses that it never uses.
address_kilobytes=$(ulimit -v 2>/dev/null || true)
if is_count "$address_kilobytes"; then
  if [ "$address_kilobytes" -lt 1000000 ]; then
    echo "error: Java cannot start under ulimit -v $address_kilobytes; raise that limit to 1000000 or more." >&2
    exit 1
  fi
  export MALLOC_ARENA_MAX=2
  limits+=(-XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m)
  if [ "${heap_megabytes:-$address_kilobytes}" -gt $((address_kilobytes / 4096)) ]; then
    heap_megabytes=$((address_kilobytes / 4096))
  fi
fi
[ -z "$heap_megabytes" ] || limits+=("-Xmx${heap_megabytes}m")
