package org.texnib.recognition.document;

/**
 * Where a formula stands in a text. Both ranges exclude their end.
 *
 * @param start the offset of its opening delimiter
 * @param end the offset after its closing delimiter
 * @param contentStart the offset after its opening delimiter
 * @param contentEnd the offset of its closing delimiter
 */
public record Formula(int start, int end, int contentStart, int contentEnd, boolean display) {
    /** Its LaTeX in that text, without delimiters or the space around it. */
    public String content(String text) {
        return text.substring(contentStart, contentEnd).strip();
    }
}
