package org.texnib.recognition.latex;

import java.util.Set;
import org.texnib.recognition.internal.latex.LatexReader;
import org.texnib.recognition.layout.Layout;

/** Reads and writes the LaTeX of one formula. */
public final class Latex {
    private Latex() {}

    /**
     * The tree, without strokes, of what a person would write by hand for this LaTeX.
     *
     * @throws LatexException if it is malformed or holds no symbol
     */
    public static Layout read(String latex) {
        return LatexReader.read(latex);
    }

    /** The formula's LaTeX, without math delimiters. */
    public static String write(Layout layout) {
        StringBuilder text = new StringBuilder();
        for (Layout node : layout.baseline()) {
            text.append(node.symbol()).append(' ');
            node.without(org.texnib.recognition.layout.Relation.RIGHT)
                    .children()
                    .forEach((relation, part) -> text.append(
                                    switch (relation) {
                                        case SUB -> "_{";
                                        case SUP -> "^{";
                                        default -> "{";
                                    })
                            .append(write(part))
                            .append('}'));
        }
        return text.toString().strip();
    }

    /** The packages that the formula needs. */
    public static Set<String> packages(Layout layout) {
        return Set.of("amsmath", "amssymb");
    }
}
