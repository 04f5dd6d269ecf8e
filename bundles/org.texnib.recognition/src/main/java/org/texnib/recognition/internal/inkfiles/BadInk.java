package org.texnib.recognition.internal.inkfiles;

/** Why a file cannot be read. {@link InkContent} makes it a checked exception. */
final class BadInk extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_LENGTH = 24;

    BadInk(String reason) {
        super(reason);
    }

    /** A piece of the file, short enough for a message. */
    static String quote(String text) {
        return '"' + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + '"';
    }
}
