package org.texnib.editing.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.recognition.document.Formula;
import org.texnib.recognition.document.MathMode;
import org.texnib.recognition.document.Paper;

/**
 * Finds the formula at a caret quickly enough to open a panel, however long the chapter. It reads the preamble and the
 * paragraphs near the caret, since no formula runs over a blank line. Only a very long verbatim text can mislead it, so
 * it may decide what to show, and the whole text decides what to insert.
 */
public final class Nearby {
    private static final int REACH = 20_000;
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r]*\\n");

    private Nearby() {}

    /** As {@link MathMode#formulaAt}. */
    public static Optional<Formula> formulaAt(String text, int offset) {
        return formulaAt(text, offset, Paper.empty());
    }

    /** The same, for a text that uses macros from other files of the paper. */
    public static Optional<Formula> formulaAt(String text, int offset, Paper paper) {
        int preamble = Math.max(0, text.indexOf("\\begin{document}"));
        Matcher blank = BLANK_LINE.matcher(text);
        boolean far = offset - REACH > preamble && blank.find(offset - REACH) && blank.start() < offset - REACH / 2;
        int start = far ? blank.start() : preamble;
        int end = offset + REACH < text.length() && blank.find(offset + REACH) ? blank.start() : text.length();
        int shift = start - preamble;
        return MathMode.formulaAt(
                        text.substring(0, preamble) + text.substring(start, Math.max(start, end)),
                        offset - shift,
                        paper)
                .map(it -> new Formula(
                        it.start() + shift,
                        it.end() + shift,
                        it.contentStart() + shift,
                        it.contentEnd() + shift,
                        it.display()));
    }
}
