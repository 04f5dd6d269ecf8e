package org.texnib.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texnib.recognition.internal.nbest.Combinations;
import org.texnib.recognition.layout.Layout;
import org.texnib.recognition.layout.Relation;

/**
 * Ink as lines, each with its own readings. Every stroke is in one line, or left out.
 *
 * @param lines from the top down
 * @param leftOut stray marks, ascending; {@link Correction#keep} brings one back
 */
public record Page(List<Line> lines, List<Integer> leftOut) {
    /** Copies the lists. */
    public Page {
        lines = List.copyOf(lines);
        leftOut = List.copyOf(leftOut);
    }

    /** One formula of these lines, of which there must be at least one. */
    public static Layout join(List<Layout> lines) {
        List<Layout> rows = new ArrayList<>();
        lines.forEach(line -> line.table().forEach(row -> rows.add(row.get(0))));
        Layout whole = rows.get(rows.size() - 1);
        for (int i = rows.size() - 2; i >= 0; i--) {
            whole = rows.get(i).with(Relation.NEXT_ROW, whole);
        }
        return whole;
    }

    /** The line that has this stroke; none if the stroke is left out. */
    public Optional<Line> lineOf(int stroke) {
        return lines.stream().filter(line -> line.strokes().contains(stroke)).findFirst();
    }

    /** The whole page as one formula, with at most so many readings. */
    public Recognition recognition(int readings) {
        List<List<Reading>> own =
                lines.stream().map(line -> line.recognition().readings()).toList();
        return new Recognition(
                Combinations.best(own, Reading::logProb, readings).stream()
                        .map(parts -> new Reading(
                                join(parts.stream().map(Reading::layout).toList()),
                                parts.stream().mapToDouble(Reading::logProb).sum()))
                        .toList(),
                lines.stream()
                        .flatMap(line -> line.recognition().choices().stream())
                        .toList());
    }
}
