package org.texnib.ui.internal;

import static java.awt.event.KeyEvent.VK_ESCAPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.texnib.demo.driver.input.Screen.ask;
import static org.texnib.demo.driver.input.Screen.control;
import static org.texnib.demo.driver.input.Screen.run;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.texnib.demo.driver.input.Hand;
import org.texnib.demo.driver.input.Screen;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.recognition.ink.Stroke;
import org.texnib.ui.internal.widgets.Previews;

/**
 * Prints how long the user waits. It is no part of the test suite: run it with {@code -Dtest=PanelBenchmark}. Beside
 * the clock's time it gives the processor time of the UI thread and TeXnib's threads, which a busy machine disturbs less.
 * {@code -Dtexnib.benchmark.paper} names a real chapter to write in, near its end.
 */
class PanelBenchmark extends WorkbenchCase {
    private static final int OPENINGS = 20;
    private static final int ROUNDS = 3;

    private record Time(double clock, double processor, double ui) {
        static Time now() {
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            long busy = Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
                    .filter(Objects::nonNull)
                    .filter(info -> info.getThreadName().startsWith("TeXnib")
                            || info.getThreadId()
                                    == Screen.display().getThread().getId())
                    .mapToLong(info -> threads.getThreadCpuTime(info.getThreadId()))
                    .sum();
            return new Time(
                    System.nanoTime() / 1e6,
                    busy / 1e6,
                    threads.getThreadCpuTime(Screen.display().getThread().getId()) / 1e6);
        }

        Time since(Time start) {
            return new Time(clock - start.clock, processor - start.processor, ui - start.ui);
        }
    }

    @Test
    void measure() throws Exception {
        useRealRecognizer();
        Optional<Path> chapter = Optional.ofNullable(System.getProperty("texnib.benchmark.paper"))
                .map(Path::of);
        if (chapter.isPresent()) {
            String text = Files.readString(chapter.get());
            editor = Screen.edit(
                    ask(WorkbenchCase::page), chapter.get(), text.indexOf("\\end{proof}", text.length() * 9 / 10));
        } else {
            edit("\\documentclass{article}\n\\begin{document}\nLet $a x^2 + b x + c = 0$. Then ‸");
        }
        List<Time> openings = new ArrayList<>();
        for (int i = 0; i <= OPENINGS; i++) {
            awaitRest();
            openings.add(time(this::openPanel, SWT.NONE, Screen.WRITING_AREA, () -> true));
            hand.press(VK_ESCAPE);
            awaitEditor();
        }
        print("Shortcut to panel, first", openings.subList(0, 1));
        print("Shortcut to panel", openings.subList(1, openings.size()));

        openPanel();
        awaitRest();
        Control preview = control("Preview");
        List<Stroke> strokes = Corpus.sample().strokes();
        List<Time> answers = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            run(() -> context.model().replace(Draft.EMPTY));
            for (Stroke stroke : strokes) {
                int count = strokeCount() + 1;
                answers.add(time(
                        () -> hand.draw(canvas, Hand.thinned(stroke)),
                        SWT.MouseUp,
                        "Preview",
                        () -> strokeCount() == count && context.model().isRead() && Previews.isCurrent(preview)));
            }
        }
        // The first round warms the JIT.
        print("Pen up to preview", answers.subList(strokes.size(), answers.size()));
    }

    /** Until the paper has been read and the editor has laid out its lines. */
    private static void awaitRest() {
        Screen.awaitHere("the workbench is at rest", () -> {
            Time start = Time.now();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(400));
            return Time.now().since(start).processor() < 10;
        });
    }

    /** From the last event of that type, or else from now, until the control has painted and the condition holds. */
    private static Time time(Runnable action, int from, String painted, BooleanSupplier done)
            throws InterruptedException {
        AtomicReference<Time> start = new AtomicReference<>(Time.now());
        BlockingQueue<Time> end = new LinkedBlockingQueue<>();
        Listener starter = event -> start.set(Time.now());
        Runnable check = () -> {
            if (done.getAsBoolean()) {
                end.add(Time.now());
            }
        };
        Listener watcher = event -> {
            if (event.widget instanceof Control control
                    && (Screen.nameOf(control).equals(painted)
                            || Screen.nameOf(control).equals(Screen.WRITING_AREA))) {
                Screen.display().asyncExec(check);
            }
        };
        run(() -> {
            Screen.display().addFilter(from, starter);
            Screen.display().addFilter(SWT.Paint, watcher);
        });
        action.run();
        Time finish = end.poll(1, TimeUnit.MINUTES);
        run(() -> {
            Screen.display().removeFilter(from, starter);
            Screen.display().removeFilter(SWT.Paint, watcher);
        });
        assertThat(finish).isNotNull();
        return finish.since(start.get());
    }

    private static void print(String what, List<Time> times) {
        double[] clock = times.stream().mapToDouble(Time::clock).sorted().toArray();
        double[] processor =
                times.stream().mapToDouble(Time::processor).sorted().toArray();
        double[] ui = times.stream().mapToDouble(Time::ui).sorted().toArray();
        int median = times.size() / 2;
        int high = times.size() * 95 / 100;
        System.out.printf(
                Locale.ROOT,
                "%s (%d): clock median %.0f ms, 95th percentile %.0f ms; processor %.0f ms, %.0f ms; UI thread %.0f ms, %.0f ms%n",
                what,
                times.size(),
                clock[median],
                clock[high],
                processor[median],
                processor[high],
                ui[median],
                ui[high]);
    }
}
