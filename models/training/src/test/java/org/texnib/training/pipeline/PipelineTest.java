package org.texnib.training.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.training.Main;
import picocli.CommandLine;

class PipelineTest {
    private static final String STAGES = """
            texnib manifest 1
            stage one
              run a.weights 1
              makes a.weights
            stage two
              run b.weights 2
              resume checkpoint again
              makes engines/b.weights
            stage three
              copy a.weights
              run a.weights 3
              makes a.weights
            """;

    @TempDir
    private Path folder;

    private final List<String> ran = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void resumesAfterAKillInAnyStage(int killed) throws IOException {
        assertThatThrownBy(() -> run(STAGES, "data", killed)).hasMessage("killed");
        ran.clear();
        run(STAGES, "data", 0);

        assertThat(ran).hasSize(4 - killed).first().asString().endsWith(killed == 2 ? "2 again" : "" + killed);
        assertThat(folder.resolve("a.weights")).content().endsWith("13");
        assertThat(folder.resolve("engines/b.weights")).exists();
    }

    @Test
    void repeatsOnlyWhatAChangeHasSpoilt() throws IOException {
        run(STAGES, "data", 0);
        ran.clear();
        run(STAGES, "data", 0);
        assertThat(ran).isEmpty();

        run(STAGES.replace("weights 2", "weights 5"), "data", 0);
        assertThat(ran).containsExactly("b.weights 5", "a.weights 3");
        assertThat(folder.resolve("a.weights")).hasContent("13");
        assertThat(folder.resolve("work/two.old/b.weights")).hasContent("2");

        ran.clear();
        run(STAGES, "other data", 0);
        assertThat(ran).hasSize(3);
    }

    @Test
    void leavesAForeignFolderAlone() throws IOException {
        Files.writeString(folder.resolve("a.weights"), "shipped");

        assertThatThrownBy(() -> run(STAGES, "data", 0)).hasMessageContaining("neither an empty folder");
        assertThat(folder.resolve("a.weights")).hasContent("shipped");
    }

    @ParameterizedTest
    @CsvSource({
        "manifest 1, manifest 2, the first line",
        "stage two, stage one, line 5",
        "makes a.weights, makes ../a.weights, line 4",
        "resume, again, line 7",
        "run b.weights 2, '', two has no 'run'"
    })
    void aMistakeInTheManifestIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> Manifest.parse("m", STAGES.replace(right, wrong)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theShippedManifestMakesEveryShippedModel() throws IOException {
        Path models = Path.of(Files.exists(Path.of("models")) ? "models" : "..");
        List<String> shipped = new ArrayList<>();
        try (Stream<Path> files = Stream.concat(Files.list(models), Files.list(models.resolve("engines")))) {
            files.filter(file -> Files.isRegularFile(file) && !file.endsWith("README.md"))
                    .forEach(file ->
                            shipped.add(models.relativize(file).toString().replace('\\', '/')));
        }

        assertThat(Manifest.shipped().stages().stream().flatMap(stage -> stage.makes().stream()))
                .hasSameElementsAs(shipped);
    }

    @Test
    void theShippedManifestsCommandsExistAndMissingDataIsListed() {
        assertThat(trainAll()).contains("lacks:", "crohme/train.zip: CROHME's training expressions");
    }

    @Test
    void runsARealTrainerInItsOwnProcess() throws IOException {
        Path manifest = Files.writeString(folder.resolve("manifest"), """
                texnib manifest 1
                stage mean
                  copy lines.weights
                  run blend --share {0.5|1} lines.weights lines.weights mean.weights
                  makes mean.weights
                """);

        assertThat(trainAll("--manifest", manifest.toString(), "--quick")).contains("Done.");
        assertThat(folder.resolve("out/mean.weights")).hasSize(ShippedData.bytes("lines.weights").length);
        assertThat(folder.resolve("out/work/mean/log.txt")).content().contains("--share 1 ");
    }

    private String trainAll(String... options) {
        StringWriter text = new StringWriter();
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(0, List.of("all", "--data", folder.toString(), "--out", folder + "/out"));
        new CommandLine(Main.class)
                .setOut(new PrintWriter(text, true))
                .setErr(new PrintWriter(text, true))
                .execute(arguments.toArray(String[]::new));
        return text.toString();
    }

    /** Each trainer appends its number to its file. */
    private void run(String manifest, String data, int killed) throws IOException {
        Pipeline.Runner trainer = (arguments, work) -> {
            ran.add(String.join(" ", arguments));
            Path file = work.resolve(arguments.get(0));
            Files.writeString(file, (Files.exists(file) ? Files.readString(file) : "") + arguments.get(1));
            if (arguments.get(1).equals("" + killed)) {
                Files.createFile(work.resolve("checkpoint"));
                throw new IOException("killed");
            }
        };
        new Pipeline(folder, trainer, message -> {})
                .run(Manifest.parse("m", manifest).stages(), data);
    }
}
