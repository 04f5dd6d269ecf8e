package org.texnib.recognition.internal.structure;

import java.util.List;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.WordStyles;
import org.texnib.recognition.layout.Layout;

/** Turns a parsed tree, in which every node has ink, into the layout that is meant. */
public record Finisher(Extents extents) {
    public Layout finished(Layout parsed) {
        Layout measured = Trees.mapRows(parsed, this::measured);
        // Last, since the second symbol of a pair has no ink to measure.
        return WordStyles.byPosition(Trees.flatMap(measured, Pairs::apart));
    }

    private List<Layout> measured(List<Layout> row, Trees.Place place) {
        List<Layout> terms = TwoWordLimits.shared(row, extents);
        return (place.parent().isEmpty() ? Gaps.kept(terms, extents) : terms)
                .stream()
                        .map(term -> EmptyCells.filled(Accents.withScriptsOutside(term, extents), extents))
                        .flatMap(term -> Prescripts.before(term).stream())
                        .toList();
    }
}
