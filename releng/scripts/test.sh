# shellcheck shell=sh disable=SC2154,SC2086,SC2046
# Every check and every test, or the workbench tests on an emulated system.

test_usage() {
  cat <<END
Usage: texnib test [MAVEN_OPTION...]
       texnib test --windows|--wayland|--pen [PATTERN]
Runs every check and every test. On Linux, these install the update site into an Eclipse and run the workbench tests:
  --windows   in a Windows Eclipse under Wine, also at 150% zoom, and then the command line
  --wayland   under the Wayland compositor weston
  --pen       with an emulated pen and touch screen
  PATTERN     only the tests whose Class#method contains this regular expression
END
}

run_test() {
  case ${1-} in
    -h | --help) test_usage && exit ;;
    --windows | --wayland | --pen)
      [ $# -le 2 ] || { test_usage >&2 && exit 2; }
      is_linux || fail "$1 needs Linux. Plain 'texnib test' tests this system."
      require_build_tools
      "test_${1#--}" "${2-}"
      exit
      ;;
  esac
  require_build_tools
  cd "$root" || exit
  set -- ./mvnw -B --fail-at-end clean verify "$@"
  if is_linux; then
    tex_package=
    has pdflatex || tex_package=texlive-latex-base
    require_packages $gtk_packages $screen_packages $tex_package $(awt_package)
    # Also on a desktop: the workbench tests press real keys, which must reach no other window.
    on_virtual_screen "$@"
  else
    say "the workbench tests use this screen, keyboard and mouse. Leave them alone until the end."
    "$@"
  fi
}
