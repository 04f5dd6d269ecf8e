package org.texnib.evaluation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/** Layouts with strokes, for tests. */
public final class Written {
    private Written() {}

    /** With {@code "0 12 3"} the first symbol in reading order has stroke 0, the second 1 and 2, the third 3. */
    public static Layout layout(String latex, String strokes) {
        return withStrokes(Latex.read(latex), new ArrayDeque<>(Arrays.asList(strokes.split(" "))));
    }

    /** That layout as the truth of some upright lines. */
    public static Sample sample(String latex, String strokes) {
        Ink ink = new Ink(IntStream.range(0, strokes.replace(" ", "").length())
                .mapToObj(i -> Stroke.of(i, 0, i, 2))
                .toList());
        return new Sample("sample", ink, layout(latex, strokes));
    }

    private static Layout withStrokes(Layout node, Deque<String> groups) {
        List<Integer> strokes =
                groups.remove().chars().mapToObj(digit -> digit - '0').toList();
        Map<Relation, Layout> children = new EnumMap<>(Relation.class);
        node.children().forEach((relation, child) -> children.put(relation, withStrokes(child, groups)));
        return new Layout(node.symbol(), strokes, children);
    }
}
