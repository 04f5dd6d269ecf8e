# shellcheck shell=sh disable=SC2154,SC2086,SC2046
# A bare Eclipse, with TeXnib installed from the zipped update site as a user would install it.

# The product has no native launcher, because none is published as a Maven artifact.
eclipse_launcher() {
  printf '%s\n' "$1"/plugins/org.eclipse.equinox.launcher_*.jar
}

file_uri() {
  printf 'file:%s\n' "$1" | sed 's/%/%25/g; s/ /%20/g; s/#/%23/g; s/,/%2C/g; s/!/%21/g'
}

build_demo() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" ./mvnw -B -q -Dmaven.test.skip -Dtexnib.strict=false \
    --projects '!models/training,!tests/org.texnib.ui.tests,!tests/org.texnib.install.tests' clean package
  products=releng/org.texnib.demo/target
  cp -R "$(dirname "$(find "$products/products" -type d -name plugins -prune)")" "$build/eclipse"
  site=$(printf '%s\n' "$root"/releng/org.texnib.site/target/org.texnib.site-*.zip)
  "$java" -XX:TieredStopAtLevel=1 -jar "$(eclipse_launcher "$build/eclipse")" -nosplash -data @none \
    -application org.eclipse.equinox.p2.director \
    -repository "jar:$(file_uri "$site")!/,$(file_uri "$root/$products/repository")" \
    -installIU org.texnib.feature.feature.group,org.texnib.demo.driver
}

# start_eclipse WORKSPACE JVM_OPTION...: $screen, if set, is put before the command.
start_eclipse() {
  workspace=$1
  shift
  mkdir -p "$workspace"
  # A copy, so that what the user writes is kept and the checkout stays clean.
  [ -f "$workspace/paper.tex" ] || cp "$sample/paper.tex" "$workspace/"
  [ "$(uname -s)" != Darwin ] || set -- -XstartOnFirstThread "$@"
  ${screen-} "$java" -Dfile.encoding=UTF-8 -Dtexnib.demo.paper="$workspace/paper.tex" "$@" ${JAVA_OPTS-} \
    -jar "$(eclipse_launcher "$build/eclipse")" -nosplash -data "$workspace/workspace"
}

replay_ink() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  mkdir -p "$(dirname -- "$screenshot")"
  # Its own home and workspace: a replay neither reads nor changes what the user has taught and written.
  start_eclipse "$scratch" -Duser.home="$scratch" -Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true \
    -Dtexnib.demo.replay="$ink" -Dtexnib.demo.screenshot="$screenshot" || fail "the replay inserted nothing."
  say "screenshot: $screenshot"
}

record_animation() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  start_eclipse "$scratch" -Duser.home="$scratch" -Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true \
    -Dawt.robot.gtk=false -Dtexnib.demo.replay="$sample/formula.inkml" -Dtexnib.demo.record="$scratch/film.gif" >/dev/null ||
    fail "the animation did not play to its end."
  cp "$scratch/film.gif" "$film" || fail "cannot write $film."
  say "animation: $film"
}

demo_usage() {
  cat <<END
Usage: texnib demo [--replay INKML] [--screenshot PNG] [--record GIF]
Starts an Eclipse with TeXnib installed and a sample paper open. With an option, or with no display, it replays ink
through the panel instead, prints what was inserted and saves a screenshot.
  --replay INKML     The ink to replay. Default: a sample.
  --screenshot PNG   Where to save the screenshot. Default: target/demo.png in the checkout.
  --record GIF       Films the README's animation instead: a formula is written, and a typed one is changed.
END
}

absolute() {
  case $1 in
    /*) printf '%s\n' "$1" ;;
    *) printf '%s\n' "$PWD/$1" ;;
  esac
}

run_demo() {
  ink=$sample/formula.inkml
  screenshot=$root/target/demo.png
  action=replay_ink
  if [ $# -eq 0 ] && { [ -n "${DISPLAY-}${WAYLAND_DISPLAY-}" ] || ! is_linux; }; then
    action=open_paper
  fi
  while [ $# -gt 0 ]; do
    case $1:${2+value} in
      --replay:value) ink=$(absolute "$2") ;;
      --screenshot:value) screenshot=$(absolute "$2") ;;
      --record:value) action=record_animation film=$(absolute "$2") ;;
      -h:* | --help:*) demo_usage && exit ;;
      *) demo_usage >&2 && exit 2 ;;
    esac
    shift 2
  done
  [ -f "$ink" ] || fail "$ink: no such file."

  require_build_tools
  screen=
  if [ $action != open_paper ] && is_linux; then
    screen=on_virtual_screen
  fi
  require_packages $gtk_packages ${screen:+$screen_packages} $(awt_package)
  ensure_build demo "$(checksum pom.xml bundles features grammar models releng)" build_demo
  $action
}

open_paper() {
  say "in the paper, press Ctrl+Shift+N (Cmd+Shift+N), write a formula and press Enter."
  start_eclipse "$cache/demo"
}
