# shellcheck shell=sh
# Starts the compiler with the arguments "$@". The caller sets refal_lib, the folder of the jars,
# and refal_cache, a folder for class-data archives. The usual path starts no process but Java.

refal_java=${JAVA_HOME:+$JAVA_HOME/bin/java}
if [ ! -x "$refal_java" ] && ! refal_java=$(command -v java); then
  echo "refal: error: Java 17 or later is needed; put java on the PATH, or set JAVA_HOME" >&2
  exit 1
fi

# Java spells file names in the locale's encoding, and cannot open those that it cannot spell.
refal_locale=${LC_ALL-}
if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then
  export LC_ALL=C.UTF-8
else
  case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
    *[Uu][Tt][Ff]*8*) ;;
    *) export LC_ALL=C.UTF-8 ;;
  esac
fi

# The serial collector is the quickest to start, and for a program with one thread.
case " $* " in
  *' --parallel '*) refal_collector=-XX:+UseParallelGC ;;
  *) refal_collector=-XX:+UseSerialGC ;;
esac

refal_class_path() {
  refal_jars=
  for refal_jar in "$1"/*.jar; do
    refal_jars=${refal_jars:+$refal_jars:}$refal_jar
  done
}

# An archive holds the compiler's classes ready to use, which halves the time to start. It suits
# one JVM and one set of jars, and links beside it say which. A failure here only costs that time.
refal_make_archive() {
  mkdir -p "$refal_cache" && refal_new=$(mktemp -d "$refal_cache/.new.XXXXXX") || return
  refal_real=$(cd -P "$refal_lib" && pwd)
  refal_class_path "$refal_real"
  "$refal_java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$refal_new/classes" \
    -cp "$refal_jars" refal.cli.Rehearsal &&
    "$refal_java" -Xshare:dump -XX:+UseG1GC -XX:SharedClassListFile="$refal_new/classes" \
      -XX:SharedArchiveFile="$refal_new/classes.jsa" -cp "$refal_jars"
  echo "$refal_real" >"$refal_new/lib"
  ln -s "$(readlink -f "$refal_java" || echo "$refal_java")" "$refal_new/java"
  ln -s "$refal_jar" "$refal_new/jar"
  mv "$refal_new" "$refal_cache/${refal_new##*.}"
}

refal_find_archive() {
  refal_class_path "$refal_lib"
  for refal_entry in "$refal_cache"/*; do
    # shellcheck disable=SC3013
    if [ "$refal_entry/java" -ef "$refal_java" ] && [ "$refal_entry/jar" -ef "$refal_jar" ] &&
      [ ! "$refal_java" -nt "$refal_entry/lib" ]; then
      read -r refal_real <"$refal_entry/lib"
      refal_class_path "$refal_real"
      return 0
    fi
  done
  return 1
}

if refal_find_archive || { refal_make_archive </dev/null >/dev/null 2>&1 && refal_find_archive; }; then
  set -- -XX:SharedArchiveFile="$refal_entry/classes.jsa" -cp "$refal_jars" refal.cli.Main "$@"
else
  set -- -cp "$refal_jars" refal.cli.Main "$@"
fi

if [ -t 2 ]; then
  set -- -Drefal.terminal=true "$@"
fi

# Where huge pages come on request, they spare most of the faults on a fresh heap.
refal_pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $refal_pages ] && read -r refal_pages <$refal_pages; then
  case $refal_pages in
    *'[madvise]'*) set -- -XX:+UseTransparentHugePages "$@" ;;
  esac
fi

# Java refuses to start with two collectors named.
case "${REFAL_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
  *-XX:+Use*GC*) ;;
  *) set -- "$refal_collector" "$@" ;;
esac

# Without reserved pages, HotSpot reports endless recursion in half the time.
set -f
# shellcheck disable=SC2086
exec "$refal_java" -Xshare:auto -Xlog:disable -XX:-UsePerfData -XX:StackReservedPages=0 \
  -Drefal.LC_ALL="$refal_locale" ${REFAL_JAVA_OPTS-} "$@"
