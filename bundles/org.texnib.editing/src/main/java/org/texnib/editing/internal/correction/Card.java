package org.texnib.editing.internal.correction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texnib.editing.internal.draft.Changes;
import org.texnib.editing.internal.draft.Draft;
import org.texnib.editing.internal.draft.Layouts;
import org.texnib.editing.internal.draft.Link;
import org.texnib.editing.internal.draft.Mark;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.paper.PaperModel;
import org.texnib.recognition.Line;
import org.texnib.recognition.layout.Layout;

/**
 * One reading of a line, as it is offered.
 *
 * @param whole as it would be set
 * @param differing the strokes of the symbols that set it apart
 */
public record Card(Layout whole, String latex, List<Integer> differing) {
    /** The best reading's card shows where its rivals differ, as long as that is no more symbols than this. */
    private static final int MOST_SYMBOLS = 8;

    private static final int MOST_FONTS = 3;

    static List<Card> all(Transcript transcript, Line line) {
        List<Layout> readings = line.recognition().readings().stream()
                .map(reading -> transcript.styled(reading.layout()))
                .toList();
        Layout best = readings.get(0);
        List<Card> cards = new ArrayList<>();
        readings.stream().skip(1).forEach(other -> cards.add(of(transcript, other, best)));
        Card first = of(transcript, best, best);
        for (Card rival : cards) {
            Card wider = new Card(
                    best,
                    first.latex,
                    Stream.concat(first.differing.stream(), rival.differing.stream())
                            .distinct()
                            .toList());
            if (first.differing.isEmpty() || wider.excerpt().nodes().size() <= MOST_SYMBOLS) {
                first = wider;
            }
        }
        cards.add(0, first);
        // The paper's usual fonts are among the others once the user has taken another.
        PaperModel paper = transcript.paper().model();
        Layout written = transcript.sheet().chosen(line);
        Layout chosen = readings.get(transcript.sheet().chosenIndex(line));
        Stream.concat(Stream.of(paper.styled(written)), paper.alternatives(written).stream())
                .distinct()
                .filter(other -> !new Changes(other, chosen).symbols().isEmpty())
                .limit(MOST_FONTS)
                .forEach(other -> cards.add(of(transcript, other, chosen)));
        return cards;
    }

    /** The draft with the symbols that differ set in the fonts that they have here. */
    public Draft withFonts(Draft draft) {
        Draft marked = draft.withoutFonts(differing);
        for (Layout symbol : whole.nodes().stream().filter(this::differs).toList()) {
            marked = marked.marking(
                    new Mark.Font(symbol.strokes(), Atom.of(symbol.symbol()).style()));
        }
        return marked;
    }

    private static Card of(Transcript transcript, Layout reading, Layout from) {
        Set<Integer> strokes = new TreeSet<>();
        new Changes(reading, from).marked().forEach(strokes::addAll);
        if (strokes.isEmpty()) {
            Set<List<Integer>> now = afterSpaces(reading);
            Set<List<Integer>> before = afterSpaces(from);
            Stream.concat(now.stream(), before.stream())
                    .filter(symbol -> now.contains(symbol) != before.contains(symbol))
                    .forEach(strokes::addAll);
        }
        return new Card(reading, transcript.write(reading), List.copyOf(strokes));
    }

    public boolean differs(Layout symbol) {
        return !Collections.disjoint(symbol.strokes(), differing);
    }

    /** The symbols that differ, with their neighbours. */
    public Layout excerpt() {
        return Excerpt.of(whole, this::differs);
    }

    private static Set<List<Integer>> afterSpaces(Layout tree) {
        return Link.all(tree).stream()
                .filter(link -> Layouts.isSpace(link.parent()))
                .map(link -> link.child().strokes())
                .collect(Collectors.toSet());
    }
}
