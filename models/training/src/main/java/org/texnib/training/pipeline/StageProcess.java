package org.texnib.training.pipeline;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.texnib.recognition.internal.resources.ModelFiles;

/** Runs a trainer in a Java of its own, which sees the models made so far and gives all its memory back at the end. */
public final class StageProcess implements Pipeline.Runner {
    private static final String IS_STAGE = "texnib.stage";

    private final Class<?> main;
    private final Path models;
    private final Consumer<String> output;

    StageProcess(Class<?> main, Path models, Consumer<String> output) {
        this.main = main;
        this.models = models;
        this.output = output;
    }

    /** In a stage: ends it when its input closes, which happens however the run that started it was killed. */
    public static void endWithParent() {
        if (Boolean.getBoolean(IS_STAGE)) {
            Thread watch = new Thread(() -> {
                try {
                    System.in.transferTo(OutputStream.nullOutputStream());
                } catch (IOException e) {
                    // A broken pipe says the same as a closed one.
                }
                Runtime.getRuntime().halt(1);
            });
            watch.setDaemon(true);
            watch.start();
        }
    }

    @Override
    public void run(List<String> arguments, Path folder) throws IOException {
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command(arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
                Writer copy = Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            copy.append("$ texnib train ").append(String.join(" ", arguments)).append('\n');
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.accept("  " + line);
                copy.append(line).append('\n').flush();
            }
            if (process.waitFor() != 0) {
                throw new IOException("the stage " + folder.getFileName() + " failed; see " + log
                        + ". The same command goes on from there");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the training was interrupted");
        } finally {
            process.destroy();
        }
    }

    private List<String> command(List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-D") || option.startsWith("-X"))
                .forEach(command::add);
        command.add("-D" + IS_STAGE + "=true");
        command.add("-D" + ModelFiles.PROPERTY + "=" + models.toAbsolutePath());
        command.add("-cp");
        command.add(Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator)));
        command.add(main.getName());
        command.addAll(arguments);
        return command;
    }
}
