package org.texnib.latex.internal.reader;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Token;

/**
 * What a math environment means for the tree.
 *
 * @param name without its star
 */
record Environment(String name, boolean starred) {
    private static final Map<String, String> OPENING = Vocabulary.pairs(
            "pmatrix ( psmallmatrix ( bmatrix [ bsmallmatrix [ Bmatrix \\{ vmatrix | Vmatrix \\| cases \\{ dcases \\{");
    private static final Map<String, String> CLOSING = Vocabulary.pairs(
            "pmatrix ) psmallmatrix ) bmatrix ] bsmallmatrix ] Bmatrix \\} vmatrix | Vmatrix \\| rcases \\}");
    private static final Set<String> WITH_ARGUMENT = Vocabulary.words("array subarray alignat alignedat");

    private static final Set<String> OF_LINES = Vocabulary.words("aligned alignedat gathered split multlined subarray"
            + " equation align alignat flalign gather multline eqnarray displaymath math");

    /** Takes all up to the end of the environment, whose beginning has been taken. */
    static void skipTo(String name, Input tokens) {
        for (int open = 1; open > 0; ) {
            Token token = tokens.next();
            if (token.is("")) {
                throw new Malformed("\\begin{" + name + "} is never ended");
            } else if ((token.is("\\begin") || token.is("\\end"))
                    && tokens.argument().strip().equals(name)) {
                open += token.is("\\end") ? -1 : 1;
            }
        }
    }

    boolean isKnown() {
        return hasCells() || OF_LINES.contains(name);
    }

    static Environment named(String name) {
        boolean starred = name.endsWith("*");
        return new Environment(starred ? name.substring(0, name.length() - 1) : name, starred);
    }

    /** Whether {@code &} separates cells, rather than marking where lines align. */
    boolean hasCells() {
        return name.endsWith("matrix") || name.endsWith("cases") || name.equals("array");
    }

    Optional<String> opening() {
        return Optional.ofNullable(OPENING.get(name));
    }

    Optional<String> closing() {
        return Optional.ofNullable(CLOSING.get(name));
    }

    /** Takes the position and the column layout that follow the name. */
    void skipArguments(Input tokens) {
        int start = tokens.position();
        boolean positioned = starred || WITH_ARGUMENT.contains(name) || name.endsWith("ed");
        if (!(positioned && tokens.accept("[") && "tbclr".contains(tokens.next().text()) && tokens.accept("]"))) {
            tokens.moveTo(start);
        }
        if (WITH_ARGUMENT.contains(name)) {
            tokens.argument();
        }
    }
}
