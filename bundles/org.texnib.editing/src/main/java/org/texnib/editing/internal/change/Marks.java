package org.texnib.editing.internal.change;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.editing.internal.gesture.ScratchOut;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * What a pen has done to a typeset formula.
 *
 * @param removed the nodes that are scratched out
 * @param openings the nodes before which space is opened; one is here twice for twice the space
 * @param choice which reading of the latest ink is meant
 */
public record Marks(List<Mark> ink, Set<Integer> removed, List<Integer> openings, int choice) {
    public static final Marks NONE = new Marks(List.of(), Set.of(), List.of(), 0);

    /** A stroke that opens space is at least so many ems high, which no letter or bar is. */
    private static final double OPENING_HEIGHT = 1.25;

    private static final double ERASER = 0.1;

    /**
     * A stroke, from the corner of the node that it is nearest to. So it moves with that node when space is opened.
     *
     * @param lasso whether it was drawn to select, and so is never read
     */
    public record Mark(int anchor, Stroke stroke, boolean lasso) {}

    /** Copies the collections. */
    public Marks {
        ink = List.copyOf(ink);
        removed = Set.copyOf(removed);
        openings = List.copyOf(openings);
    }

    public boolean isEmpty() {
        return ink.isEmpty() && removed.isEmpty();
    }

    /** The strokes where they are now. */
    public Ink on(Typeset typeset) {
        return new Ink(ink.stream()
                .map(mark -> moved(mark.stroke, typeset, mark.anchor, 1))
                .toList());
    }

    /** After a stroke of the pen's tip, which scratches out, opens space or writes. */
    public Marks after(Stroke stroke, Typeset typeset) {
        List<Integer> scratchedInk = ScratchOut.erased(on(typeset), stroke);
        if (!scratchedInk.isEmpty()) {
            return without(scratchedInk, List.of());
        }
        List<Integer> shown = shown(typeset);
        List<Integer> scratched = ScratchOut.erased(
                new Ink(shown.stream().map(id -> core(typeset.boxes().get(id))).toList()), stroke);
        if (!scratched.isEmpty()) {
            return without(List.of(), scratched.stream().map(shown::get).toList());
        }
        return opened(stroke, typeset)
                .map(id -> new Marks(
                        ink,
                        removed,
                        Stream.concat(openings.stream(), Stream.of(id)).toList(),
                        choice))
                .orElseGet(() -> with(stroke, false, typeset));
    }

    /** After a stroke of the eraser, which takes new ink before it takes what lies under that. */
    public Marks erased(Stroke path, Typeset typeset) {
        List<Integer> touched = Geometry.touchedBy(on(typeset), path, ERASER * typeset.em());
        List<Point> points = Geometry.steps(path, 2);
        Set<Integer> holders = typeset.layout().nodes().stream()
                .filter(node -> node.child(Relation.INSIDE).isPresent() && Vocabulary.hasArguments(node.symbol()))
                .map(Typeset::id)
                .collect(Collectors.toSet());
        // A root's box is all around its content, so only its hook counts.
        Predicate<Integer> crossed = id -> {
            Box box = typeset.boxes().get(id);
            Box own = holders.contains(id)
                    ? new Box(box.left(), box.top(), box.left() + 0.6 * typeset.em(), box.bottom())
                    : box;
            return points.stream().anyMatch(point -> Geometry.contains(Geometry.grown(own, 2), point));
        };
        return without(
                touched,
                touched.isEmpty() ? shown(typeset).stream().filter(crossed).toList() : List.of());
    }

    public Marks with(Stroke stroke, boolean lasso, Typeset typeset) {
        Box box = stroke.box();
        int anchor = typeset.boxes().keySet().stream()
                .sorted()
                .min(Comparator.comparingDouble(
                        id -> Typeset.centre(typeset.boxes().get(id)).distanceTo(Typeset.centre(box))))
                .orElse(-1);
        Mark mark = new Mark(anchor, moved(stroke, typeset, anchor, -1), lasso);
        return new Marks(Stream.concat(ink.stream(), Stream.of(mark)).toList(), removed, openings, 0);
    }

    public Marks chosen(int reading) {
        return new Marks(ink, removed, openings, reading);
    }

    /** The ink alone, at the same places on another formula. */
    public Marks carried(Typeset from, Typeset to) {
        Marks carried = NONE;
        for (int i = 0; i < ink.size(); i++) {
            carried = carried.with(on(from).strokes().get(i), ink.get(i).lasso, to);
        }
        return carried;
    }

    private Marks without(List<Integer> strokes, List<Integer> nodes) {
        return new Marks(
                IntStream.range(0, ink.size())
                        .filter(i -> !strokes.contains(i))
                        .mapToObj(ink::get)
                        .toList(),
                Stream.concat(removed.stream(), nodes.stream()).collect(Collectors.toSet()),
                openings,
                0);
    }

    private List<Integer> shown(Typeset typeset) {
        return typeset.boxes().keySet().stream()
                .filter(id -> !removed.contains(id))
                .sorted()
                .toList();
    }

    /** The node after a tall, straight stroke that passes between two symbols with no room and no ink between them. */
    private Optional<Integer> opened(Stroke stroke, Typeset typeset) {
        Box line = stroke.box();
        double em = typeset.em();
        if (line.height() < OPENING_HEIGHT * em
                || line.width() > 0.2 * line.height()
                || Geometry.length(stroke) > 1.2 * line.height()) {
            return Optional.empty();
        }
        for (List<Layout> row : typeset.rows()) {
            for (int i = 0; i < row.size(); i++) {
                Optional<Box> next = typeset.extent(row.subList(i, i + 1));
                Optional<Box> before = typeset.extent(row.subList(Math.max(0, i - 1), i));
                boolean between = next.isPresent()
                        && Math.abs(next.get().centreY() - line.centreY()) < line.height() / 3
                        && line.centreX() < next.get().left() + 0.12 * em
                        && line.centreX()
                                > before.map(Box::right).orElse(next.get().left() - 0.5 * em) - 0.12 * em;
                boolean room = removed.contains(Typeset.id(row.get(i)))
                        || i > 0 && removed.contains(Typeset.id(row.get(i - 1)))
                        || openings.contains(Typeset.id(row.get(i)))
                                && next.isPresent()
                                && next.get().left() - line.centreX() > 0.5 * em;
                if (between && !room && Typeset.id(row.get(i)) >= 0) {
                    return Optional.of(Typeset.id(row.get(i)));
                }
            }
        }
        return Optional.empty();
    }

    /** The middle of a box as a stroke. A scribble need not reach a symbol's corners. */
    private static Stroke core(Box box) {
        double dx = 0.3 * box.width();
        double dy = 0.25 * box.height();
        return Stroke.of(box.centreX() - dx, box.centreY() + dy, box.centreX() + dx, box.centreY() - dy);
    }

    private static Stroke moved(Stroke stroke, Typeset typeset, int anchor, int sign) {
        Box box = typeset.boxes().getOrDefault(anchor, new Box(0, 0, 0, 0));
        return stroke.map(point -> new Point(point.x() + sign * box.left(), point.y() + sign * box.top()));
    }
}
