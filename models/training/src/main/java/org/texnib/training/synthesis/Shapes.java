package org.texnib.training.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;

/** Changes to the ink of one symbol. */
final class Shapes {
    private Shapes() {}

    /** The ink stretched to this size, with its left edge at 0 and its middle at {@code centre}. */
    static Ink fitted(Ink ink, double width, double height, double centre) {
        Box box = ink.box();
        double across = box.width() > 0 ? width / box.width() : 0;
        double down = box.height() > 0 ? height / box.height() : 0;
        return ink.map(p -> new Point((p.x() - box.left()) * across, (p.y() - box.centreY()) * down + centre));
    }

    static Ink moved(Ink ink, double dx, double dy) {
        return ink.map(p -> new Point(p.x() + dx, p.y() + dy));
    }

    /** The same symbol written another time: slanted, stretched, bent, its strokes shifted against each other. */
    static Ink warped(Ink ink, double amount, Dice dice) {
        Box box = ink.box();
        double side = box.side();
        if (side == 0) {
            return ink;
        }
        double xx = dice.factor(1.5 * amount);
        double xy = dice.normal(1.3 * amount);
        double yx = dice.normal(0.8 * amount);
        double[] bend = new double[6];
        for (int i = 0; i < bend.length; i++) {
            bend[i] = dice.normal(2 * amount);
        }
        // A thin symbol bends less across itself, or a bar would become a bracket.
        double wide = 0.25 + 0.75 * box.width() / side;
        double high = 0.25 + 0.75 * box.height() / side;
        List<Stroke> strokes = new ArrayList<>();
        for (Stroke stroke : ink.strokes()) {
            double dx = dice.normal(0.6 * amount);
            double dy = dice.normal(0.5 * amount);
            strokes.add(stroke.map(p -> {
                double x = (p.x() - box.centreX()) / side;
                double y = (p.y() - box.centreY()) / side;
                double u = xx * x + xy * y + wide * (dx + bend[0] * x * x + 2 * bend[1] * x * y + bend[2] * y * y);
                double v = y + high * (yx * x + dy + bend[3] * x * x + 2 * bend[4] * x * y + bend[5] * y * y);
                return new Point(box.centreX() + u * side, box.centreY() + v * side);
            }));
        }
        return new Ink(strokes);
    }

    /** Now and then the pen stays down between two strokes, lifts within one, goes over one again or starts elsewhere. */
    static Ink restroked(Ink ink, Dice dice) {
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        int i = dice.from(0, strokes.size() - 1);
        List<Point> points = strokes.get(i).points();
        if (dice.chance(0.12)
                && i > 0
                && mayJoin(strokes.get(i - 1), strokes.get(i), ink.box().side())) {
            strokes.set(i - 1, joined(strokes.get(i - 1), strokes.remove(i)));
        } else if (dice.chance(0.015) && points.size() > 5) {
            int cut = dice.from(2, points.size() - 2);
            strokes.set(i, new Stroke(points.subList(0, cut)));
            strokes.add(i + 1, new Stroke(points.subList(cut, points.size())));
        } else if (dice.chance(0.006) && points.size() > 5) {
            Stroke again = new Stroke(points.subList(dice.from(0, points.size() / 2), points.size()));
            strokes.addAll(warped(Ink.of(again), 0.05, dice).strokes());
        } else if (dice.chance(0.06)) {
            Collections.shuffle(strokes, dice.fork());
        }
        return new Ink(strokes);
    }

    /** A letter that ends low on its right runs on, up and away, as if another were to follow. */
    static Ink tailed(Ink letter, Dice dice) {
        List<Stroke> strokes = new ArrayList<>(letter.strokes());
        Stroke last = strokes.remove(strokes.size() - 1);
        Point end = last.points().get(last.points().size() - 1);
        Box box = letter.box();
        if (end.x() < box.right() - 0.25 * box.width() || end.y() < box.top() + 0.3 * box.height()) {
            return letter;
        }
        double length = box.width() * dice.between(0.15, 0.45);
        double rise = dice.between(0.2, 1.5);
        strokes.add(joined(
                last,
                new Stroke(DoubleStream.of(0.3, 0.6, 0.8, 1)
                        .mapToObj(t -> new Point(end.x() + length * t, end.y() - length * rise * t * t))
                        .toList())));
        return new Ink(strokes);
    }

    /** A letter that starts on its left is reached by a stroke from below, as if another had come before. */
    static Ink ledIn(Ink letter, Dice dice) {
        List<Stroke> strokes = new ArrayList<>(letter.strokes());
        Point start = strokes.get(0).points().get(0);
        Box box = letter.box();
        if (start.x() > box.left() + 0.25 * box.width()) {
            return letter;
        }
        double length = box.width() * dice.between(0.15, 0.45);
        double rise = Math.min(length * dice.between(0.3, 2), box.bottom() - start.y());
        Stroke lead = new Stroke(DoubleStream.of(1, 0.7, 0.4, 0.2)
                .mapToObj(t -> new Point(start.x() - length * t, start.y() + rise * t * (2 - t)))
                .toList());
        strokes.set(0, joined(lead, strokes.get(0)));
        return new Ink(strokes);
    }

    /** A root sign whose bar ends in a tick down. Sizes are in x-heights. */
    static Ink ticked(Ink sign, Dice dice) {
        Point end = sign.strokes().stream()
                .flatMap(stroke -> stroke.points().stream())
                .max(Comparator.comparingDouble(Point::x))
                .orElseThrow();
        Stroke tick = Stroke.of(end.x(), end.y(), end.x() + dice.normal(0.1), end.y() + dice.between(0.3, 1));
        List<Stroke> strokes = new ArrayList<>(sign.strokes());
        Stroke last = strokes.get(strokes.size() - 1);
        if (dice.chance(0.6) && last.points().get(last.points().size() - 1).distanceTo(end) < 0.3) {
            strokes.set(strokes.size() - 1, joined(last, tick));
        } else {
            strokes.add(moved(Ink.of(tick), dice.normal(0.1), dice.normal(0.1))
                    .strokes()
                    .get(0));
        }
        return new Ink(strokes);
    }

    /** Gone over again, as for a bold letter. */
    static Ink traced(Ink ink, Dice dice) {
        List<Stroke> strokes = new ArrayList<>(ink.strokes());
        for (int left = ink.strokes().size() > 2 ? 1 : dice.from(1, 2); left > 0; left--) {
            strokes.addAll(warped(ink, 0.04, dice).strokes());
        }
        return new Ink(strokes);
    }

    static Stroke joined(Stroke first, Stroke second) {
        List<Point> points = new ArrayList<>(first.points());
        points.addAll(second.points());
        return new Stroke(points);
    }

    private static boolean mayJoin(Stroke first, Stroke second, double side) {
        Point end = first.points().get(first.points().size() - 1);
        boolean noDots = Math.min(first.box().side(), second.box().side()) > 0.3 * side;
        return noDots && end.distanceTo(second.points().get(0)) < 0.55 * side;
    }
}
