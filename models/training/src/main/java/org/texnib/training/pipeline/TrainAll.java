package org.texnib.training.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.texnib.latex.internal.text.Encodings;
import org.texnib.training.pipeline.Manifest.Stage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Makes every shipped model. */
@Command(name = "all", description = "Trains every model into a folder of its own. Run it again to resume.")
public final class TrainAll implements Callable<Integer> {
    private static final String DATA = "{data}";
    private static final String ENGINE = "{engine}";

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The folder of the corpora.")
    private Path data;

    @Option(names = "--out", defaultValue = "trained", paramLabel = "DIR", description = "For the models (trained).")
    private Path out;

    @Option(names = "--manifest", paramLabel = "FILE", description = "The data and stages, if not the shipped ones.")
    private Optional<Path> file = Optional.empty();

    @Option(
            names = "--stages",
            split = ",",
            paramLabel = "NAME",
            description = "Only these; the shipped models stand in for the rest.")
    private List<String> only = List.of();

    @Option(names = "--engine", defaultValue = "dl4j", description = "dl4j, or djl, which is faster.")
    private String engine;

    @Option(names = "--quick", description = "A few steps of each trainer: a trial of the set-up, with poor models.")
    private boolean quick;

    @Option(names = "--dry-run", description = "Check the data and print the commands, but train nothing.")
    private boolean dryRun;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Manifest manifest = file.isEmpty()
                ? Manifest.shipped()
                : Manifest.parse(file.get().toString(), Encodings.decode(Files.readAllBytes(file.get())));
        List<Stage> stages = chosen(manifest.stages());
        stages.forEach(this::check);
        String dataKey = checkData(manifest.data());
        if (dryRun) {
            stages.forEach(stage -> say(stage.name() + ": texnib train " + String.join(" ", located(stage.run()))));
            return 0;
        }
        StageProcess process = new StageProcess(spec.root().userObject().getClass(), out, this::say);
        new Pipeline(out, (arguments, folder) -> process.run(located(arguments), folder), this::say)
                .run(stages, dataKey);
        say("Done. Try them: texnib evaluate --models " + out + " SET");
        return 0;
    }

    private List<Stage> chosen(List<Stage> all) {
        List<String> names = all.stream().map(Stage::name).toList();
        for (String name : only) {
            if (!names.contains(name)) {
                throw new IllegalArgumentException("there is no stage " + name + ", only " + String.join(", ", names));
            }
        }
        return all.stream()
                .filter(stage -> only.isEmpty() || only.contains(stage.name()))
                .map(stage -> new Stage(
                        stage.name(),
                        stage.run().stream()
                                .map(word -> word.replaceAll("\\{([^|}]*)\\|([^}]*)}", quick ? "$2" : "$1"))
                                .toList(),
                        stage.copy(),
                        stage.resume(),
                        stage.makes()))
                .toList();
    }

    /** A mistyped command must show now, and not after the hours of the stages before it. */
    private void check(Stage stage) {
        try {
            new CommandLine(spec.root().userObject().getClass())
                    .parseArgs(located(stage.run()).toArray(String[]::new));
        } catch (ParameterException e) {
            throw new IllegalArgumentException("the stage " + stage.name() + ": " + e.getMessage(), e);
        }
    }

    /** These are filled in last, so that moving the data or changing the engine keeps the work. */
    private List<String> located(List<String> arguments) {
        return arguments.stream()
                .map(word -> word.replace(ENGINE, engine)
                        .replace(DATA, data.toAbsolutePath().toString()))
                .toList();
    }

    private String checkData(List<Manifest.Data> files) throws IOException {
        List<String> missing = new ArrayList<>();
        StringBuilder key = new StringBuilder();
        for (Manifest.Data wanted : files) {
            Path path = data.resolve(wanted.path());
            if (Files.isRegularFile(path)) {
                String checksum = Checksums.of(path);
                key.append(checksum);
                if (!checksum.equals(wanted.checksum())) {
                    say(path + " is not the file that the manifest lists, so the models will differ");
                }
            } else {
                missing.add(System.lineSeparator() + "  " + wanted.path() + ": " + wanted.description());
            }
        }
        if (!missing.isEmpty()) {
            throw new IOException(data + " lacks:" + String.join("", missing));
        }
        return key.toString();
    }

    private void say(String line) {
        spec.commandLine().getOut().println(line);
    }
}
