package org.texnib.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.texnib.engines.internal.Written;
import org.texnib.evaluation.measure.Match;
import org.texnib.recognition.ink.Box;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Point;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** Ink and symbols for tests. Lengths are in symbols, and y points down. */
public final class Sketches {
    private Sketches() {}

    /** 1+7 in four strokes. */
    public static Ink onePlusSeven() {
        return Ink.of(
                Stroke.of(-0.1, 0.3, 0.2, 0, 0.2, 1),
                Stroke.of(0.7, 0.55, 1.4, 0.55),
                Stroke.of(1.05, 0.2, 1.05, 0.9),
                Stroke.of(1.9, 0, 2.55, 0, 2.15, 1));
    }

    /** Reads "symbol left top width height; ...". Each symbol has the stroke of its own index. */
    public static List<Written> symbols(String sketch) {
        List<Written> symbols = new ArrayList<>();
        for (String each : sketch.split("; ")) {
            String[] words = each.split(" ");
            double[] n = Arrays.stream(words)
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            symbols.add(new Written(words[0], List.of(symbols.size()), new Box(n[0], n[1], n[0] + n[2], n[1] + n[3])));
        }
        return symbols;
    }

    /** Random strokes in a square of that side. */
    public static Ink scribble(int strokes, double side, Random random) {
        List<Stroke> all = new ArrayList<>();
        for (int i = 0; i < strokes; i++) {
            double x = side * random.nextDouble();
            double y = side * random.nextDouble();
            double[] offsets = random.doubles(2L * (1 + random.nextInt(5))).toArray();
            all.add(Stroke.of(offsets).map(point -> new Point(x + point.x(), y + point.y())));
        }
        return new Ink(all);
    }

    /** The strokes of all the layout's symbols, ascending. */
    public static List<Integer> strokes(Layout layout) {
        return layout.nodes().stream()
                .flatMap(node -> node.strokes().stream())
                .sorted()
                .toList();
    }

    public static void assertReads(Layout layout, String latex) {
        assertThat(Match.tokens(layout)).as(Latex.write(layout)).isEqualTo(Match.tokens(Latex.read(latex)));
    }
}
