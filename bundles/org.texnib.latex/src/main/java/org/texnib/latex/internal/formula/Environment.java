package org.texnib.latex.internal.formula;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
    private static final Set<String> WITH_ARGUMENT = Vocabulary.words("array subarray tabular alignat alignedat");

    static Environment named(String name) {
        boolean starred = name.endsWith("*");
        return new Environment(starred ? name.substring(0, name.length() - 1) : name, starred);
    }

    /** Whether {@code &} separates cells, rather than marking where lines align. */
    boolean hasCells() {
        return name.endsWith("matrix") || name.endsWith("cases") || name.equals("array") || name.equals("tabular");
    }

    Optional<String> opening() {
        return Optional.ofNullable(OPENING.get(name));
    }

    Optional<String> closing() {
        return Optional.ofNullable(CLOSING.get(name));
    }

    /** Takes the position and the column layout that follow the name. */
    void skipArguments(Tokens tokens) {
        int start = tokens.position();
        boolean positioned = starred || WITH_ARGUMENT.contains(name) || name.endsWith("ed");
        if (!(positioned && tokens.accept("[") && "tbclr".contains(tokens.next()) && tokens.accept("]"))) {
            tokens.moveTo(start);
        }
        if (WITH_ARGUMENT.contains(name)) {
            tokens.argument();
        }
    }
}
