# shellcheck shell=sh disable=SC2154,SC2086,SC2046,SC2016,SC2034
# The workbench tests in an Eclipse with TeXnib installed from its update site, on systems that Linux can emulate.

# build_tests PROFILES: a bare Eclipse, the site, the tests' own repository and the command line.
build_tests() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" ./mvnw -B -q -P"$1" -DskipTests -Dtexnib.strict=false \
    -Dspotless.check.skip -Dcheckstyle.skip -Dmaven.javadoc.skip \
    --projects '!models/training,!tests/org.texnib.install.tests' clean package
  cp -R "$(dirname "$(find releng/org.texnib.demo/target/products -type d -name plugins -prune)")" "$build/eclipse"
  cp -R tests/org.texnib.test.site/target/repository "$build/tests"
  cp releng/org.texnib.site/target/org.texnib.site-*.zip "$build/site.zip"
  cp bundles/org.texnib.cli/target/texnib-*.zip "$build/texnib.zip"
}

# prepare_tests NAME PROFILES: fills $scratch, in whose name are what most often breaks a path.
prepare_tests() {
  ensure_build "$1" "$(checksum pom.xml bundles features grammar models releng tests)" build_tests "$2"
  temporary=$(mktemp -d)
  trap 'rm -rf "$temporary"' EXIT
  trap 'exit 130' HUP INT TERM
  scratch="$temporary/Übung à part"
  mkdir -p "$scratch/home" "$scratch/tmp"
  cp -R "$build/eclipse" "$build/tests" "$build/site.zip" "$scratch"
  cd "$scratch" || exit
}

# The next two run Java by the function that $run_java names, and name files as it does: $drive comes before a path.
install_tests() {
  say "installing TeXnib and its tests."
  here=$(file_uri "${drive:+/$drive}$scratch")
  $run_java -XX:TieredStopAtLevel=1 -jar "$(eclipse_launcher eclipse)" -nosplash -data @none \
    -application org.eclipse.equinox.p2.director -repository "jar:$here/site.zip!/,$here/tests" \
    -installIU org.texnib.feature.feature.group,org.texnib.ui.tests,junit-jupiter-engine >&2
}

# run_suite PATTERN JVM_OPTION...
run_suite() {
  pattern=$1
  shift
  rm -rf workspace
  $run_java -ea -Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 -Dawt.robot.gtk=false \
    -Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true -Duser.home="$drive$scratch/home" \
    -Djava.io.tmpdir="$drive$scratch/tmp" -Dtexnib.data="$drive$root/../shared/data" -Dtexnib.tests="$pattern" \
    -Dtexnib.demo.suite=org.texnib.ui.internal.InstalledSuite "$@" ${JAVA_OPTS-} \
    -jar "$(eclipse_launcher eclipse)" -nosplash -data workspace </dev/null
}

linux_java() {
  ${screen-} "$java" "$@"
}

test_on_linux() {
  prepare_tests linux-tests installed
  run_java=linux_java drive='' screen=''
  install_tests
  screen=$1
  shift
  run_suite "$@"
}

on_weston() {
  on_bare_screen 1280x900 sh "$root/releng/scripts/with-weston" "$@"
}

test_wayland() {
  require_packages $gtk_packages $screen_packages weston $(awt_package)
  test_on_linux on_weston "${1:-.}" -Dawt.robot.screenshotMethod=x11
}

on_tablet() {
  sh "$root/releng/scripts/with-tablet" "$@"
}

test_pen() {
  require_packages $gtk_packages openbox xserver-xorg-core xserver-xorg-video-dummy socat $(awt_package)
  test_on_linux on_tablet "${1:-\.pen\.}"
}

# Wine's server outlives its programs, and would keep the screen that is gone.
in_wine() {
  on_virtual_screen sh -c 'wine "$@"; status=$?; wineserver -k; exit $status' sh "$@"
}

windows_java() {
  in_wine "$windows_jdk/bin/java.exe" "$@"
}

find_windows_jdk() {
  windows_jdk=${TEXNIB_WINDOWS_JDK:-$cache/windows-jdk/Library/lib/jvm}
  if [ ! -f "$windows_jdk/bin/java.exe" ] && [ -z "${TEXNIB_WINDOWS_JDK-}" ] && has micromamba; then
    say "fetching a JDK for Windows."
    micromamba create -q -y -p "$cache/windows-jdk" --platform win-64 -c conda-forge openjdk=17 >&2
  fi
  [ -f "$windows_jdk/bin/java.exe" ] ||
    fail "needs a JDK 17 for Windows on x86-64. Unzip one and name it in TEXNIB_WINDOWS_JDK, or install micromamba."
  windows_jdk=$(absolute "$windows_jdk")
}

set_windows_dpi() {
  wine reg add 'HKCU\Control Panel\Desktop' /v LogPixels /t REG_DWORD /d "$1" /f >/dev/null
  wineserver -w
}

# It must read a file with CRLF and an awkward name exactly as the command line does here.
test_windows_command_line() {
  "$(dirname "$(command -v "${java}c")")/jar" xf "$build/texnib.zip"
  mv texnib-* texnib
  sed 's/$/\r/' "$sample/formula.inkml" >'ma formule é.inkml'
  expected=$(sh texnib/bin/texnib recognize 'ma formule é.inkml')
  read_there=$(JAVA_HOME="Z:$(printf %s "$windows_jdk" | tr / '\134')" \
    in_wine cmd /c 'texnib\bin\texnib.bat' recognize 'ma formule é.inkml' </dev/null | tr -d '\r')
  if [ -z "$expected" ] || [ "$read_there" != "$expected" ]; then
    printf 'FAIL  texnib.bat read "%s", not "%s"\n' "$read_there" "$expected"
    return 1
  fi
  printf 'ok    texnib.bat read %s\n' "$read_there"
}

test_windows() {
  [ "$(uname -m)" = x86_64 ] || fail "Wine runs the Windows Eclipse only on x86-64."
  require_packages $screen_packages fonts-dejavu-core wine wine64
  find_windows_jdk
  prepare_tests windows-tests installed,windows
  export WINEPREFIX="$cache/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
  if [ ! -f "$WINEPREFIX/ready" ]; then
    say "setting up Wine."
    on_virtual_screen sh -c 'wine wineboot -i && wine winecfg -v win10 && wineserver -w' >&2
    : >"$WINEPREFIX/ready"
  fi
  run_java=windows_java drive=Z: failed=''
  set_windows_dpi 96
  install_tests
  run_suite "${1:-.}" || failed="$failed workbench"
  say "again at 150%."
  set_windows_dpi 144
  screen_size=1920x1350
  run_suite "${1:-InsertionTest|AppearanceTest|HandwritingTest|\.pen\.}" -Dswt.autoScale=quarter || failed="$failed zoom"
  test_windows_command_line || failed="$failed command-line"
  [ -z "$failed" ] || fail "failed under Wine:$failed"
}
