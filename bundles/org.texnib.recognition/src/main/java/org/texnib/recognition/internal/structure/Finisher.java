package org.texnib.recognition.internal.structure;

import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.formula.WordStyles;
import org.texnib.recognition.layout.Layout;

/** Turns a parsed tree, in which every node has ink, into the layout that is meant. */
public record Finisher(Extents extents) {
    public Layout finished(Layout parsed) {
        return WordStyles.byPosition(Trees.mapRows(
                parsed,
                (row, place) -> (place.parent().isEmpty() ? Gaps.kept(row, extents) : row)
                        .stream()
                                .map(term -> EmptyCells.filled(Accents.withScriptsOutside(term, extents), extents))
                                .flatMap(term -> Prescripts.before(term).stream())
                                .flatMap(term -> Pairs.apart(term).stream())
                                .toList()));
    }
}
