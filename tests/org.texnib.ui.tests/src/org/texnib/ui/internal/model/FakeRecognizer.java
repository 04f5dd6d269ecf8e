package org.texnib.ui.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Reads each stroke as a symbol, by its box: a dot, an upright 1, a flat minus, or else a doubtful v. It obeys
 * corrections. Its other readings differ in the last symbol.
 */
public final class FakeRecognizer implements Recognizer {
    private static final List<String> ALTERNATIVES = List.of("\\nu", "u", "\\alpha", "\\mathbb{R}");

    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger interrupted = new AtomicInteger();
    private volatile CountDownLatch gate = new CountDownLatch(0);
    private volatile boolean broken;
    private volatile Hints hints = Hints.NONE;
    private volatile Ink ink = Ink.of();

    public static Stroke one(double x) {
        return Stroke.of(x, 40, x, 60, x, 80);
    }

    public static Stroke minus(double x) {
        return Stroke.of(x, 60, x + 15, 60, x + 30, 60);
    }

    public static Stroke vee(double x) {
        return Stroke.of(x, 50, x + 15, 80, x + 30, 50);
    }

    /** A zigzag over any of those. */
    public static Stroke scribble(double x) {
        return Stroke.of(
                x - 6, 38, x + 36, 44, x - 6, 50, x + 36, 56, x - 6, 62, x + 36, 68, x - 6, 74, x + 36, 80, x - 6, 84);
    }

    /** Every answer waits until {@link #release}. */
    public void hold() {
        gate = new CountDownLatch(1);
    }

    public void release() {
        gate.countDown();
    }

    public void setBroken(boolean throwing) {
        broken = throwing;
    }

    public int started() {
        return started.get();
    }

    public int interrupted() {
        return interrupted.get();
    }

    public Hints lastHints() {
        return hints;
    }

    public Ink lastInk() {
        return ink;
    }

    @Override
    public Recognition recognize(Ink asked, Hints given) {
        ink = asked;
        hints = given;
        started.incrementAndGet();
        try {
            gate.await();
        } catch (InterruptedException e) {
            interrupted.incrementAndGet();
            throw new CancellationException();
        }
        if (broken) {
            throw new IllegalStateException("out of order");
        }
        List<Layout> symbols = symbols(asked, given.corrections());
        Layout last = symbols.get(symbols.size() - 1);
        List<Reading> readings = new ArrayList<>();
        for (String name : isLabelled(last, given) ? List.of(last.symbol()) : namesOf(last)) {
            List<Layout> varied = new ArrayList<>(symbols);
            varied.set(varied.size() - 1, new Layout(name, last.strokes(), last.children()));
            readings.add(new Reading(tree(varied, given.corrections()), -readings.size()));
        }
        return new Recognition(
                readings,
                symbols.stream()
                        .map(symbol -> new SymbolChoices(
                                symbol.strokes(), symbol.symbol().equals("v") ? 0.5 : 1, namesOf(symbol)))
                        .toList());
    }

    private static boolean isLabelled(Layout symbol, Hints given) {
        return given.corrections().contains(new Correction.Label(symbol.strokes(), symbol.symbol()));
    }

    private static List<String> namesOf(Layout symbol) {
        return Stream.concat(Stream.of(symbol.symbol()), ALTERNATIVES.stream())
                .distinct()
                .toList();
    }

    private static List<Layout> symbols(Ink ink, List<Correction> corrections) {
        List<Layout> symbols = new ArrayList<>();
        IntStream.range(0, ink.strokes().size())
                .forEach(i ->
                        put(symbols, List.of(i), shapeOf(ink.strokes().get(i).box())));
        for (Correction correction : corrections) {
            if (correction instanceof Correction.Join join) {
                put(symbols, join.strokes(), "H");
            } else if (correction instanceof Correction.Label label) {
                put(symbols, label.strokes(), label.symbol());
            }
        }
        symbols.sort(Comparator.comparingDouble(
                symbol -> ink.select(symbol.strokes()).box().left()));
        return symbols;
    }

    private static void put(List<Layout> symbols, List<Integer> strokes, String name) {
        symbols.removeIf(symbol -> strokes.containsAll(symbol.strokes()));
        symbols.add(new Layout(name, strokes, Map.of()));
    }

    private static String shapeOf(Box box) {
        if (box.side() < 1) {
            return ".";
        }
        if (box.width() < box.height() / 4) {
            return "1";
        }
        return box.height() < box.width() / 4 ? "-" : "v";
    }

    private static Layout tree(List<Layout> symbols, List<Correction> corrections) {
        List<Layout> row = new ArrayList<>();
        for (Layout symbol : symbols) {
            Optional<Relation> script = Stream.of(Relation.SUP, Relation.SUB)
                    .filter(relation -> corrections.contains(new Correction.Relate(symbol.strokes(), relation)))
                    .findFirst();
            row.add(
                    script.isPresent() && !row.isEmpty()
                            ? row.remove(row.size() - 1).with(script.get(), symbol)
                            : symbol);
        }
        return Layout.row(row);
    }
}
