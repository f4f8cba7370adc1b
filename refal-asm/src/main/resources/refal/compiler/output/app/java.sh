# shellcheck shell=sh
# Finds and starts Java, for the compiler and for every application. The caller sets refal_lib, the
# folder of this file, and may set refal_java.

refal_need_java() {
  printf '%s: error: Java 17 or later is needed%s; put java on the PATH, or set JAVA_HOME\n' \
    "${0##*/}" "${1:+, and $1}" >&2
  exit 1
}

[ -n "$refal_java" ] || refal_java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -x "$refal_java" ] || refal_java=$(command -v java) || refal_need_java ""

# What tells this build of Java from others, as in Jvm.version; empty if a wrapper hides its home.
refal_version=
refal_release=$refal_java
[ ! -L "$refal_java" ] || refal_release=$(readlink -f -- "$refal_java" 2>/dev/null)
refal_release=${refal_release%/*}/../release
if [ -r "$refal_release" ]; then
  while read -r refal_line; do
    case $refal_line in
      JAVA_VERSION=\"1[.0-6]* | JAVA_VERSION=\"9*) refal_need_java "$refal_java is older" ;;
    esac
    case ${refal_line%%=*} in
      IMPLEMENTOR | JAVA_VERSION | JAVA_RUNTIME_VERSION | OS_ARCH | OS_NAME)
        refal_version=$refal_version$refal_line
        ;;
    esac
  done <"$refal_release"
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

# If the standard input is closed, Java opens a file of its own in that place, and would read it.
{ true 3<&0; } 2>/dev/null || exec </dev/null

# A file of options that the caller may name, and that the user's own override.
refal_options=
refal_user_options="${REFAL_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"

# Usage: refal_start sequential|parallel CACHE ARGUMENT...
# Becomes the JVM. CACHE is a file that Java made from a training run, or is empty.
refal_start() {
  refal_threads=$1
  refal_trained=$2
  shift 2

  # Java refuses to start with an AOT cache and another way to share classes.
  case $refal_trained:$refal_user_options in
    *.aot:*-Xshare* | *.aot:*-XX:Shared* | *:*-XX:AOT* | *:*-XX:*Archive* | *:*-XX:Dump*) ;;
    *.aot:*)
      [ -n "$refal_version" ] || set -- -XX:+IgnoreUnrecognizedVMOptions "$@"
      set -- -XX:AOTCache="$refal_trained" "$@"
      ;;
    *.jsa:*) set -- -XX:SharedArchiveFile="$refal_trained" "$@" ;;
  esac

  set -f
  # shellcheck disable=SC2086
  set -- -Drefal.LC_ALL="$refal_locale" ${refal_options:+"@$refal_options"} ${REFAL_JAVA_OPTS-} "$@"

  # Where huge pages come on request, they spare most of the faults on a fresh heap.
  refal_pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $refal_pages ] && read -r refal_pages <$refal_pages; then
    case $refal_pages in
      *'[madvise]'*) set -- -XX:+UseTransparentHugePages "$@" ;;
    esac
  fi

  # It also refuses to start with two collectors named.
  case $refal_user_options in
    *-XX:+Use*GC*) ;;
    *) set -- "@$refal_lib/$refal_threads.options" "$@" ;;
  esac
  exec "$refal_java" "@$refal_lib/common.options" "$@"
}
