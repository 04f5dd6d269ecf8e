package org.texnib.recognition.internal.structure;

import java.util.List;
import org.texnib.latex.internal.formula.Atom;
import org.texnib.latex.internal.formula.Canonical;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.layout.Layout;

/** The reverse of the {@link Finisher}, for the language models, which must learn formulae as the parser has them. */
public final class Unfinished {
    private Unfinished() {}

    /** The canonical form, but with {@link Runs#WORD} for each word. */
    public static Layout of(Layout formula) {
        Layout worded = Trees.flatMap(
                Handwritten.of(formula),
                term -> List.of(Atom.of(term.symbol()).isWord() ? Trees.renamed(term, Runs.WORD) : term));
        return Trees.mapRows(
                Canonical.of(worded),
                (row, place) -> Prescripts.onLetters(row).stream()
                        .map(Accents::withScriptsOutside)
                        .toList());
    }
}
