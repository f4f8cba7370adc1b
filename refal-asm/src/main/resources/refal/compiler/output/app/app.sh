#!/bin/sh
# Starts the Refal program in ../lib. REFAL_JAVA_OPTS holds further options for Java.

@VARIABLES@

refal_self=$0
while [ -L "$refal_self" ]; do
  refal_link=$(readlink -- "$refal_self")
  case $refal_link in
    /*) refal_self=$refal_link ;;
    *) refal_self=$(dirname -- "$refal_self")/$refal_link ;;
  esac
done
case $refal_self in
  /*) ;;
  *) refal_self=$PWD/$refal_self ;;
esac
refal_lib=${refal_self%/*}/../lib
refal_jar=$refal_lib/$refal_name.jar

refal_java=${refal_self%/*}/../runtime/bin/java
[ -x "$refal_java" ] || refal_java=
# shellcheck source=refal-asm/src/main/resources/refal/compiler/output/app/java.sh
. "$refal_lib/java.sh"

# Java starts slower with a cache that it rejects than with none, and Java 25 would even run the
# cached classes of a jar that has been replaced.
refal_cache_fits() {
  [ -n "$refal_cache" ] && [ -f "$refal_lib/$refal_cache" ] || return
  [ "${refal_version:-$refal_cache_java}" = "$refal_cache_java" ] || return
  [ "$(TZ=UTC0 date -r "$refal_jar" +%Y%m%d%H%M.%S)" = "$refal_jar_time" ] && return
  # A copy has the same content and a new time, and a class-data archive goes by the time.
  [ "$(cksum <"$refal_jar")" = "$refal_jar_sum" ] || return
  TZ=UTC0 touch -t "$refal_jar_time" "$refal_jar" || [ "$refal_cache" = classes.aot ]
}

# Before Java 25, a cache holds a path that has to lead to the jar. On Linux it is that of a
# descriptor, so the folder may move; but one that the caller has opened stays the caller's.
# shellcheck disable=SC3013
if refal_cache_fits 2>/dev/null; then
  # Another Java may lack an experimental option, and would refuse to start.
  case $refal_version in
    *'JAVA_VERSION="25'*) refal_options=$refal_lib/trained.options ;;
  esac
  if [ "$refal_cache_place" = /proc/self/fd/8 ] && [ -d /proc/self/fd ] && [ ! -L /proc/self/fd/8 ]; then
    refal_start "$refal_threads" "$refal_lib/$refal_cache" -jar "$refal_jar" "$@" 8<"$refal_jar"
  elif [ "$refal_jar" -ef "${refal_cache_place:-$refal_jar}" ] 2>/dev/null; then
    refal_start "$refal_threads" "$refal_lib/$refal_cache" -jar "$refal_jar" "$@"
  fi
fi
refal_start "$refal_threads" "" -jar "$refal_jar" "$@"
