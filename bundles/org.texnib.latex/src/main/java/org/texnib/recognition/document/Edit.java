package org.texnib.recognition.document;

/** One change to a text: {@code length} characters at {@code offset} are replaced by {@code text}. */
public record Edit(int offset, int length, String text) {
    /** Where the new text ends in the changed document, and so where typing goes on. */
    public int end() {
        return offset + text.length();
    }

    /** The document after the change. */
    public String applyTo(String document) {
        return document.substring(0, offset) + text + document.substring(offset + length);
    }
}
