package org.texnib.recognition.internal.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.recognition.Correction;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Line;
import org.texnib.recognition.Page;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.Recognizer;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.internal.classifier.Hand;
import org.texnib.recognition.internal.classifier.SymbolClassifier;
import org.texnib.recognition.internal.lines.Agglomeration;
import org.texnib.recognition.internal.lines.LineModel;
import org.texnib.recognition.internal.lines.RecentMerges;
import org.texnib.recognition.internal.lines.Segmentation;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Finds the lines, reads each alone, and then ranks each line's readings again with the help of the others. */
public final class PageReader implements Recognizer {
    /** The readings of a line that the page chooses among. */
    private static final int DEPTH = 16;

    private record Placed(Selection selection, Ink ink, ReadLine read) {
        Layout best() {
            return read.alone().best().layout();
        }
    }

    private final Recognizer reader;
    private final LineModel lineModel;
    private final RecentMerges merges;
    private final SymbolClassifier classifier;
    private final RecentLines recent = new RecentLines();

    /** The reader gets what {@link Portions#read} gives it. */
    public PageReader(Recognizer reader, LineModel lineModel, SymbolClassifier classifier) {
        this.reader = reader;
        this.lineModel = lineModel;
        merges = new RecentMerges(lineModel);
        this.classifier = classifier;
    }

    /** Remembers no lines, since its callers do not come back with the same ink. */
    @Override
    public Recognition recognize(Ink ink, Hints hints) {
        if (ink.isEmpty()) {
            return new Recognition(List.of(), List.of());
        }
        List<List<Integer>> lines = segmentation(ink, hints, lineModel).lines();
        if (lines.size() == 1) {
            Selection line = new Selection(lines.get(0));
            Ink own = ink.select(line.strokes());
            Recognition alone = Portions.read(own, own(own, line, hints), reader);
            if (alone.best().layout().table().size() == 1) {
                return line.inWhole(alone);
            }
        }
        return new Page(lines(ink, hints, lines, this::read), List.of()).recognition(hints.readings());
    }

    @Override
    public Page recognizePage(Ink ink, Hints hints) {
        if (ink.isEmpty()) {
            return new Page(List.of(), List.of());
        }
        Segmentation segmentation = segmentation(ink, hints, merges);
        return new Page(
                lines(ink, hints, segmentation.lines(), (line, own) -> recent.of(line, own, () -> read(line, own))),
                segmentation.strays());
    }

    private static Segmentation segmentation(Ink ink, Hints hints, Agglomeration.Judge judge) {
        Portions.checkCorrections(ink, hints);
        Segmentation segmentation = new Segmentation(ink, judge);
        for (Correction correction : hints.corrections()) {
            List<Integer> named = Selection.named(correction);
            named.forEach(segmentation::keep);
            if (!(correction instanceof Correction.Split)) {
                segmentation.join(named);
            }
            // The first symbol of a line has no parent there.
            if (correction instanceof Correction.Relate relate
                    && relate.relation() != Relation.NEXT_ROW
                    && !named.isEmpty()
                    && segmentation.startsLine(named)) {
                segmentation.joinNearest(named.get(0));
            }
        }
        return segmentation;
    }

    private List<Line> lines(Ink ink, Hints hints, List<List<Integer>> found, BiFunction<Ink, Hints, ReadLine> read) {
        Hints deep = hints.withReadings(Math.max(DEPTH, hints.readings()));
        Function<List<Integer>, Placed> place = strokes -> {
            Selection selection = new Selection(strokes);
            Ink line = ink.select(strokes);
            return new Placed(selection, line, read.apply(line, own(line, selection, deep)));
        };
        List<Placed> lines = new ArrayList<>();
        for (Placed block : withLimits(found.stream().map(place).toList(), place)) {
            List<List<Integer>> rows = rows(block);
            lines.addAll(
                    rows.size() == 1 ? List.of(block) : rows.stream().map(place).toList());
        }
        return settled(lines, hints.readings());
    }

    /** Joins a short line to its neighbour if it lies like a limit there, and the two then read as one line. */
    private static List<Placed> withLimits(List<Placed> lines, Function<List<Integer>, Placed> place) {
        List<Placed> joined = new ArrayList<>();
        for (Placed lower : lines) {
            Placed upper = joined.isEmpty() ? lower : joined.get(joined.size() - 1);
            // Among many lines, one that was begun when the last was finished is just the next.
            boolean next =
                    lines.size() > 2 && lower.selection.strokes().get(0) > Collections.max(upper.selection.strokes());
            if (upper != lower
                    && !next
                    && (Limits.mayBe(lower.ink, Relation.SUB, upper.ink, upper.best())
                            || Limits.mayBe(upper.ink, Relation.SUP, lower.ink, lower.best()))) {
                Placed both = place.apply(Stream.of(upper, lower)
                        .flatMap(line -> line.selection.strokes().stream())
                        .sorted()
                        .toList());
                if (both.best().table().size() == 1) {
                    joined.set(joined.size() - 1, both);
                    continue;
                }
            }
            joined.add(lower);
        }
        return joined;
    }

    private static List<Line> settled(List<Placed> lines, int wanted) {
        Hand hand = new Hand(
                lines.stream().flatMap(line -> line.read.examples().stream()).toList());
        Map<ReadLine.Link, List<Placed>> users = new HashMap<>();
        for (Placed line : lines) {
            line.read
                    .links()
                    .forEach(link -> users.computeIfAbsent(link, key -> new ArrayList<>())
                            .add(line));
        }
        List<Line> settled = new ArrayList<>();
        for (Placed line : lines) {
            Recognition own = line.read.among(
                    hand,
                    link -> users.getOrDefault(link, List.of()).stream().anyMatch(user -> user != line),
                    line.selection,
                    wanted);
            settled.add(new Line(line.selection.strokes(), own));
        }
        return settled;
    }

    private ReadLine read(Ink line, Hints hints) {
        return new ReadLine(line, Portions.read(line, hints, reader), classifier);
    }

    /** The parser may find several lines where the line model was in doubt, or where the user has asked for them. */
    private static List<List<Integer>> rows(Placed block) {
        if (block.best().child(Relation.NEXT_ROW).isEmpty()) {
            return List.of(block.selection.strokes());
        }
        List<List<Integer>> rows = new ArrayList<>();
        for (List<Layout> row : block.best().table()) {
            Set<Integer> strokes = new TreeSet<>();
            row.get(0).without(Relation.NEXT_ROW).nodes().forEach(node -> strokes.addAll(node.strokes()));
            if (!strokes.isEmpty()) {
                rows.add(block.selection.inWhole(List.copyOf(strokes)));
            }
        }
        return rows;
    }

    /** A symbol that was told to start a new line, and starts this one, has its way already. */
    private static Hints own(Ink own, Selection line, Hints hints) {
        return hints.withCorrections(line.own(hints.corrections()).stream()
                .map(correction -> correction instanceof Correction.Relate relate
                                && relate.relation() == Relation.NEXT_ROW
                                && isFirst(own, relate.strokes())
                        ? new Correction.Join(relate.strokes())
                        : correction)
                .toList());
    }

    /** Whether no ink lies left of the symbol, and none wholly above it at the start of the line. */
    private static boolean isFirst(Ink line, List<Integer> strokes) {
        Box symbol = line.select(strokes).box();
        return IntStream.range(0, line.strokes().size())
                .filter(i -> !strokes.contains(i))
                .mapToObj(i -> line.strokes().get(i).box())
                .noneMatch(box -> box.right() < symbol.left() || box.left() < symbol.right() && isAbove(box, symbol));
    }

    private static boolean isAbove(Box box, Box symbol) {
        return box.bottom() < symbol.top() && symbol.width() < 4 * symbol.height();
    }
}
