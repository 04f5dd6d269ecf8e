package org.texnib.recognition.internal.inkfiles;

import java.util.OptionalDouble;

/** Finds decimal numbers. {@link Double#parseDouble} alone would also take {@code NaN} and {@code 1f}. */
final class Numbers {
    /** Room for any double written out in full; the cost of parsing a longer one is not linear. */
    private static final int LONGEST = 400;

    private Numbers() {}

    /** The end of the longest number that starts here; the start if there is none. */
    static int end(String text, int start) {
        int whole = afterSign(text, start);
        int end = afterDigits(text, whole);
        int digits = end - whole;
        if (end < text.length() && text.charAt(end) == '.') {
            int fraction = end + 1;
            end = afterDigits(text, fraction);
            digits += end - fraction;
        }
        if (end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e') {
            int exponent = afterSign(text, end + 1);
            int last = afterDigits(text, exponent);
            end = last > exponent ? last : end;
        }
        return digits == 0 || end - start > LONGEST ? start : end;
    }

    /** The value, if the whole word is one number. */
    static OptionalDouble parse(String word) {
        return !word.isEmpty() && end(word, 0) == word.length()
                ? OptionalDouble.of(Double.parseDouble(word))
                : OptionalDouble.empty();
    }

    /** Whether this separates numbers. The no-break space comes with text that was pasted from a web page. */
    static boolean isSpace(char character) {
        return Character.isWhitespace(character) || character == '\u00A0';
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
