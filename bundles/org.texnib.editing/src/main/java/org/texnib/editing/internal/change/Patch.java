package org.texnib.editing.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.texnib.editing.internal.gesture.Geometry;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;

/** Strokes that were written together at one place of a formula. */
record Patch(List<Integer> strokes, Box box) {
    /** In ems: strokes that are nearer than this across and down belong together. */
    private static final double NEAR = 0.3;

    /** So does a stroke with the one before it, as far as this, unless a symbol stands between them. */
    private static final double NEXT = 1.4;

    /** The patches among those strokes of the ink. The standing nodes are those that are not scratched out. */
    static List<Patch> of(Ink ink, List<Integer> strokes, List<Box> standing, double em) {
        List<Patch> patches = new ArrayList<>();
        for (int stroke : strokes) {
            Patch own = new Patch(List.of(stroke), ink.strokes().get(stroke).box());
            for (Patch other : List.copyOf(patches)) {
                if (own.belongsWith(other, other.strokes.contains(stroke - 1), standing, em)) {
                    patches.remove(other);
                    own = new Patch(
                            Stream.concat(other.strokes.stream(), own.strokes.stream())
                                    .sorted()
                                    .toList(),
                            other.box.union(own.box));
                }
            }
            patches.add(own);
        }
        return patches;
    }

    /** Whether it is written over the symbol, and not beside it or around it. */
    boolean covers(Box symbol, List<Box> standing, Ink ink, double em) {
        Point middle = Typeset.centre(box);
        double distance = Typeset.centre(symbol).distanceTo(middle);
        // Only the nearest symbol may be grazed. Any other must lie well under the ink.
        boolean nearest =
                standing.stream().noneMatch(other -> Typeset.centre(other).distanceTo(middle) < distance);
        double slack = nearest ? 0.08 * em : -Math.min(0.04 * em, Math.min(box.width(), box.height()) / 3);
        Box target = Geometry.grown(
                symbol, Math.max(0.03 * em, (0.25 * em - Math.min(symbol.width(), symbol.height())) / 2));
        boolean centred = Geometry.contains(Geometry.grown(box, slack), Typeset.centre(symbol))
                || symbol.side() < 1.1 * em && Geometry.contains(symbol, Typeset.centre(box));
        // A script beside a bracket may well touch its middle.
        boolean dwarfed = symbol.height() > 0.8 * em
                && box.side() < 0.5 * symbol.height()
                && Math.abs(box.centreY() - symbol.centreY()) > 0.15 * em;
        return centred
                && !dwarfed
                && strokes.stream()
                        .flatMap(stroke -> Geometry.steps(ink.strokes().get(stroke), 2).stream())
                        .anyMatch(point -> Geometry.contains(target, point));
    }

    private boolean belongsWith(Patch other, boolean follows, List<Box> standing, double em) {
        double across = Typeset.across(box, other.box);
        double down = Typeset.down(box, other.box);
        Box both = box.union(other.box);
        boolean parted = standing.stream()
                .anyMatch(symbol -> Geometry.contains(both, Typeset.centre(symbol))
                        && !Geometry.contains(Geometry.grown(box, 0.08 * em), Typeset.centre(symbol))
                        && !Geometry.contains(Geometry.grown(other.box, 0.08 * em), Typeset.centre(symbol)));
        return across < NEAR * em && down < NEAR * em
                || follows && !parted && across < NEXT * em && down < NEXT / 2 * em;
    }
}
