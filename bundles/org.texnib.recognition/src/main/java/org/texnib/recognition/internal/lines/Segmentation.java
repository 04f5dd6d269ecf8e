package org.texnib.recognition.internal.lines;

import java.util.ArrayList;
import java.util.List;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.internal.classifier.Glyph;

/** The lines and the stray marks of some ink. It can be amended, to obey what the user has said. */
public final class Segmentation {
    // Lengths are in typical strokes. A slip of the pen is a dot, or a short tick far from everything.
    private static final double DOT = 0.4;
    private static final double TICK = 0.8;
    private static final double TOUCHING = 0.25;
    private static final double FAR_FROM_DOT = 1.5;
    private static final double FAR_FROM_TICK = 3;

    /** Within a line, symbols may stand this much further apart than they do vertically. */
    private static final double ALONG_LINE = 2.2;

    private static final int MOST_STRAY_STROKES = 2;
    private static final int MOST_ACCENT_STROKES = 3;

    private final List<Mark> marks;

    /** In short ink such as b = a, bars make the typical stroke smaller than any letter. */
    private final double letter;

    private final List<Cluster> lines = new ArrayList<>();
    private final List<Cluster> strays = new ArrayList<>();

    /** For ink with a stroke. It always has a line. */
    public Segmentation(Ink ink, Agglomeration.Judge judge) {
        marks = Mark.of(ink);
        letter = Math.max(1, Glyph.unit(marks.stream().map(Mark::box).toList()));
        List<Mark> written = new ArrayList<>();
        for (Mark mark : marks) {
            if (isIsolated(mark)) {
                strays.add(new Cluster(List.of(mark)));
            } else {
                written.add(mark);
            }
        }
        for (Cluster cluster : Agglomeration.of(written, judge)) {
            (isDots(cluster) ? strays : lines).add(cluster);
        }
        if (lines.isEmpty()) {
            lines.add(new Cluster(marks));
            strays.clear();
        }
        List.copyOf(strays).forEach(this::keepIfAmidInk);
        List.copyOf(lines).forEach(this::joinIfAccent);
    }

    /** The height of a typical stroke of ink that has one, which dots and bars do not sway. */
    public static double unit(Ink ink) {
        return Mark.typicalSize(ink.strokes().stream().map(Stroke::box).toList());
    }

    /** The strokes of each line, ascending; the lines from the top down. */
    public List<List<Integer>> lines() {
        return topDown().stream().map(Cluster::strokes).toList();
    }

    /** Ascending. */
    public List<Integer> strays() {
        return strays.stream()
                .flatMap(stray -> stray.strokes().stream())
                .sorted()
                .toList();
    }

    /** If the stroke is stray, it joins the nearest line. */
    public void keep(int stroke) {
        for (Cluster stray : List.copyOf(strays)) {
            if (stray.strokes().contains(stroke)) {
                strays.remove(stray);
                List<Mark> rest = new ArrayList<>(stray.marks());
                rest.remove(marks.get(stroke));
                if (!rest.isEmpty()) {
                    strays.add(new Cluster(rest));
                }
                Cluster kept = new Cluster(List.of(marks.get(stroke)));
                merge(nearest(kept, lines), kept);
            }
        }
    }

    /** Makes one line of those that have these strokes, none of which is stray. */
    public void join(List<Integer> strokes) {
        strokes.forEach(stroke -> merge(lineOf(strokes.get(0)), lineOf(stroke)));
    }

    /** Whether no stroke of their line starts left of these, of which there is at least one. */
    public boolean startsLine(List<Integer> strokes) {
        double left = lineOf(strokes.get(0)).box().left();
        return strokes.stream().anyMatch(stroke -> marks.get(stroke).box().left() <= left);
    }

    /** Makes one line of this stroke's and the nearest other, if there is one. */
    public void joinNearest(int stroke) {
        Cluster own = lineOf(stroke);
        List<Cluster> others = lines.stream().filter(line -> line != own).toList();
        if (!others.isEmpty()) {
            merge(own, nearest(own, others));
        }
    }

    private void merge(Cluster one, Cluster other) {
        if (one != other) {
            lines.removeAll(List.of(one, other));
            lines.add(one.with(other));
        }
    }

    private Cluster lineOf(int stroke) {
        return lines.stream()
                .filter(line -> line.marks().stream().anyMatch(mark -> mark.index() == stroke))
                .findFirst()
                .orElseThrow();
    }

    /** Sorted by their middles, and then by the nearest ink of neighbours, which is right for sloping lines too. */
    private List<Cluster> topDown() {
        List<Cluster> sorted = new ArrayList<>(lines);
        sorted.sort((a, b) -> Double.compare(a.box().centreY(), b.box().centreY()));
        for (int i = 1; i < sorted.size(); i++) {
            for (int j = i; j > 0 && isAbove(sorted.get(j), sorted.get(j - 1)); j--) {
                sorted.add(j - 1, sorted.remove(j));
            }
        }
        return sorted;
    }

    private static boolean isAbove(Cluster one, Cluster other) {
        if (Mark.gapY(one.box(), other.box()) > 0) {
            return one.box().centreY() < other.box().centreY();
        }
        double offset = 0;
        for (Box p : one.boxes()) {
            for (Box q : other.boxes()) {
                double x = Math.max(0, Mark.gapX(p, q));
                offset += (p.centreY() - q.centreY()) / (1 + x * x * x * x);
            }
        }
        return offset < 0;
    }

    /** A dot that all but touches a symbol is no slip, though the judge may doubt which line it is in. */
    private void keepIfAmidInk(Cluster stray) {
        Cluster line = nearest(stray, lines);
        if (distance(stray, line) < TOUCHING) {
            strays.remove(stray);
            merge(line, stray);
        }
    }

    /** A flat mark just above other ink is its accent, however high it floats. */
    private void joinIfAccent(Cluster mark) {
        if (mark.size() <= MOST_ACCENT_STROKES && mark.box().height() < TICK * letter && lines.contains(mark)) {
            lines.stream()
                    .filter(line -> line != mark
                            && line.marks().stream()
                                    .map(Mark::box)
                                    .anyMatch(box -> Mark.gapX(box, mark.box()) < 0
                                            && box.centreY() > mark.box().bottom()
                                            && box.top() - mark.box().bottom() < letter))
                    .findFirst()
                    .ifPresent(line -> merge(line, mark));
        }
    }

    private boolean isIsolated(Mark mark) {
        Box own = mark.box();
        double far = letter * (own.side() < DOT ? FAR_FROM_DOT : FAR_FROM_TICK);
        if (own.side() >= TICK) {
            return false;
        }
        // Backwards from the mark itself, since the stroke before it is nearly always near.
        for (int back = 1; back < marks.size(); back++) {
            Box other =
                    marks.get(Math.floorMod(mark.index() - back, marks.size())).box();
            double x = Math.max(0, Mark.gapX(own, other)) / ALONG_LINE;
            double y = Math.max(0, Mark.gapY(own, other));
            if (x * x + y * y < far * far) {
                return false;
            }
        }
        return true;
    }

    /** A dot or two that no line took. Three are an ellipsis. */
    private static boolean isDots(Cluster cluster) {
        return cluster.size() <= MOST_STRAY_STROKES
                && cluster.marks().stream().allMatch(mark -> mark.box().side() < DOT);
    }

    private static Cluster nearest(Cluster cluster, List<Cluster> others) {
        return others.stream()
                .min((a, b) -> Double.compare(distance(cluster, a), distance(cluster, b)))
                .orElseThrow();
    }

    private static double distance(Cluster one, Cluster other) {
        double least = Double.POSITIVE_INFINITY;
        for (Box p : one.boxes()) {
            for (Box q : other.boxes()) {
                least = Math.min(least, Mark.distance(p, q));
            }
        }
        return least;
    }
}
