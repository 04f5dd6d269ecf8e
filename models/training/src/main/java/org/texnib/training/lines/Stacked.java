package org.texnib.training.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.lines.Segmentation;
import org.texnib.training.synthesis.Dice;

/** A page under construction, whose strokes know their lines. Lengths are in typical strokes. */
final class Stacked {
    private static final int STRAY = -1;

    private record Written(Stroke stroke, Box box, int line, int row) {
        Written(Stroke stroke, int line, int row) {
            this(stroke, stroke.box(), line, row);
        }
    }

    private final List<Written> strokes = new ArrayList<>();
    private int lines;

    /** The ink at the given size, starting at x = 0, with its typical stroke at y = 0. */
    static Ink normalised(Ink ink, double size) {
        double scale = size / Math.max(Segmentation.unit(ink), ink.box().side() * 1e-3 + 1e-9);
        double left = ink.box().left();
        double middle = ink.strokes().stream()
                .mapToDouble(stroke -> stroke.box().centreY())
                .sorted()
                .toArray()[ink.strokes().size() / 2];
        return ink.map(p -> new Point((p.x() - left) * scale, (p.y() - middle) * scale));
    }

    /** Adds a line whose box lies the gap below all other ink. */
    void addBelow(Ink line, double gap) {
        add(
                line,
                strokes.isEmpty() ? 0 : ink().box().bottom() + gap - line.box().top());
    }

    /** Adds a line as high as it goes while each stroke keeps the gap to those above it, so that lines interlock. */
    void addNestled(Ink line, double gap) {
        double down = strokes.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
        for (Stroke stroke : line.strokes()) {
            Box box = stroke.box();
            for (Written above : strokes) {
                double aside = Math.max(0, Math.max(box.left() - above.box.right(), above.box.left() - box.right()));
                // Nobody starts a line higher than the middle of the one before.
                double room = Math.min(aside / 2, Math.min(1, above.box.height() / 2 + box.height() / 4));
                down = Math.max(down, above.box.bottom() + gap - room - (aside > 4 ? aside / 8 : 0) - box.top());
            }
        }
        add(line, down);
    }

    /** Adds a dot or a tick at any time, between the two distances from the nearest ink; twice as far if beside it. */
    void addStray(double nearest, double furthest, double size, Dice dice) {
        Box all = ink().box();
        while (true) {
            double x = dice.between(all.left() - 2 * furthest, all.right() + 2 * furthest);
            double y = dice.between(all.top() - furthest, all.bottom() + furthest);
            double distance = strokes.stream()
                    .map(Written::box)
                    .mapToDouble(box -> Math.hypot(
                            Math.max(0, Math.max(box.left() - x, x - box.right())) / 2,
                            Math.max(0, Math.max(box.top() - y, y - box.bottom()))))
                    .min()
                    .orElseThrow();
            if (distance >= nearest && distance <= furthest) {
                double angle = dice.between(0, Math.PI);
                Stroke mark = Stroke.of(x, y, x + size * Math.cos(angle), y + size * Math.sin(angle));
                int time = dice.chance(0.4) ? strokes.size() : dice.chance(0.3) ? 0 : dice.from(0, strokes.size());
                strokes.add(time, new Written(mark, STRAY, 0));
                return;
            }
        }
    }

    /** A few strokes are written later, as when the writer goes back to mend a line. */
    void delay(Dice dice) {
        int from = dice.from(0, strokes.size() - 1);
        List<Written> run = strokes.subList(from, Math.min(strokes.size(), from + dice.from(1, 3)));
        List<Written> late = List.copyOf(run);
        run.clear();
        strokes.addAll(dice.chance(0.6) ? strokes.size() : dice.from(from, strokes.size()), late);
    }

    /** The rest of a line is written after some of what follows, as when the left sides are all written first. */
    void interleave(Dice dice) {
        int from = dice.from(0, strokes.size() - 1);
        int line = strokes.get(from).line;
        int to = from;
        while (to < strokes.size() && strokes.get(to).line == line) {
            to++;
        }
        List<Written> run = strokes.subList(from, to);
        List<Written> late = List.copyOf(run);
        run.clear();
        strokes.addAll(dice.from(from, Math.min(strokes.size(), from + 40)), late);
    }

    void shuffle(Dice dice) {
        Collections.shuffle(strokes, dice.fork());
    }

    Ink ink() {
        return new Ink(strokes.stream().map(Written::stroke).toList());
    }

    /** The strokes of each line, from the top down. */
    List<List<Integer>> lines() {
        return IntStream.range(0, lines)
                .mapToObj(line -> IntStream.range(0, strokes.size())
                        .filter(i -> strokes.get(i).line == line)
                        .boxed()
                        .toList())
                .toList();
    }

    /** Says in which row of a table each stroke of the line that was added last lies; 0 for none. */
    void setRows(List<Integer> rows) {
        int first = strokes.size() - rows.size();
        for (int i = 0; i < rows.size(); i++) {
            Written old = strokes.get(first + i);
            strokes.set(first + i, new Written(old.stroke, old.box, old.line, rows.get(i)));
        }
    }

    /** Two rows of a matrix look just like two lines, so they are not to be joined except by way of its bracket. */
    boolean belongTogether(List<Integer> some, List<Integer> others) {
        int line = strokes.get(some.get(0)).line;
        Set<Integer> rows = some.stream().map(i -> strokes.get(i).row).collect(Collectors.toSet());
        return line != STRAY
                && line == strokes.get(others.get(0)).line
                && (rows.contains(0)
                        || others.stream()
                                .map(i -> strokes.get(i).row)
                                .anyMatch(row -> row == 0 || rows.contains(row)));
    }

    private void add(Ink line, double down) {
        line.map(p -> new Point(p.x(), p.y() + down))
                .strokes()
                .forEach(stroke -> strokes.add(new Written(stroke, lines, 0)));
        lines++;
    }
}
