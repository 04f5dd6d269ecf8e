package org.texnib.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.texnib.evaluation.run.Figure;

/** Where results and messages go, and whether anything has failed. Used from one thread. */
final class Console {
    private static final Duration PROGRESS_ON_A_TERMINAL = Duration.ofSeconds(1);
    private static final Duration PROGRESS_IN_A_LOG = Duration.ofSeconds(10);

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private long lastProgress = System.nanoTime();
    private int progressShown;
    private boolean failed;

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

    void warn(String message) {
        clearProgress();
        err.println("texnib: " + oneLine(message));
    }

    /** Reports bad input. The command may go on, but will not end in success. */
    void fail(String message) {
        failed = true;
        warn(message);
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
        return failed ? 1 : 0;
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
