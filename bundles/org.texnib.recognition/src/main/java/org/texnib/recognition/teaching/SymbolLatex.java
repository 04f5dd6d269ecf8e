package org.texnib.recognition.teaching;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.symbols.Symbol;
import org.texnib.latex.internal.symbols.Symbols;

/**
 * Decides what LaTeX may be bound to a symbol. It must be able to stand wherever a letter can, with scripts of its own,
 * and leave the text around it alone. Whether the document defines a macro cannot be known here.
 */
final class SymbolLatex {
    private static final int LONGEST = 80;
    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|\\\\.|\\^\\^|.");
    private static final Pattern DELIMITED =
            Pattern.compile("\\$\\$(.+)\\$\\$|\\$(.+)\\$|\\\\\\((.+)\\\\\\)|\\\\\\[(.+)\\\\]");

    /** Commands that leave the formula, need a partner, define something or reach outside the document. */
    private static final Pattern NOT_A_SYMBOL = Pattern.compile("\\\\([\\\\()\\[\\]]|begin|end|left|middle|right"
            + "|par|cr|newline|item|tag|label|over|atop|above|choose|brace|brack|verb|[be]group|(begin|end)group"
            + "|if(|x|num|dim|odd|case|cat|true|false|[hvm]mode|defined|csname)|else|or|fi|(no|display)?limits"
            + "|[egx]?def|let|futurelet|global|(new|renew|provide)(command|environment)|Declare[a-zA-Z]+"
            + "|catcode|mathcode|(end)?csname|expandafter|scantokens|makeatletter|loop|(end)?input|include(only)?"
            + "|usepackage|documentclass|(open|close)(in|out)|read|write|immediate|special|directlua|ShellEscape)");

    /** Common commands that would swallow what follows them. */
    private static final Pattern TAKES_ONE = Pattern.compile(
            "\\\\(math(bb|bf|cal|ds|frak|it|rm|scr|sf|tt|op|bin|rel|ord)"
                    + "|text(|bf|it|rm|sc|sf|tt)|operatorname|boldsymbol|bm|pmb|mbox|hbox|ensuremath|not|sqrt|boxed|[bB]igg?[lmr]?"
                    + "|(wide)?(hat|tilde)|bar|vec|d+ot|check|breve|acute|grave|mathring|(over|under)(line|brace|[a-z]+arrow))");

    private static final Pattern TAKES_TWO = Pattern.compile("\\\\([dtc]?frac|[dt]?binom|overset|underset|stackrel)");
    private static final Set<String> SCRIPTS = Set.of("^", "_");

    private SymbolLatex() {}

    /** The table's name for the symbol if it has one, by alias or by Unicode; else the text without math delimiters. */
    static String name(String latex) {
        Matcher delimited = DELIMITED.matcher(latex.strip());
        String text = (delimited.matches() ? delimited.replaceFirst("$1$2$3$4") : latex).strip();
        Symbols symbols = Symbols.standard();
        return symbols.find(text)
                .or(() -> symbols.all().stream()
                        .filter(symbol -> !text.isEmpty() && symbol.unicode().equals(text))
                        .findFirst())
                .map(Symbol::latex)
                .orElse(text);
    }

    static String checked(String latex) {
        String name = name(latex);
        if (name.chars().allMatch(c -> c == '{' || c == '}' || c == ' ')) {
            throw new IllegalArgumentException("A symbol needs its LaTeX, such as \\aleph.");
        }
        if (name.length() > LONGEST) {
            throw new IllegalArgumentException(
                    "The LaTeX of a symbol has at most " + LONGEST + " characters. Define a macro for it.");
        }
        if (name.chars().anyMatch(c -> c < ' ' || c > '~')) {
            throw new IllegalArgumentException(
                    "The LaTeX of a symbol is one line of plain ASCII. Define a macro for other characters.");
        }
        if (!Profile.isBuiltIn(name)) {
            String[] tokens = TOKEN.matcher(name)
                    .results()
                    .map(found -> found.group())
                    .filter(token -> !" ".equals(token))
                    .toArray(String[]::new);
            checkTokens(name, tokens);
            checkArguments(name, tokens);
        }
        return name;
    }

    private static void checkTokens(String name, String[] tokens) {
        int depth = 0;
        for (String token : tokens) {
            depth += nesting(token);
            if (depth < 0) {
                throw refusal(name, "its braces do not match");
            } else if ("\\".equals(token)) {
                throw refusal(name, "it ends in a backslash");
            } else if ("%$#&".contains(token)) {
                throw refusal(name, token + " has a meaning of its own in LaTeX; write \\" + token + " for the sign");
            } else if ("^^".equals(token) || NOT_A_SYMBOL.matcher(token).matches()) {
                throw refusal(name, token + " would affect the document around it");
            } else if (depth == 0 && (SCRIPTS.contains(token) || "'".equals(token))) {
                throw refusal(name, "it could take no further script; put braces around it");
            }
        }
        if (depth != 0) {
            throw refusal(name, "its braces do not match");
        }
    }

    private static void checkArguments(String name, String[] tokens) {
        for (int i = 0; i < tokens.length; i++) {
            int next = i + 1;
            for (int wanted = arguments(tokens[i]); wanted > 0; wanted--) {
                if (next == tokens.length || "}".equals(tokens[next]) || SCRIPTS.contains(tokens[next])) {
                    throw refusal(name, tokens[i] + " lacks an argument");
                }
                int depth = 0;
                do {
                    depth += nesting(tokens[next++]);
                } while (depth > 0);
            }
        }
    }

    private static int arguments(String token) {
        if (TAKES_TWO.matcher(token).matches()) {
            return 2;
        }
        return SCRIPTS.contains(token) || TAKES_ONE.matcher(token).matches() ? 1 : 0;
    }

    private static int nesting(String token) {
        return switch (token) {
            case "{" -> 1;
            case "}" -> -1;
            default -> 0;
        };
    }

    private static IllegalArgumentException refusal(String name, String cause) {
        return new IllegalArgumentException(name + " cannot be a symbol: " + cause + ".");
    }
}
