package org.texnib.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A started program, with its output going to files in its working directory. */
record Command(Process process, Path out, Path err) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Only ends a program that hangs; a first build with all its downloads fits in it. */
    private static final int PATIENCE_MINUTES = 10;

    record Result(int status, String out, String err) {
        /** Standard output, after checking that the program succeeded. */
        String output() {
            assertThat(status).as("exit status, after%n%s%s", out, err).isZero();
            return out.strip();
        }
    }

    static Command start(Path directory, Map<String, String> environment, List<String> words) throws IOException {
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        return new Command(builder.start(), out, err);
    }

    static Result run(Path directory, List<String> words) throws IOException, InterruptedException {
        return start(directory, Map.of(), words).await();
    }

    Result await() throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("The program hangs, after\n" + Files.readString(out) + Files.readString(err));
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
