package org.texnib.editing.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.source.Tokens;

/**
 * One thing at the outermost level of some LaTeX. A group, an environment and a pair of growing brackets are one each.
 *
 * @param name its first command or character
 */
public record Token(String name, int start, int end) {
    private static final Set<String> OPENING = Set.of("{", "\\begin", "\\left");
    private static final Set<String> CLOSING = Set.of("}", "\\end", "\\right");

    /** These print nothing where they stand, and take their argument with them. */
    private static final Set<String> NOTES = Set.of("\\label", "\\tag", "\\intertext", "\\shortintertext", "\\noalign");

    private static final Set<String> SILENT =
            Set.of("\\nonumber", "\\notag", "\\qedhere", "\\hline", "\\displaybreak", "\\allowdisplaybreaks");
    private static final Set<String> WORDS = Set.of("\\text", "\\mbox", "\\textrm", "\\textnormal", "\\textup");
    private static final Pattern BREAK_OPTION = Pattern.compile("\\*?(?:\\[[^\\]\\n]*])?");

    /** The tokens between two offsets, up to the first that closes something which was opened before them. */
    public static List<Token> of(String text, int from, int to) {
        Tokens tokens = new Tokens(text.substring(from, to));
        List<Token> found = new ArrayList<>();
        for (String name = tokens.next(); !name.isEmpty() && !closes(name); name = tokens.next()) {
            int start = from + tokens.position() - name.length();
            if (opens(name)) {
                skipToClosing(tokens);
            } else if (NOTES.contains(name) || WORDS.contains(name)) {
                tokens.accept("*");
                tokens.argument();
            } else if (name.equals("\\\\")) {
                Matcher option = BREAK_OPTION.matcher(text).region(from + tokens.position(), to);
                tokens.moveTo(option.lookingAt() ? option.end() - from : tokens.position());
            }
            found.add(new Token(name, start, from + tokens.position()));
        }
        return found;
    }

    public static List<Token> of(String text) {
        return of(text, 0, text.length());
    }

    static boolean opens(String name) {
        return OPENING.contains(name);
    }

    static boolean closes(String name) {
        return CLOSING.contains(name);
    }

    public boolean is(String other) {
        return name.equals(other);
    }

    /** Whether it is a label, a tag or the like. */
    public boolean isSilent() {
        return NOTES.contains(name) || SILENT.contains(name);
    }

    /** Whether it is text with its argument. */
    public boolean isWords() {
        return WORDS.contains(name);
    }

    public boolean isWideSpace() {
        return is("\\quad") || is("\\qquad");
    }

    public String in(String text) {
        return text.substring(start, end);
    }

    private static void skipToClosing(Tokens tokens) {
        int depth = 1;
        String name = "{";
        while (depth > 0 && !name.isEmpty()) {
            name = tokens.next();
            depth += opens(name) ? 1 : closes(name) ? -1 : 0;
        }
        if (name.equals("\\end") || name.equals("\\right")) {
            tokens.argument();
        }
    }
}
