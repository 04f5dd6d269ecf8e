package org.texnib.latex.internal.reader;

/** Source that TeX would refuse. The message names the cause. */
final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Malformed(String message) {
        super(message, null, false, false);
    }
}
