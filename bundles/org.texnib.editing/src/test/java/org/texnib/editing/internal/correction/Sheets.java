package org.texnib.editing.internal.correction;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.recognition.Line;
import org.texnib.recognition.Page;
import org.texnib.recognition.Reading;
import org.texnib.recognition.Recognition;
import org.texnib.recognition.document.Paper;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.ink.Stroke;
import org.texnib.recognition.latex.Latex;
import org.texnib.recognition.layout.Layout;

/** Sheets for tests: each symbol of some LaTeX has one stroke, in reading order and from left to right. */
final class Sheets {
    private Sheets() {}

    static Layout inked(String latex) {
        Layout tree = Latex.read(latex);
        Map<Layout, Layout> symbols = new IdentityHashMap<>();
        tree.nodes().stream()
                .filter(node -> !Layouts.isSpace(node))
                .forEach(node -> symbols.put(node, new Layout(node.symbol(), List.of(symbols.size()), Map.of())));
        return new Alignment(tree, List.of()).replaced(symbols);
    }

    static Ink ink(int strokes) {
        return new Ink(IntStream.range(0, strokes)
                .mapToObj(i -> Stroke.of(30 * i, 0, 30 * i + 10, 30, 30 * i + 20, 0))
                .toList());
    }

    /** One line with these readings. */
    static Sheet of(String... readings) {
        int strokes = Layouts.inked(inked(readings[0])).size();
        List<Reading> read =
                Stream.of(readings).map(latex -> new Reading(inked(latex), 0)).toList();
        Line line = new Line(IntStream.range(0, strokes).boxed().toList(), new Recognition(read, List.of()));
        return new Sheet(Draft.of(ink(strokes)), new Page(List.of(line), List.of()));
    }

    static Transcript transcript(String... readings) {
        return new Transcript(of(readings), Paper.empty());
    }

    static List<Integer> strokes(String numbers) {
        return Stream.of(numbers.split(" ")).map(Integer::valueOf).toList();
    }
}
