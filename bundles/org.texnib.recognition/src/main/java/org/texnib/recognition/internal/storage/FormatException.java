package org.texnib.recognition.internal.storage;

import java.io.IOException;

/** The content of a file is not what its format allows. The message names the line and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1L;

    public FormatException(String message) {
        super(message);
    }
}
