package org.texnib.engines.synthetic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.InkFiles;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Writes the files in {@code src/test/resources/synthetic}, each in a hand of its own slant and steadiness. They are
 * committed, so that the floors over them stay put when the LaTeX reader changes. All ink here has its axis, the level
 * of a fraction bar, at y = 0.
 */
public final class SyntheticInks {
    private static final double AXIS = 6.3;
    private static final double SCRIPT = 0.6;
    private static final double UNITS = 10;

    private final StrokeFont font;
    private final Random random;
    private final double tremor;
    private final double gap;

    private SyntheticInks(StrokeFont font, Random random) {
        this.font = font;
        this.random = random;
        tremor = random.nextDouble(0.15, 0.6);
        gap = random.nextDouble(1.5, 3.2);
    }

    /** The argument is the folder of the test resources. */
    public static void main(String[] arguments) throws IOException {
        Path resources = Path.of(arguments[0]);
        StrokeFont font = new StrokeFont(resources.resolve("stroke-font.txt"));
        List<String> formulae = Files.readAllLines(resources.resolve("synthetic-formulae.txt"));
        Random seeds = new Random(1);
        for (int i = 0; i < formulae.size(); i++) {
            Ink ink = new SyntheticInks(font, new Random(seeds.nextLong())).write(Latex.read(formulae.get(i)));
            Files.writeString(
                    resources.resolve(String.format(Locale.ROOT, "synthetic/%02d.inkml", i + 1)),
                    InkFiles.toInkMl(ink, Map.of("truth", formulae.get(i))));
        }
    }

    private Ink write(Layout formula) {
        double slant = random.nextDouble(-0.05, 0.22);
        Ink slanted = row(formula).map(point -> new Point(point.x() - slant * point.y(), point.y()));
        Box box = slanted.box();
        return slanted.map(point ->
                new Point(Math.rint(UNITS * (point.x() - box.left())), Math.rint(UNITS * (point.y() - box.top()))));
    }

    private Ink row(Layout first) {
        Ink row = Ink.of();
        for (Layout node : first.baseline()) {
            Ink term = scripted(node, base(node));
            double left = row.box().right() + gap * random.nextDouble(0.8, 1.3);
            row = joined(row, moved(term, left - term.box().left(), 2 * tremor * random.nextGaussian()));
        }
        return row;
    }

    private Ink base(Layout node) {
        return switch (node.symbol()) {
            case "\\frac" -> fraction(part(node, Relation.ABOVE, 0.9), part(node, Relation.BELOW, 0.9));
            case "\\sqrt" -> root(part(node, Relation.INSIDE, 0.95));
            default ->
                scaled(moved(font.glyph(node.symbol(), tremor, random), 0, -AXIS), random.nextDouble(0.85, 1.15));
        };
    }

    private Ink fraction(Ink numerator, Ink denominator) {
        double half = Math.max(numerator.box().width(), denominator.box().width()) / 2 + 1.5;
        Ink bar = StrokeFont.draw(-half + " 0 0 0 " + half + " 0", tremor, random);
        return joined(joined(over(numerator, bar.box()), bar), under(denominator, bar.box()));
    }

    private Ink root(Ink radicand) {
        Box box = radicand.box();
        double top = box.top() - 2.5;
        String sign = "%s %s %s %s, %s %s, %s %s"
                .formatted(
                        box.left() - 7,
                        box.bottom() - 4,
                        box.left() - 4.5,
                        box.bottom() + 1,
                        box.left() - 2,
                        top,
                        box.right() + 1,
                        top);
        return joined(StrokeFont.draw(sign, tremor, random), radicand);
    }

    private Ink scripted(Layout node, Ink base) {
        Box box = base.box();
        Ink lower = part(node, Relation.SUB, SCRIPT);
        Ink upper = part(node, Relation.SUP, SCRIPT);
        if ("\\sum".equals(node.symbol())) {
            return joined(joined(base, under(lower, box)), over(upper, box));
        }
        double left = box.right() + 1;
        lower = moved(
                lower,
                left - lower.box().left(),
                box.bottom() - 1.5 - lower.box().top());
        upper = moved(
                upper, left - upper.box().left(), box.top() + 0.8 - upper.box().bottom());
        return joined(joined(base, lower), upper);
    }

    private Ink part(Layout node, Relation relation, double size) {
        return node.child(relation).map(child -> scaled(row(child), size)).orElse(Ink.of());
    }

    private static Ink over(Ink ink, Box box) {
        return moved(
                ink,
                box.centreX() - ink.box().centreX(),
                box.top() - 2 - ink.box().bottom());
    }

    private static Ink under(Ink ink, Box box) {
        return moved(
                ink,
                box.centreX() - ink.box().centreX(),
                box.bottom() + 2 - ink.box().top());
    }

    private static Ink moved(Ink ink, double dx, double dy) {
        return ink.map(point -> new Point(point.x() + dx, point.y() + dy));
    }

    private static Ink scaled(Ink ink, double size) {
        return ink.map(point -> new Point(size * point.x(), size * point.y()));
    }

    private static Ink joined(Ink first, Ink second) {
        List<Stroke> strokes = new ArrayList<>(first.strokes());
        strokes.addAll(second.strokes());
        return new Ink(strokes);
    }
}
