package org.texnib.recognition.document;

/** What goes around a formula that is inserted into text. */
public record Delimiters(Inline inline, Display display) {
    /** {@code $…$} and {@code \[…\]}. */
    public static final Delimiters STANDARD = new Delimiters(Inline.DOLLARS, Display.BRACKETS);

    /** Around a formula in a line of text. */
    public enum Inline {
        DOLLARS("$", "$"),
        PARENTHESES("\\(", "\\)");

        private final String opening;
        private final String closing;

        Inline(String opening, String closing) {
            this.opening = opening;
            this.closing = closing;
        }

        public String opening() {
            return opening;
        }

        public String closing() {
            return closing;
        }
    }

    /** Around a formula on a line of its own. */
    public enum Display {
        BRACKETS("\\[", "\\]"),
        DOUBLE_DOLLARS("$$", "$$"),
        EQUATION("\\begin{equation}", "\\end{equation}"),
        UNNUMBERED_EQUATION("\\begin{equation*}", "\\end{equation*}");

        private final String opening;
        private final String closing;

        Display(String opening, String closing) {
            this.opening = opening;
            this.closing = closing;
        }

        public String opening() {
            return opening;
        }

        public String closing() {
            return closing;
        }
    }
}
