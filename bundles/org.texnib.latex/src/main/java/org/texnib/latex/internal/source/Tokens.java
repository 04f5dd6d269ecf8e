package org.texnib.latex.internal.source;

/** LaTeX as a stream of commands and characters. White space and comments are skipped. */
public final class Tokens {
    /** What {@link #peek} and {@link #next} give at the end. */
    public static final String END = "";

    private final String text;
    private int position;

    /** The last token looked at, and the positions before and after it: readers look many times. */
    private String peeked = END;

    private int peekedFrom = -1;
    private int peekedTo;

    public Tokens(String text) {
        this.text = text;
    }

    /** Whether the character can be part of a control word. */
    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** Where the command or character that starts at {@code start} ends. */
    public static int endOfToken(CharSequence text, int start) {
        int end = start;
        if (text.charAt(start) == '\\' && start + 1 < text.length()) {
            end++;
            while (end < text.length() && isLetter(text.charAt(end))) {
                end++;
            }
            if (end > start + 1) {
                return end;
            }
        }
        return end + Character.charCount(Character.codePointAt(text, end));
    }

    /** Whether a letter put after the first {@code end} characters would become part of a command's name. */
    public static boolean endsInControlWord(CharSequence text, int end) {
        int start = end;
        while (start > 0 && isLetter(text.charAt(start - 1))) {
            start--;
        }
        return start < end && isEscaped(text, start);
    }

    /** Whether an odd number of backslashes stands before that index. */
    public static boolean isEscaped(CharSequence text, int index) {
        int start = index;
        while (start > 0 && text.charAt(start - 1) == '\\') {
            start--;
        }
        return (index - start) % 2 == 1;
    }

    /** The index after what has been taken. */
    public int position() {
        return position;
    }

    /** Goes back, or on, to that index. */
    public void moveTo(int index) {
        position = index;
    }

    public String peek() {
        if (peekedFrom != position) {
            int start = startOfNext();
            peeked = start == text.length() ? END : text.substring(start, endOfToken(text, start));
            peekedFrom = position;
            peekedTo = start + peeked.length();
        }
        return peeked;
    }

    public String next() {
        String token = peek();
        position = peekedTo;
        return token;
    }

    /** Takes the next token if it is this one. */
    public boolean accept(String token) {
        boolean found = peek().equals(token);
        if (found) {
            next();
        }
        return found;
    }

    /** Takes one token or one group, and gives its text without the braces. An unclosed group takes all that is left. */
    public String argument() {
        return accept("{") ? upTo("}") : next();
    }

    /** Takes the text up to the closing token outside braces, and that token, which is not part of the result. */
    public String upTo(String closing) {
        int start = position;
        int depth = 0;
        for (String token = next(); !token.equals(END); token = next()) {
            if (depth == 0 && token.equals(closing)) {
                return text.substring(start, position - token.length());
            } else if (token.equals("{")) {
                depth++;
            } else if (token.equals("}") && depth > 0) {
                depth--;
            }
        }
        return text.substring(start);
    }

    /** Where the next token starts; the length of the text if there is none. */
    public int startOfNext() {
        int index = position;
        boolean inComment = false;
        for (; index < text.length(); index++) {
            char c = text.charAt(index);
            inComment = c == '%' || (inComment && c != '\n' && c != '\r');
            if (!inComment && !isBlank(c)) {
                break;
            }
        }
        return index;
    }

    /** Appends the text so that it stays apart from a command before it, as it does for TeX. */
    public static void append(StringBuilder latex, String text) {
        if (!text.isEmpty() && isLetter(text.charAt(0)) && endsInControlWord(latex, latex.length())) {
            latex.append(' ');
        }
        latex.append(text);
    }

    static boolean isBlank(char c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }
}
