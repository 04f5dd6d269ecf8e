package org.texnib.ui.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Line;
import org.texnib.recognition.Page;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.SymbolChoices;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Reads each stroke as a symbol, by its box: a dot, an upright 1, a flat minus, or else a doubtful v. It obeys
 * corrections. Its other readings differ in the last symbol. A flat stroke near the top is a bar over what is under it,
 * what lies low is a second line, and a dot far from all else is left out.
 */
public final class FakeRecognizer implements Recognizer {
    private static final List<String> ALTERNATIVES = List.of("\\nu", "u", "\\alpha", "\\mathbb{R}");

    private static final double BAR_HEIGHT = 25;
    private static final double SECOND_LINE = 95;
    private static final double FAR = 250;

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
        return recognizePage(asked, given).recognition(given.readings());
    }

    @Override
    public Page recognizePage(Ink asked, Hints given) {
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
        List<Layout> strays =
                symbols.stream().filter(symbol -> isStray(symbol, asked, given)).toList();
        symbols.removeAll(strays);
        List<Line> lines = symbols.stream()
                .collect(Collectors.partitioningBy(
                        symbol -> asked.select(symbol.strokes()).box().top() > SECOND_LINE
                                || given.corrections()
                                        .contains(new Correction.Relate(symbol.strokes(), Relation.NEXT_ROW))))
                .values()
                .stream()
                .filter(line -> !line.isEmpty())
                .map(line -> new Line(Layouts.strokesOf(line), readLine(line, asked, given)))
                .toList();
        return new Page(lines, Layouts.strokesOf(strays));
    }

    private static boolean isStray(Layout symbol, Ink ink, Hints given) {
        Point place = ink.select(symbol.strokes()).strokes().get(0).points().get(0);
        return symbol.symbol().equals(".")
                && ink.strokes().size() > 1
                && !given.corrections().contains(Correction.keep(symbol.strokes()))
                && ink.strokes().stream()
                                .filter(other -> Geometry.distance(place, other.points()) < FAR)
                                .count()
                        == 1;
    }

    private static Recognition readLine(List<Layout> symbols, Ink ink, Hints given) {
        Layout last = symbols.get(symbols.size() - 1);
        List<Reading> readings = new ArrayList<>();
        for (String name : isLabelled(last, given) ? List.of(last.symbol()) : namesOf(last)) {
            List<Layout> varied = new ArrayList<>(symbols);
            varied.set(varied.size() - 1, new Layout(name, last.strokes(), last.children()));
            readings.add(new Reading(tree(withBar(varied, ink, given), given.corrections()), -readings.size()));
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
        return box.height() >= box.width() / 4 ? "v" : box.bottom() < BAR_HEIGHT ? "\\overline" : "-";
    }

    /** A bar ends before a symbol that is attached to its right. */
    private static List<Layout> withBar(List<Layout> symbols, Ink ink, Hints given) {
        Layout bar = symbols.get(0);
        int end = 1;
        while (bar.symbol().equals("\\overline")
                && end < symbols.size()
                && ink.select(symbols.get(end).strokes()).box().left()
                        < ink.select(bar.strokes()).box().right()
                && !given.corrections()
                        .contains(new Correction.Attach(symbols.get(end).strokes(), Relation.RIGHT, bar.strokes()))) {
            end++;
        }
        List<Layout> terms = new ArrayList<>(symbols.subList(end, symbols.size()));
        terms.add(0, end > 1 ? bar.with(Relation.BELOW, Layout.row(symbols.subList(1, end))) : bar);
        return terms;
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
