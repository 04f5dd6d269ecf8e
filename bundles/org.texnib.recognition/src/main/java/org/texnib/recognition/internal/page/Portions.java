package org.texnib.recognition.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Page;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.nbest.Combinations;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Reads ink of any length. The network's work grows with the square of the strokes, so ink that is longer than any one
 * formula is cut at its widest gaps.
 */
public final class Portions {
    /** A portion that does not start a line lies to the right of the one before it. */
    private record Portion(Selection selection, boolean startsLine) {}

    private record Cut(List<Integer> before, List<Integer> after, double gap) {}

    private final List<Box> boxes;
    private final List<Portion> portions = new ArrayList<>();

    private Portions(Ink ink) {
        boxes = ink.strokes().stream().map(Stroke::box).toList();
        divide(IntStream.range(0, boxes.size()).boxed().toList(), true, true);
    }

    /** The reader gets only ink that lies in the unit square, has a stroke, and has no more than the parser holds. */
    public static Recognition read(Ink ink, Hints hints, Recognizer reader) {
        if (ink.isEmpty()) {
            return new Recognition(List.of(), List.of());
        }
        checkCorrections(ink, hints);
        return new Portions(ink).readEach(ink, hints, reader);
    }

    /** Refuses a correction that names a stroke which the ink lacks. */
    static void checkCorrections(Ink ink, Hints hints) {
        hints.corrections().stream()
                .flatMap(correction -> Selection.named(correction).stream())
                .forEach(stroke -> Objects.checkIndex(stroke, ink.strokes().size()));
    }

    /** Any finite coordinates are legal, and their squares must not overflow. */
    static Ink inUnitSquare(Ink ink) {
        Box box = ink.box();
        double half = Math.max(box.right() / 2 - box.left() / 2, box.bottom() / 2 - box.top() / 2);
        double side = half > 0 ? half : 1;
        return ink.map(p -> new Point((p.x() / 2 - box.left() / 2) / side, (p.y() / 2 - box.top() / 2) / side));
    }

    private Recognition readEach(Ink ink, Hints hints, Recognizer reader) {
        List<Recognition> parts = portions.stream()
                .map(Portion::selection)
                .map(part -> part.inWhole(reader.recognize(
                        inUnitSquare(ink.select(part.strokes())),
                        hints.withCorrections(part.own(hints.corrections())))))
                .toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<List<Reading>> own = parts.stream().map(Recognition::readings).toList();
        return new Recognition(
                Combinations.best(own, Reading::logProb, hints.readings()).stream()
                        .map(this::joined)
                        .toList(),
                parts.stream().flatMap(part -> part.choices().stream()).toList());
    }

    private void divide(List<Integer> strokes, boolean startsLine, boolean wholeLines) {
        if (strokes.size() <= StrokeSet.CAPACITY) {
            portions.add(new Portion(new Selection(strokes.stream().sorted().toList()), startsLine));
            return;
        }
        Cut lines = widest(strokes, i -> boxes.get(i).top(), i -> boxes.get(i).bottom());
        boolean betweenLines = wholeLines && lines.gap > 0;
        Cut cut = betweenLines
                ? lines
                : widest(strokes, i -> boxes.get(i).left(), i -> boxes.get(i).right());
        divide(cut.before, startsLine, betweenLines);
        divide(cut.after, betweenLines, betweenLines);
    }

    /** The widest gap, or least overlap, that leaves a quarter of the strokes on each side. */
    private static Cut widest(List<Integer> strokes, ToDoubleFunction<Integer> start, ToDoubleFunction<Integer> end) {
        List<Integer> sorted =
                strokes.stream().sorted(Comparator.comparingDouble(start)).toList();
        int count = sorted.size();
        int best = count / 2;
        double widest = Double.NEGATIVE_INFINITY;
        double reach = Double.NEGATIVE_INFINITY;
        for (int i = 1; i <= count * 3 / 4; i++) {
            reach = Math.max(reach, end.applyAsDouble(sorted.get(i - 1)));
            double gap = start.applyAsDouble(sorted.get(i)) - reach;
            if (i >= count / 4 && gap > widest) {
                widest = gap;
                best = i;
            }
        }
        return new Cut(sorted.subList(0, best), sorted.subList(best, count), widest);
    }

    /** A reading of each portion, as one. */
    private Reading joined(List<Reading> parts) {
        List<List<Layout>> lines = new ArrayList<>();
        for (int p = 0; p < portions.size(); p++) {
            boolean newLine = portions.get(p).startsLine;
            for (List<Layout> row : parts.get(p).layout().table()) {
                if (newLine) {
                    lines.add(new ArrayList<>());
                }
                lines.get(lines.size() - 1)
                        .addAll(row.get(0).without(Relation.NEXT_ROW).baseline());
                newLine = true;
            }
        }
        return new Reading(
                Page.join(lines.stream().map(Layout::row).toList()),
                parts.stream().mapToDouble(Reading::logProb).sum());
    }
}
