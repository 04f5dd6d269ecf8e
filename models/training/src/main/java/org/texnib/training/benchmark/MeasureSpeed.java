package org.texnib.training.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.texnib.engines.Engines;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark: one thread, warm. */
@Command(name = "benchmark", description = "Times the recogniser on real ink, and how its time grows with long ink.")
public final class MeasureSpeed implements Callable<Integer> {
    private static final int WARM_UP = 600;
    private static final int TURN = 40;
    private static final int WRITTEN_OUT = 400;
    private static final int STROKES = 12;
    private static final int SIDE_BY_SIDE = 10;

    @Parameters(paramLabel = "PATH", description = "A folder or zip of labelled ink.")
    private Path set;

    @Option(names = "--kernels", description = "Also run JMH on the dense kernels.")
    private boolean kernels;

    @Option(names = "--beside", paramLabel = "ENGINE", description = "Also time this engine, in the same run.")
    private Optional<String> rival = Optional.empty();

    @Override
    public Integer call() throws IOException, RunnerException {
        List<Ink> inks = Samples.readAll(set).stream().map(Sample::ink).toList();
        List<Recognizer> recognizers = Stream.concat(
                        Stream.of(Recognizer.standard()), rival.map(Engines::named).stream())
                .toList();
        List<double[]> times = inTurns(recognizers, inks);
        double median = report("default", times.get(0));
        rival.ifPresent(name -> System.out.printf(
                Locale.ROOT, "Its median is %.1f times as long%n", report(name, times.get(1)) / median));
        strokeByStroke(inks.subList(0, Math.min(WRITTEN_OUT, inks.size())));
        longInk(inks);
        if (kernels) {
            new Runner(new OptionsBuilder().include(Kernels.class.getName()).build()).run();
        }
        return 0;
    }

    /** The sorted times of each. They take turns, since a shared machine's speed drifts from minute to minute. */
    private static List<double[]> inTurns(List<Recognizer> recognizers, List<Ink> inks) {
        List<double[]> times = new ArrayList<>();
        for (Recognizer recognizer : recognizers) {
            milliseconds(recognizer, inks.subList(Math.max(0, inks.size() - WARM_UP), inks.size()));
            times.add(new double[inks.size()]);
        }
        for (int from = 0; from < inks.size(); from += TURN) {
            List<Ink> turn = inks.subList(from, Math.min(inks.size(), from + TURN));
            for (int r = 0; r < recognizers.size(); r++) {
                System.arraycopy(milliseconds(recognizers.get(r), turn), 0, times.get(r), from, turn.size());
            }
        }
        times.forEach(Arrays::sort);
        return times;
    }

    /** Returns the median. */
    private static double report(String name, double[] all) {
        System.out.printf(
                Locale.ROOT,
                "%s, %d expressions: median %.1f ms, 95th percentile %.1f ms%n",
                name,
                all.length,
                all[all.length / 2],
                all[all.length * 95 / 100]);
        return all[all.length / 2];
    }

    /** The last stroke of each ink, as in the panel, where the ink before that stroke has just been read. */
    private static void strokeByStroke(List<Ink> inks) {
        Recognizer recognizer = Recognizer.standard();
        double[] fresh = milliseconds(recognizer, inks);
        double[] times = inks.stream()
                .mapToDouble(ink -> {
                    recognizer.recognize(
                            new Ink(ink.strokes().subList(0, ink.strokes().size() - 1)));
                    return milliseconds(recognizer, List.of(ink))[0];
                })
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%d of them: median %.1f ms at once, %.1f ms after their earlier strokes%n",
                inks.size(),
                fresh[fresh.length / 2],
                times[times.length / 2]);
    }

    private static void longInk(List<Ink> inks) {
        Recognizer recognizer = Recognizer.standard();
        List<Ink> parts =
                inks.stream().filter(ink -> ink.strokes().size() == STROKES).toList();
        List<Ink> rows = new ArrayList<>();
        for (int i = SIDE_BY_SIDE; i <= parts.size(); i += SIDE_BY_SIDE) {
            rows.add(sideBySide(parts.subList(i - SIDE_BY_SIDE, i)));
        }
        if (!rows.isEmpty()) {
            milliseconds(recognizer, rows);
            double one = milliseconds(recognizer, parts)[parts.size() / 2];
            double ten = milliseconds(recognizer, rows)[rows.size() / 2];
            System.out.printf(
                    Locale.ROOT,
                    "%d strokes: %.1f ms; %d such side by side: %.0f ms, %.0f times as long%n",
                    STROKES,
                    one,
                    SIDE_BY_SIDE,
                    ten,
                    ten / one);
        }
    }

    /** Sorted. */
    private static double[] milliseconds(Recognizer recognizer, List<Ink> inks) {
        return inks.stream()
                .mapToDouble(ink -> {
                    long start = System.nanoTime();
                    recognizer.recognize(ink);
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
    }

    /** One ink, in which the mean stroke of every part has the size 1. */
    private static Ink sideBySide(List<Ink> parts) {
        List<Stroke> strokes = new ArrayList<>();
        for (Ink part : parts) {
            double unit = part.strokes().stream()
                    .mapToDouble(s -> s.box().side())
                    .average()
                    .orElseThrow();
            double left = new Ink(strokes).box().right() + 1;
            Box box = part.box();
            strokes.addAll(part.map(p -> new Point(left + (p.x() - box.left()) / unit, (p.y() - box.centreY()) / unit))
                    .strokes());
        }
        return new Ink(strokes);
    }
}
