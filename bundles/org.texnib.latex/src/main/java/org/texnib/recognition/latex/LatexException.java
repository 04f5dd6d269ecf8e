package org.texnib.recognition.latex;

/** LaTeX that is not a formula. The message names the cause, in words that can be shown to the user. */
public final class LatexException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public LatexException(String message) {
        super(message);
    }
}
