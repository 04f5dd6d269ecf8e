package org.texnib.evaluation.image;

import java.io.IOException;

/** LaTeX that cannot be made into an image. The message names the cause. */
public final class TypesetException extends IOException {
    private static final long serialVersionUID = 1L;

    TypesetException(String message) {
        super(message);
    }
}
