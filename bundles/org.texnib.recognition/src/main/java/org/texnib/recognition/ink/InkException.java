package org.texnib.recognition.ink;

import java.io.IOException;

/** Ink that cannot be read. The message is one line: the name of the file, a colon, and the cause. */
public final class InkException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /** The file of this name cannot be read for this reason. */
    public InkException(String name, String reason) {
        super(oneLine(name) + ": " + oneLine(reason));
        this.reason = oneLine(reason);
    }

    /** The cause in words, without the name of the file. */
    public String reason() {
        return reason;
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }
}
