# shellcheck shell=sh disable=SC2154
# Messages, and the JDK and Maven that every command needs.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# In the C locale Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

say() {
  printf 'texnib: %s\n' "$*" >&2
}

fail() {
  say "$@"
  exit 1
}

has() {
  command -v "$1" >/dev/null 2>&1
}

require_build_tools() {
  has "${java}c" || fail "needs a JDK, 17 or later (Debian: default-jdk), on the PATH or in JAVA_HOME."
  release=$("${java}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${release:-17}" -ge 17 ] || fail "needs a JDK, 17 or later; ${java}c is older. Set JAVA_HOME."
  has mvn || fail "needs Maven, 3.6.3 or later (Debian: maven), on the PATH."
}
