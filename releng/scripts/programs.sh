# shellcheck shell=sh disable=SC2154,SC2086
# The plain Java programs. They build with the installed Maven, and fetch nothing of Tycho or Eclipse.

sample=$root/releng/org.texnib.demo.driver/samples

# The serial collector starts soonest and has the cheapest barriers. The JVM's own warnings go to standard error.
quick_start='-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds*=off:stderr'
properties='-Dfile.encoding=UTF-8 -Djava.awt.headless=true'

# program_checksum MODULE...: covers these modules and the libraries that every program uses.
program_checksum() (
  cd "$root" || exit
  sources=
  for module in bundles/org.texnib.latex bundles/org.texnib.recognition bundles/org.texnib.editing \
    bundles/org.texnib.evaluation bundles/org.texnib.engines "$@"; do
    sources="$sources $module/pom.xml $module/src/main"
  done
  checksum pom.xml grammar models/engines models/*.weights models/*.ngrams models/*.properties $sources
)

# build_jars MODULE [MAVEN_OPTION...]: leaves the module's class path in $build/lib.
build_jars() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djansi.noreset=true ${MAVEN_OPTS-}" \
    mvn -B -q -Dtexnib.plain -Dtexnib.launcher="$build" --also-make --projects "$@" package
  rm -rf "$build"/org.texnib.* "$build/texnib-parent"
}

build_command_line() {
  build_jars bundles/org.texnib.cli
  # Archives the classes that one recognition loads. Without the archive the start is only slower.
  "$java" $quick_start $properties -XX:ArchiveClassesAtExit="$build/classes.jsa" -cp "$build/lib/*" \
    org.texnib.cli.Main recognize "$sample/formula.inkml" >/dev/null 2>&1 || true
}

run_command_line() {
  ensure_build cli "$(program_checksum bundles/org.texnib.cli)" build_command_line
  exec "$java" $quick_start $properties -XX:SharedArchiveFile="$build/classes.jsa" ${JAVA_OPTS-} \
    -cp "$build/lib/*" org.texnib.cli.Main "$@"
}

run_train() {
  case " $* " in
    *' --engine djl '* | *' --engine=djl '*)
      ensure_build djl "$(program_checksum models/training models/training-djl)" build_jars models/training-djl -Pdjl
      # DJL stays off the network, and PyTorch on one thread unless the caller asks for more.
      export DJL_OFFLINE=true OPT_OUT_TRACKING=true
      export OMP_NUM_THREADS="${OMP_NUM_THREADS:-1}" MKL_NUM_THREADS="${MKL_NUM_THREADS:-1}"
      # Keeps freed tensors in the process, where the next batch reuses them without page faults.
      export MALLOC_MMAP_THRESHOLD_=1000000000 MALLOC_TRIM_THRESHOLD_=2000000000
      ;;
    *) ensure_build training "$(program_checksum models/training)" build_jars models/training ;;
  esac
  exec "$java" -XX:+UseSerialGC $properties ${JAVA_OPTS-} -cp "$build/lib/*" org.texnib.training.Main "$@"
}
