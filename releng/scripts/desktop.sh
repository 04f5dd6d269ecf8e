# shellcheck shell=sh disable=SC2154,SC2034,SC2086
# The system packages that a workbench needs on Linux, and a screen for it where there is none.

gtk_packages='libgtk-3-0 libxtst6 fonts-dejavu-core adwaita-icon-theme'
screen_packages='xvfb xauth openbox'

is_linux() {
  [ "$(uname -s)" = Linux ]
}

is_installed() {
  # Since Debian 13 some libraries have the suffix t64.
  dpkg-query -W -f '${Status}\n' "$1" "${1}t64" 2>/dev/null | grep -q ' ok installed$'
}

# A headless JDK lacks the library behind java.awt.Robot. Prints the Debian package that adds it.
awt_package() {
  home=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')
  [ -f "$home/lib/libawt_xawt.so" ] || printf '%s\n' "$home" | sed -n 's/.*java-\([0-9]*\)-openjdk.*/openjdk-\1-jre/p'
}

# require_packages PACKAGE...: installs those that are missing if that needs no password, and otherwise names them.
require_packages() {
  is_linux || return 0
  if ! has dpkg-query || ! has apt-get; then
    say "this needs what Debian calls: $*"
    return
  fi
  missing=
  for package in "$@"; do
    is_installed "$package" || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  advice="missing system packages. Run: sudo apt-get install$missing"
  as_root=
  if [ "$(id -u)" -ne 0 ]; then
    sudo -n true 2>/dev/null || fail "$advice"
    as_root='sudo -n'
  fi
  say "installing$missing"
  # One broken source of packages fails the update, and need not fail the installation.
  $as_root apt-get -qq update >&2 </dev/null || true
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install \
    --no-install-recommends $missing >&2 </dev/null || fail "$advice"
}

# on_bare_screen WIDTHxHEIGHT COMMAND...
on_bare_screen() {
  size=$1
  shift
  # xvfb-run merges the command's standard error into its output; descriptor 4 keeps them apart.
  env -u WAYLAND_DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1 GSETTINGS_BACKEND=memory xvfb-run -a -s "-screen 0 ${size}x24" \
    sh -c 'exec "$@" 2>&4' sh "$@" 4>&2
}

# on_virtual_screen COMMAND...: a window manager runs too, or no window would get the focus back after a dialog.
on_virtual_screen() {
  on_bare_screen "${screen_size:-1280x900}" sh -c 'openbox >/dev/null 2>&1 & exec "$@"' sh "$@"
}
