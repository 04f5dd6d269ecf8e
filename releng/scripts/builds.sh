# shellcheck shell=sh disable=SC2154
# A cache of builds, each named by a checksum of its sources. A finished build never changes, so a program that runs
# from it is not disturbed by an edit, by Maven, or by another ./texnib.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/texnib
builds=$cache/builds
kept_builds=4

# checksum PATH...: of the names and contents of the files under these paths of the checkout.
checksum() (
  cd "$root" || exit
  find "$@" \( -name target -o -name '.?*' \) -prune -o -type f -exec cksum {} + 2>/dev/null |
    LC_ALL=C sort | cksum | tr ' ' -
)

# find_build KEY: sets $build to a finished build, or fails.
find_build() {
  for build in "$builds/$1".*; do
    [ ! -f "$build/finished" ] || return 0
  done
  return 1
}

# ensure_build NAME CHECKSUM FUNCTION [ARGUMENT...]: sets $build. If need be, the function fills that folder first.
ensure_build() {
  find_build "$1-$2" && return
  require_build_tools
  mkdir -p "$builds" || fail "cannot write to $cache. Set XDG_CACHE_HOME to a folder of yours."
  make_build "$@" >&2 </dev/null 9>"$builds/lock"
  find_build "$1-$2"
}

make_build() (
  name=$1
  key=$1-$2
  shift 2
  # The lock only saves doing the work twice: each build has a folder of its own.
  if has flock && ! flock -n 9; then
    say "waiting for another build."
    flock 9
  fi
  find_build "$key" && exit
  build=$(mktemp -d "$builds/$key.XXXXXX")
  trap '[ -f "$build/finished" ] || { rm -rf "$build"; say "the build did not finish."; }' EXIT
  trap 'exit 130' HUP INT TERM
  say "building ($name). This happens on first use and when the sources change."
  cd "$root" || exit
  "$@"
  : >"$build/finished"
  # shellcheck disable=SC2012
  ls -dt "$builds/$name"-* | sed "1,${kept_builds}d" | while IFS= read -r old; do rm -rf "$old"; done
)
