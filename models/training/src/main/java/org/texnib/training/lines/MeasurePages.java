package org.texnib.training.lines;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Line;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Writers;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures what being on a page costs a formula, in accuracy and in time. */
@Command(name = "pages", description = "Measures formulae stacked into pages or with a stray dot, and a page's speed.")
public final class MeasurePages implements Callable<Integer> {
    private static final int STACKED = 6;
    private static final int LONG_PAGE = 20;
    private static final int LONG_LINE = 22;
    private static final int TIMED_PAGES = 12;

    @Option(names = "--formulae", defaultValue = "600", description = "How many to read, at most (${DEFAULT-VALUE}).")
    private int most;

    @Option(
            names = "--writer",
            paramLabel = "REGEX",
            description = "Measure instead what the lines of one writer gain from each other. The first group finds the"
                    + " writer in a file's name.")
    private Optional<Pattern> writer = Optional.empty();

    @Parameters(paramLabel = "SET", description = "A zip or folder of labelled ink.")
    private Path set;

    private final Dice dice = new Dice(1);
    private Recognizer recognizer;

    @Override
    public Integer call() throws IOException {
        recognizer = Recognizer.standard();
        List<Sample> all = new ArrayList<>(Samples.readAll(set));
        all.removeIf(sample -> sample.ink().isEmpty() || sample.truth().table().size() > 1);
        Collections.shuffle(all, dice.fork());
        if (writer.isPresent()) {
            measureHelp(Writers.of(all, writer.get()));
            return 0;
        }
        if (Math.min(most, all.size()) < STACKED) {
            throw new IllegalArgumentException("A page needs " + STACKED + " formulae of one line");
        }
        List<Sample> samples = all.subList(0, Math.min(most, all.size()) / STACKED * STACKED);
        measure("Alone", samples, 1, (page, line) -> page.addBelow(line, 0));
        measure("With a dot 2 to 8 away", samples, 1, (page, line) -> {
            page.addBelow(line, 0);
            page.addStray(2, 8, 0, dice);
        });
        measure("Six lines, boxes 0.3 apart", samples, STACKED, (page, line) -> page.addBelow(line, 0.3));
        measure("Six lines, interlocking and touching", samples, STACKED, (page, line) -> page.addNestled(line, 0));
        measure(
                "Six lines, rising by 6 degrees",
                samples,
                STACKED,
                (page, line) -> page.addNestled(
                        line.map(p -> new Point(0.995 * p.x() + 0.1 * p.y(), 0.995 * p.y() - 0.1 * p.x())), 0.5));
        time(all);
        return 0;
    }

    private void measure(String name, List<Sample> samples, int lines, BiConsumer<Stacked, Ink> add) {
        int found = 0;
        int right = 0;
        for (int first = 0; first < samples.size(); first += lines) {
            List<Sample> own = samples.subList(first, first + lines);
            Stacked stacked = new Stacked();
            own.forEach(sample -> add.accept(stacked, Stacked.normalised(sample.ink(), 1)));
            for (Line line : recognizer.recognizePage(stacked.ink(), Hints.NONE).lines()) {
                int index = stacked.lines().indexOf(line.strokes());
                found += index < 0 ? 0 : 1;
                right += index >= 0
                                && Match.same(
                                        own.get(index),
                                        line.recognition().best().layout())
                        ? 1
                        : 0;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: of %d lines %.1f%% found exactly, %.1f%% read right%n",
                name,
                samples.size(),
                100.0 * found / samples.size(),
                100.0 * right / samples.size());
    }

    private void measureHelp(List<List<Sample>> writers) {
        int tokens = 0;
        int alone = 0;
        int helped = 0;
        for (List<Sample> own : writers) {
            for (int first = 0; first < own.size(); first += LONG_PAGE) {
                List<Sample> samples = own.subList(first, Math.min(own.size(), first + LONG_PAGE));
                Stacked stacked = new Stacked();
                samples.forEach(sample -> stacked.addBelow(Stacked.normalised(sample.ink(), 1), 5));
                Ink ink = stacked.ink();
                for (Line line : recognizer.recognizePage(ink, Hints.NONE).lines()) {
                    int index = stacked.lines().indexOf(line.strokes());
                    if (index >= 0) {
                        Sample sample = samples.get(index);
                        Layout single = recognizer
                                .recognize(ink.select(line.strokes()))
                                .best()
                                .layout();
                        tokens += Match.tokens(sample.truth()).size();
                        alone += Match.tokenErrors(sample, single);
                        helped += Match.tokenErrors(
                                sample, line.recognition().best().layout());
                    }
                }
            }
        }
        System.out.printf(
                Locale.ROOT, "Of %d tokens, %d wrong alone and %d on their writers' pages%n", tokens, alone, helped);
    }

    /** Writes the last line of a page stroke by stroke, and the same line alone. The first half of the pages warm up. */
    private void time(List<Sample> samples) {
        double[] onPage = new double[2];
        double[] alone = new double[2];
        int strokes = 0;
        int timed = 0;
        for (int i = 0; i < TIMED_PAGES; i++) {
            Stacked stacked = new Stacked();
            for (int line = 0; line < LONG_PAGE; line++) {
                stacked.addBelow(longLine(samples), 0.8);
            }
            Ink ink = stacked.ink();
            int start = stacked.lines().get(LONG_PAGE - 1).get(0);
            int half = 2 * i / TIMED_PAGES;
            millis(new Ink(ink.strokes().subList(0, start)));
            for (int end = start + 1; end <= ink.strokes().size(); end++) {
                onPage[half] += millis(new Ink(ink.strokes().subList(0, end)));
            }
            // Moved, so that its lines are not remembered.
            Ink moved = ink.map(p -> new Point(p.x() + 1, p.y()));
            for (int end = start + 1; end <= ink.strokes().size(); end++) {
                alone[half] += millis(new Ink(moved.strokes().subList(start, end)));
                timed += half;
            }
            strokes += ink.strokes().size();
        }
        System.out.printf(
                Locale.ROOT,
                "A new stroke on %d lines of %d strokes in all: %.1f ms; on its line alone: %.1f ms (%.2f times)%n",
                LONG_PAGE,
                strokes / TIMED_PAGES,
                onPage[1] / timed,
                alone[1] / timed,
                onPage[1] / alone[1]);
    }

    private Ink longLine(List<Sample> samples) {
        List<Stroke> strokes = new ArrayList<>();
        while (strokes.size() < LONG_LINE) {
            double left = strokes.isEmpty() ? 0 : new Ink(strokes).box().right() + 1;
            strokes.addAll(Stacked.normalised(dice.among(samples).ink(), 1)
                    .map(p -> new Point(p.x() + left, p.y()))
                    .strokes());
        }
        return new Ink(strokes);
    }

    /** Processor time, which other programs do not disturb. */
    private double millis(Ink ink) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        recognizer.recognizePage(ink, Hints.NONE);
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }
}
