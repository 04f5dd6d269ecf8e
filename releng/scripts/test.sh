# shellcheck shell=sh disable=SC2154,SC2086,SC2046
# Every check and every test. The arguments go to Maven.

run_test() {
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
