package org.texnib.latex.internal.source;

/**
 * A command, a character, a run of white space or a comment.
 *
 * @param span where it was typed; for a token of a macro's body, the whole call
 * @param macro the typed macro whose body made it; empty if it was typed itself
 * @param opaque whether it is a whole call, whose result only TeX can tell
 */
public record Token(String text, Span span, String macro, boolean opaque) {
    public boolean is(String other) {
        return !opaque && text.equals(other);
    }

    public boolean isComment() {
        return text.startsWith("%");
    }

    /** White space or a comment. */
    public boolean isBlank() {
        return !text.isEmpty() && (isComment() || Tokens.isBlank(text.charAt(0)));
    }

    public boolean isCommand() {
        return text.length() > 1 && text.charAt(0) == '\\';
    }
}
