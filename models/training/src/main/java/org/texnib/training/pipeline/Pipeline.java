package org.texnib.training.pipeline;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.texnib.engines.internal.EngineData;
import org.texnib.recognition.internal.resources.ShippedData;
import org.texnib.recognition.internal.storage.AtomicFiles;
import org.texnib.training.pipeline.Manifest.Stage;

/**
 * Runs stages, each in its own folder under {@code work}, and copies the models of finished ones to the top. A stage's
 * key covers the data, its command and the stages before it, so work is kept exactly as long as it is still valid.
 */
final class Pipeline {
    private static final String KEY = "key";
    private static final String DONE = "done";
    private static final String ENGINES = "engines/";

    /** Runs a trainer in a folder, and throws if it fails. */
    interface Runner {
        void run(List<String> arguments, Path folder) throws IOException;
    }

    private final Path out;
    private final Runner runner;
    private final Consumer<String> messages;

    Pipeline(Path out, Runner runner, Consumer<String> messages) {
        this.out = out;
        this.runner = runner;
        this.messages = messages;
    }

    /** The key of the data starts the chain of keys. */
    void run(List<Stage> stages, String dataKey) throws IOException {
        refuseForeignFolder();
        Files.createDirectories(out.resolve("work"));
        try (FileChannel lock =
                FileChannel.open(out.resolve("work/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new IOException(out + ": another training is running there");
            }
            prepare(stages, dataKey);
            for (int i = 0; i < stages.size(); i++) {
                Stage stage = stages.get(i);
                boolean done = Files.exists(folder(stage).resolve(DONE));
                messages.accept("Stage " + (i + 1) + " of " + stages.size() + ", " + stage.name()
                        + (done ? ": done before" : ""));
                if (!done) {
                    train(stage);
                }
                publish(stage);
            }
        }
    }

    /** So that the shipped models, or anything else of the user's, are never overwritten. */
    private void refuseForeignFolder() throws IOException {
        if (Files.exists(out) && !Files.exists(out.resolve("work/lock"))) {
            try (Stream<Path> files = Files.walk(out)) {
                if (files.anyMatch(file -> !Files.isDirectory(file))) {
                    throw new IOException(out + ": it is neither an empty folder nor that of an earlier training");
                }
            }
        }
    }

    /** Discards work under another key, and the models of unfinished stages, which no earlier stage may see. */
    private void prepare(List<Stage> stages, String dataKey) throws IOException {
        String key = dataKey;
        for (Stage stage : stages) {
            key = Checksums.of(key + stage);
            Path file = folder(stage).resolve(KEY);
            if (!Files.exists(file) || !Files.readString(file).equals(key)) {
                discard(folder(stage));
                Files.createDirectories(folder(stage));
                AtomicFiles.write(file, key.getBytes(StandardCharsets.UTF_8));
            }
            if (!Files.exists(folder(stage).resolve(DONE))) {
                for (String model : stage.makes()) {
                    Files.deleteIfExists(out.resolve(model));
                }
            }
        }
    }

    /** The work is renamed, since a mistyped option must not cost hours of training. Older renamed work goes. */
    private void discard(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        Path old = folder.resolveSibling(folder.getFileName() + ".old");
        if (Files.exists(old)) {
            try (Stream<Path> files = Files.walk(old)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        Files.move(folder, old);
        messages.accept("The data or the commands have changed: " + folder + " is now " + old.getFileName());
    }

    private void train(Stage stage) throws IOException {
        Path folder = folder(stage);
        for (String name : stage.copy()) {
            AtomicFiles.write(folder.resolve(Path.of(name).getFileName()), startingPoint(name));
        }
        List<String> arguments = new ArrayList<>(stage.run());
        if (!stage.resume().isEmpty()
                && Files.exists(folder.resolve(stage.resume().get(0)))) {
            arguments.addAll(stage.resume().subList(1, stage.resume().size()));
        }
        runner.run(arguments, folder);
        for (String model : stage.makes()) {
            if (!Files.exists(folder.resolve(Path.of(model).getFileName()))) {
                throw new IOException("the stage " + stage.name() + " did not make " + model);
            }
        }
        Files.createFile(folder.resolve(DONE));
    }

    /** What an earlier stage made, or else the shipped file. */
    private byte[] startingPoint(String name) throws IOException {
        if (Files.exists(out.resolve(name))) {
            return Files.readAllBytes(out.resolve(name));
        }
        try {
            return name.startsWith(ENGINES)
                    ? EngineData.bytes(name.substring(ENGINES.length()))
                    : ShippedData.bytes(name);
        } catch (IllegalStateException e) {
            throw new IOException(name + " is neither shipped nor made by an earlier stage", e);
        }
    }

    private void publish(Stage stage) throws IOException {
        for (String model : stage.makes()) {
            Files.createDirectories(out.resolve(model).getParent());
            AtomicFiles.write(
                    out.resolve(model),
                    Files.readAllBytes(folder(stage).resolve(Path.of(model).getFileName())));
        }
    }

    private Path folder(Stage stage) {
        return out.resolve("work").resolve(stage.name());
    }
}
