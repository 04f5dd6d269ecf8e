package org.texnib.latex.internal.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.source.Tokens;

/**
 * How a document lays out its lines at some place.
 *
 * @param ending the line end
 * @param indentation that of the line
 * @param step one more level of indentation
 */
public record Lines(String ending, String indentation, String step) {
    private static final Pattern ENDING = Pattern.compile("\r\n|\n|\r");
    private static final Pattern STEP = Pattern.compile("(?m)^(\t| {2,4})(?=\\S)");

    /** The layout at that offset. */
    public static Lines at(String text, int offset) {
        int start = offset;
        while (!startsLine(text, start)) {
            start--;
        }
        Matcher ending = ENDING.matcher(text);
        Matcher step = STEP.matcher(text);
        String usualStep = step.find() ? step.group() : "  ";
        return new Lines(
                ending.find(start) || ending.find(0) ? ending.group() : "\n",
                text.substring(start, endOfBlanks(text, start)),
                text.startsWith("\t", start) ? "\t" : usualStep);
    }

    /** What starts another line like this one. */
    public String next() {
        return ending + indentation;
    }

    public static boolean startsLine(String text, int offset) {
        return offset == 0 || isBreak(text.charAt(offset - 1));
    }

    public static boolean endsLine(String text, int offset) {
        return offset == text.length() || isBreak(text.charAt(offset));
    }

    /** Where the spaces and tabs before the offset start. The space of {@code "\ "} is a command, not a blank. */
    public static int startOfBlanks(String text, int offset) {
        int start = offset;
        while (start > 0 && isBlank(text.charAt(start - 1)) && !Tokens.isEscaped(text, start - 1)) {
            start--;
        }
        return start;
    }

    /** Where the spaces and tabs after the offset end. */
    public static int endOfBlanks(String text, int offset) {
        int end = offset;
        while (end < text.length() && isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether the line has a percent sign that is not escaped. */
    public static boolean hasComment(String line) {
        for (int index = line.indexOf('%'); index >= 0; index = line.indexOf('%', index + 1)) {
            if (!Tokens.isEscaped(line, index)) {
                return true;
            }
        }
        return false;
    }

    static int endOfLine(String text, int offset) {
        int end = offset;
        while (!endsLine(text, end)) {
            end++;
        }
        return end;
    }

    /** Whether the line that starts at the offset is complete and blank, which ends a paragraph. */
    static boolean isBlankLine(String text, int offset) {
        int end = endOfBlanks(text, offset);
        return end < text.length() && isBreak(text.charAt(end));
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
