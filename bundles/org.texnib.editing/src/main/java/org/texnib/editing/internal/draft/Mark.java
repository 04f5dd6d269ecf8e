package org.texnib.editing.internal.draft;

import java.util.List;
import org.texnib.latex.internal.formula.Style;

/** Something about a symbol that ink cannot show, and that is therefore added to the reading. */
public sealed interface Mark {
    List<Integer> strokes();

    /** The same for other strokes. */
    Mark on(List<Integer> others);

    /** The font of the symbols that have these strokes, whatever the paper would give them. */
    record Font(List<Integer> strokes, Style style) implements Mark {
        public Font {
            strokes = List.copyOf(strokes);
        }

        @Override
        public Mark on(List<Integer> others) {
            return new Font(others, style);
        }
    }

    /** The space before the symbol that has these strokes: a command such as {@code \quad}, or empty for none. */
    record Space(List<Integer> strokes, String latex) implements Mark {
        public Space {
            strokes = List.copyOf(strokes);
        }

        @Override
        public Mark on(List<Integer> others) {
            return new Space(others, latex);
        }
    }
}
