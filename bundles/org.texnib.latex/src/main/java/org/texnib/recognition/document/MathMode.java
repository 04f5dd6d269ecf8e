package org.texnib.recognition.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texnib.latex.internal.document.FormulaPlace;
import org.texnib.latex.internal.document.Mode;
import org.texnib.latex.internal.document.Scanner;
import org.texnib.latex.internal.source.Span;

/**
 * Finds the mathematics in LaTeX source. It knows the math environments, {@code \text}, {@code \ensuremath}, comments,
 * verbatim text, and macros that start or end a formula. An offset is a caret: it lies between two characters.
 */
public final class MathMode {
    private MathMode() {}

    /** Whether what is typed at the offset is mathematics. */
    public static boolean isMath(String text, int offset) {
        return isMath(text, offset, Paper.empty());
    }

    /** The same, for a text that uses macros from other files of the paper. */
    public static boolean isMath(String text, int offset, Paper paper) {
        return Scanner.modeAt(text, offset, paper.switches()) == Mode.MATH;
    }

    /** The whole formula that the offset is in, or else one that it touches. */
    public static Optional<Formula> formulaAt(String text, int offset) {
        return formulaAt(text, offset, Paper.empty());
    }

    /** The same, for a text that uses macros from other files of the paper. */
    public static Optional<Formula> formulaAt(String text, int offset, Paper paper) {
        List<Formula> found = new ArrayList<>();
        Scanner.scan(text, paper.switches().copy(), new Scanner.Listener() {
            @Override
            public void formula(FormulaPlace place) {
                Span whole = place.whole();
                if (whole.start() <= offset && offset <= whole.end()) {
                    found.add(new Formula(
                            whole.start(),
                            whole.end(),
                            place.content().start(),
                            place.content().end(),
                            place.display()));
                }
            }
        });
        return found.stream().findFirst();
    }
}
