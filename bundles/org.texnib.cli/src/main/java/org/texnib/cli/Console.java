package org.texnib.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.texnib.evaluation.run.Figure;

/** Where results and messages go, and whether anything has failed. Used from one thread. */
final class Console {
    private static final Duration PROGRESS_ON_A_TERMINAL = Duration.ofSeconds(1);
    private static final Duration PROGRESS_IN_A_LOG = Duration.ofSeconds(10);

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final Set<String> failures = new HashSet<>();
    private Set<String> silenced = Set.of();
    private long lastProgress = System.nanoTime();
    private int progressShown;

    Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Prints a result and a line feed. It fails once nobody reads any more, so that the work stops. */
    void result(String text) throws IOException {
        clearProgress();
        out.print(text + "\n");
        if (out.checkError()) {
            throw new IOException("standard output is closed or full");
        }
    }

    void result(List<Figure> figures) throws IOException {
        int width = figures.stream()
                .mapToInt(figure -> figure.name().length())
                .max()
                .orElse(0);
        for (Figure figure : figures) {
            result(figure.name() + ": " + " ".repeat(width - figure.name().length()) + figure.value());
        }
    }

    /** Prints rows of equally many cells in columns. */
    void table(List<List<String>> rows) throws IOException {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
            }
            result(line.toString().stripTrailing());
        }
    }

    void warn(String message) {
        clearProgress();
        err.println("texnib: " + oneLine(message));
    }

    /** Reports bad input. The command may go on, but will not end in success. */
    void fail(String message) {
        failures.add(message);
        if (!silenced.contains(message)) {
            warn(message);
        }
    }

    /** For when the same files are gone through again. */
    void doNotRepeatFailures() {
        silenced = Set.copyOf(failures);
    }

    /** Says now and then how far a long run has got. A short one stays silent. */
    void progress(int done, int all) {
        Duration pause = terminal ? PROGRESS_ON_A_TERMINAL : PROGRESS_IN_A_LOG;
        if (done == all) {
            clearProgress();
        } else if (System.nanoTime() - lastProgress >= pause.toNanos()) {
            lastProgress = System.nanoTime();
            String text = done + " of " + all + " files";
            err.print(terminal ? "\r" + text : text + System.lineSeparator());
            err.flush();
            progressShown = terminal ? text.length() : 0;
        }
    }

    int exitCode() {
        return failures.isEmpty() ? 0 : 1;
    }

    /** The text without tabs, line ends and other control characters, which would break a line or a terminal. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    private void clearProgress() {
        if (progressShown > 0) {
            err.print("\r" + " ".repeat(progressShown) + "\r");
            err.flush();
            progressShown = 0;
        }
    }
}
