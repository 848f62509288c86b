#!/bin/sh
# From a build directory, print the symbols of the library that break the rule
# $1.  Exit with 77 if the files to look at are not there.
# SPDX-License-Identifier: GPL-3.0-or-later

set -eu
: "${NM:=nm}" "${CC:=cc}"
LC_ALL=C
export LC_ALL
top=$(dirname "$0")/../..
shared=.libs/libgslar.so
objects=.libs/libcore.a
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Some linkers add a few names of their own, which start with an underscore.
exports () {
  [ -f "$1" ] || exit 77
  $NM -D --defined-only "$1" |
    awk '$NF !~ /^_/ { sub (/@.*/, "", $NF); print $NF }' | sort -u >"$2"
  [ -s "$2" ] || { echo "$1 exports nothing"; exit 1; }
}

# The functions and variables in the public headers.
declared () {
  sed -n -e 's/^extern .*\(gsl_[a-zA-Z0-9_]*\);.*/\1/p' -e '/^typedef/d' \
    -e 's/.*\(gsl_[a-zA-Z0-9_]*\) (.*/\1/p' "$top"/randist/gsl/*.h | sort -u
}

installed_gsl () {
  # shellcheck disable=SC2086 # Lists of words.
  for flag in ${GSL_LIBS:-} "-L$(dirname "$($CC -print-file-name=libgsl.so)")"
  do
    if [ -f "${flag#-L}/libgsl.so" ]; then
      echo "${flag#-L}/libgsl.so"
      return
    fi
  done
}

# Instrumented code has names and counters that are not the library's.
plain_objects () {
  [ -f $objects ] || exit 77
  if $NM $objects | grep -Eq '__(gcov|[a-z]*san)_'; then exit 77; fi
}

case $1 in
  declared)
    exports $shared "$scratch/ours"
    declared | comm -3 - "$scratch/ours" ;;
  documented)
    exports $shared "$scratch/ours"
    grep -h '^@def' "$top"/doc/*.texi | grep -o 'gsl_[a-zA-Z0-9_]*' | sort -u |
      comm -13 - "$scratch/ours" ;;
  new)
    exports $shared "$scratch/ours"
    exports "$(installed_gsl)" "$scratch/gsl"
    comm -12 "$scratch/gsl" "$scratch/ours" ;;
  prefixed)
    plain_objects
    $NM -g --defined-only $objects |
      awk 'NF == 3 && $3 !~ /^(gsl_|__|\.gomp_)/ { print $3 }' ;;
  constant) # Bar a lock of OpenMP, a note of a fork, the last error, the last
    # choice of kernel and the verdict on the layout of mt19937.
    # A name that begins .L is the compiler's label for one listed beside it.
    plain_objects
    $NM -f sysv $objects | awk -F'|' '
      $4 ~ /OBJECT|TLS/ && $7 ~ /^(\.[ts]?(data|bss)|\*COM\*)/ \
        && $7 !~ /^\.data\.rel\.ro/ && $1 !~ /^\.L/ \
        && $1 !~ /^(gsl_ar_simd_last|gsl_ar_mt_trusted|mt_distrusted) *$/ \
        && $1 !~ /^(\.gomp_|(threads_are_safe|(gsl_ar_reason\.)?last_reason[.0-9]*) *$)/ {
          print $1 }' ;;
  *) echo "$0: no rule '$1'" >&2; exit 2 ;;
esac
