# shellcheck shell=sh
# Starts the compiler with the arguments "$@". The caller sets refal_lib, the folder of the jars,
# and refal_caches, a folder for Java's start-up caches.

refal_java=
# shellcheck source=refal-asm/src/main/resources/refal/compiler/output/app/java.sh
. "$refal_lib/java.sh"

# A cache suits one Java and one set of jars in one place. Java 25 does not notice a changed jar.
refal_key=$(cd -P "$refal_lib" && { echo "$PWD" "$refal_java" "$refal_version" &&
  cksum refal-*.jar ./*.options; } | cksum)
refal_entry=$refal_caches/${refal_key% *}

# What every command needs comes first, since Java opens the jars in turn.
refal_jars=
for refal_jar in "$refal_lib"/*.jar; do
  case ${refal_jar##*/} in
    refal-* | asm-*) refal_jars=$refal_jar${refal_jars:+:$refal_jars} ;;
    *) refal_jars=${refal_jars:+$refal_jars:}$refal_jar ;;
  esac
done

# Whoever makes the folder fills it, and others start without it meanwhile. A failure costs only
# time, and is not tried again; an interrupted attempt is.
if [ ! -d "$refal_entry" ]; then
  (
    umask 077 && mkdir -p "$refal_caches" && mkdir "$refal_entry" || exit
    trap 'rm -rf "$refal_entry"; exit' HUP INT TERM
    "$refal_java" -XX:TieredStopAtLevel=1 -cp "$refal_jars" refal.cli.Warmup "$refal_lib" "$refal_entry"
  ) </dev/null >/dev/null 2>&1
fi
refal_cache=
for refal_file in "$refal_entry"/classes.*; do
  # shellcheck disable=SC3067
  [ -O "$refal_file" ] && refal_cache=$refal_file
done

case " $* " in
  *' --parallel '*) refal_threads=parallel ;;
  *) refal_threads=sequential ;;
esac

case ${1-} in
  build | check | dump | fmt)
    refal_threads=parallel
    refal_options=$refal_lib/compiling.options
    ;;
esac
set -- -cp "$refal_jars" refal.cli.Main "$@"
if [ -t 2 ]; then
  set -- -Drefal.terminal=true "$@"
fi
refal_start $refal_threads "$refal_cache" "$@"
