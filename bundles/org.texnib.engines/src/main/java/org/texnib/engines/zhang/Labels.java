package org.texnib.engines.zhang;

import java.util.List;

/** The labels that are not symbols (Section 4.3). Symbols and relations have CROHME's names. */
public final class Labels {
    public static final String RIGHT = "Right";
    public static final String ABOVE = "Above";
    public static final String BELOW = "Below";
    public static final String INSIDE = "Inside";
    public static final String SUPERSCRIPT = "Sup";
    public static final String SUBSCRIPT = "Sub";

    /** An edge of a tree that is no edge of the stroke label graph. */
    public static final String NO_RELATION = "_";

    public static final List<String> RELATIONS = List.of(RIGHT, ABOVE, BELOW, INSIDE, SUPERSCRIPT, SUBSCRIPT);

    private Labels() {}

    public static boolean isSymbol(String label) {
        return !RELATIONS.contains(label) && !NO_RELATION.equals(label);
    }
}
