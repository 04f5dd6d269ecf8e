package org.texnib.latex.internal.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.texnib.latex.internal.formula.Tokens;

/**
 * Expands an author's macros. Each body is expanded once, beforehand, so that using a macro is one substitution and
 * no definition can make it endless. Nothing changes after construction.
 */
public final class Macros {
    private static final int LONGEST_BODY = 2_000;
    private static final int MOST_GROWTH = 20_000;
    private static final int DEEPEST = 40;

    private static final Pattern MATH_BRANCH = Pattern.compile("\\\\ifmmode(.*?)\\\\else.*?\\\\fi(?![A-Za-z])");

    /** Only TeX can say what a macro with these gives, so it stays a symbol of its own. */
    private static final Pattern PROGRAM = Pattern.compile("\\\\[A-Za-z]*@|\\\\[iI]f(?!f(?![A-Za-z]))"
            + "|\\\\(?:[gex]?def|let|futurelet|csname|expandafter|(?:re)?newcommand|setbox|mathpalette)(?![A-Za-z])");

    private final Map<String, Macro> waiting = new HashMap<>();
    private final Map<String, Macro> plain = new HashMap<>();

    /** Takes at most one definition for each name. */
    public Macros(Collection<Macro> definitions) {
        definitions.forEach(macro -> waiting.put(macro.name(), macro));
        definitions.forEach(macro -> resolve(macro.name(), 0));
    }

    /** The LaTeX without the macros. Where they would make it too long, it is left as it is. */
    public String expand(String latex) {
        return plain.isEmpty()
                ? latex
                : expand(latex, latex.length() + MOST_GROWTH, 0).orElse(latex);
    }

    /** The macro with its body expanded; empty if that is too long, or a program. */
    Optional<Macro> plain(String name) {
        return Optional.ofNullable(plain.get(name));
    }

    /** A macro that is met while its own body is expanded is neither waiting nor plain, and so stays as it is. */
    private void resolve(String name, int depth) {
        Macro macro = depth < DEEPEST ? waiting.remove(name) : null;
        if (macro == null || macro.body().length() > LONGEST_BODY) {
            return;
        }
        String source = MATH_BRANCH.matcher(withoutComments(macro.body())).replaceAll("$1");
        if (PROGRAM.matcher(source).find()) {
            return;
        }
        Optional<String> body =
                macro.kind() == Macro.Kind.COPY ? Optional.of(macro.body()) : expand(source, LONGEST_BODY, depth + 1);
        Optional<String> fallback = macro.fallback()
                .map(given -> expand(given, LONGEST_BODY, depth + 1).orElse(""));
        body.ifPresent(
                expanded -> plain.put(name, new Macro(name, macro.kind(), macro.parameters(), fallback, expanded)));
    }

    private Optional<String> expand(String latex, int limit, int depth) {
        StringBuilder result = new StringBuilder();
        Tokens tokens = new Tokens(latex);
        int copied = 0;
        for (String token = tokens.next(); !token.isEmpty() && result.length() <= limit; token = tokens.next()) {
            if (waiting.containsKey(token)) {
                resolve(token, depth);
            }
            Macro macro = plain.get(token);
            if (macro != null && depth < DEEPEST) {
                int start = tokens.position() - token.length();
                Optional<List<String>> arguments = arguments(macro, tokens, limit - result.length(), depth + 1);
                if (arguments.isEmpty()) {
                    return Optional.empty();
                }
                Macro.join(result, latex.substring(copied, start));
                Macro.join(result, macro.apply(arguments.get(), limit));
                copied = tokens.position();
            }
        }
        Macro.join(result, latex.substring(copied));
        return result.length() <= limit ? Optional.of(result.toString()) : Optional.empty();
    }

    private Optional<List<String>> arguments(Macro macro, Tokens tokens, int limit, int depth) {
        if (macro.kind() == Macro.Kind.PAIRED && !tokens.accept("*") && tokens.accept("[")) {
            tokens.upTo("]");
        }
        List<String> arguments = new ArrayList<>();
        int left = limit;
        for (int i = 0; i < macro.parameters(); i++) {
            Optional<String> expanded;
            if (i > 0 || macro.fallback().isEmpty()) {
                expanded = expand(argument(tokens), left, depth);
            } else {
                expanded = tokens.accept("[") ? expand(tokens.upTo("]"), left, depth) : macro.fallback();
            }
            if (expanded.isEmpty()) {
                return Optional.empty();
            }
            left -= expanded.get().length();
            arguments.add(expanded.get());
        }
        return Optional.of(arguments);
    }

    /** A closing brace is no argument, and in a body a parameter is one token. */
    private static String argument(Tokens tokens) {
        if (tokens.peek().equals("}")) {
            return "";
        }
        return tokens.accept("#") ? "#" + tokens.next() : tokens.argument();
    }

    private static String withoutComments(String body) {
        return body.replaceAll("(?<!\\\\)%.*", "").replaceAll("\\s+", " ");
    }
}
