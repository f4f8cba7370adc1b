#!/bin/sh
# Usage: build.sh ROOT INPUT...
# Makes target/launcher/current name a build of the inputs. Maven works on a copy of them, so that
# it never meets another build of the same checkout.
set -eu

fail() {
  echo "refal: error: $1"
  exit 1
}

cd -P "$1"
shift
builds=$PWD/target/launcher
mkdir -p "$builds" || fail "cannot build the compiler in $builds"

# The lock only saves work. Without it each process builds its own copy, and the first is kept.
if command -v flock >/dev/null; then
  exec 9>"$builds/lock"
  flock 9
fi

work=$(mktemp -d "$builds/work.XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

touch "$work/current"
build=build-$(find "$@" -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -)

if [ ! -d "$builds/$build" ]; then
  command -v mvn >/dev/null || fail "building the compiler needs Maven, and mvn is not on the PATH"
  echo "refal: building the compiler..."
  tar cf - .mvn "$@" | tar xf - -C "$work"
  tar cf - ./*/pom.xml | tar xf - -C "$work"
  (cd "$work" && mvn -B -q -Dquick -Dmaven.test.skip -pl refal-cli -am package >log 2>&1 9>&-) || {
    cat "$work/log"
    fail "the compiler did not build"
  }
  mkdir "$work/$build"
  mv "$work/refal-cli/target/lib" "$work/$build/lib"
  mv "$work"/refal-cli/target/refal-cli-*.jar "$work/$build/lib"
  shared=$work/refal-asm/src/main/resources/refal/compiler/output/app
  cp "$shared/java.sh" "$shared"/*.options "$work"/refal-cli/src/main/sh/*.options "$work/$build/lib"
  mv "$work/$build" "$builds" 2>/dev/null || [ -d "$builds/$build" ]
fi

# The build before this one may be starting up just now, so it stays.
previous=$(cat "$builds/current" 2>/dev/null || true)
echo "$build" >"$work/name"
touch -r "$work/current" "$work/name"
mv "$work/name" "$builds/current"
for old in "$builds"/build-*; do
  case ${old##*/} in
    "$build" | "$previous") ;;
    *) rm -rf "$old" ;;
  esac
done
