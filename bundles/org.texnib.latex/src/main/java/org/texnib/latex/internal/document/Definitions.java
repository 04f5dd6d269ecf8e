package org.texnib.latex.internal.document;

import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.document.Macro.Kind;
import org.texnib.latex.internal.formula.Tokens;
import org.texnib.latex.internal.formula.Vocabulary;

/** Reads the many ways to define a macro. */
final class Definitions {
    private static final Set<String> LATEX =
            Vocabulary.words("\\newcommand \\renewcommand \\providecommand \\DeclareRobustCommand");
    private static final Set<String> TEX = Vocabulary.words("\\def \\gdef \\edef \\xdef");
    private static final Set<String> XPARSE = Vocabulary.words(
            "\\NewDocumentCommand \\RenewDocumentCommand \\ProvideDocumentCommand \\DeclareDocumentCommand");
    private static final Set<String> OTHERS = Vocabulary.words(
            "\\let \\DeclareMathOperator \\DeclarePairedDelimiter \\newenvironment \\renewenvironment");
    private static final String PARAMETERS = "#1#2#3#4#5#6#7#8#9";
    private static final int LONGEST_PARAMETER_TEXT = 80;

    private Definitions() {}

    static boolean startsDefinition(String command) {
        return LATEX.contains(command) || TEX.contains(command) || XPARSE.contains(command) || OTHERS.contains(command);
    }

    /** Takes the rest of the definition. It is empty if the macro is not a simple one. */
    static Optional<Macro> read(String command, Tokens tokens) {
        boolean starred = tokens.accept("*");
        String name = name(tokens);
        if (command.endsWith("environment")) {
            Optional<Macro> environment = latex(name, Kind.ENVIRONMENT, tokens);
            tokens.argument();
            return environment;
        }
        Optional<Macro> macro;
        if (LATEX.contains(command)) {
            macro = latex(name, command.equals("\\providecommand") ? Kind.PROVIDED : Kind.COMMAND, tokens);
        } else if (TEX.contains(command)) {
            macro = tex(name, tokens);
        } else if (XPARSE.contains(command)) {
            String signature = tokens.argument().replaceAll("\\s", "");
            Macro defined = simple(name, Kind.COMMAND, signature.length(), tokens.argument());
            macro = Optional.of(defined).filter(any -> signature.matches("m{0,9}"));
        } else {
            macro = Optional.of(other(command, name, starred, tokens));
        }
        return macro.filter(
                any -> name.length() > 1 && name.startsWith("\\") && Tokens.endOfToken(name, 0) == name.length());
    }

    /** In packages an at sign is a letter: {@code \R@inner} does not define {@code \R}. */
    private static String name(Tokens tokens) {
        StringBuilder name = new StringBuilder(tokens.argument().strip());
        while (tokens.startOfNext() == tokens.position() && continuesName(name, tokens.peek())) {
            name.append(tokens.next());
        }
        return name.toString();
    }

    private static boolean continuesName(StringBuilder name, String token) {
        return token.equals("@") || (name.indexOf("@") >= 0 && token.matches("[A-Za-z]"));
    }

    private static Macro other(String command, String name, boolean starred, Tokens tokens) {
        if (command.equals("\\let")) {
            tokens.accept("=");
            return simple(name, Kind.COPY, 0, tokens.next());
        } else if (command.equals("\\DeclareMathOperator")) {
            return simple(
                    name,
                    Kind.COMMAND,
                    0,
                    (starred ? "\\operatorname*{" : "\\operatorname{") + tokens.argument() + "}");
        }
        return simple(name, Kind.PAIRED, 1, "\\left" + tokens.argument() + "#1\\right" + tokens.argument());
    }

    private static Optional<Macro> latex(String name, Kind kind, Tokens tokens) {
        String count = tokens.accept("[") ? tokens.upTo("]").strip() : "0";
        Optional<String> fallback = tokens.accept("[") ? Optional.of(tokens.upTo("]")) : Optional.empty();
        String body = tokens.argument();
        return count.matches(fallback.isEmpty() ? "[0-9]" : "[1-9]")
                ? Optional.of(new Macro(name, kind, Integer.parseInt(count), fallback, body))
                : Optional.empty();
    }

    private static Optional<Macro> tex(String name, Tokens tokens) {
        int start = tokens.position();
        StringBuilder parameters = new StringBuilder();
        while (!tokens.peek().equals("{")) {
            if (tokens.peek().isEmpty() || parameters.length() > LONGEST_PARAMETER_TEXT) {
                tokens.moveTo(start);
                return Optional.empty();
            }
            parameters.append(tokens.next());
        }
        Macro macro = simple(name, Kind.COMMAND, parameters.length() / 2, tokens.argument());
        return Optional.of(macro)
                .filter(any -> parameters.length() % 2 == 0 && PARAMETERS.startsWith(parameters.toString()));
    }

    private static Macro simple(String name, Kind kind, int parameters, String body) {
        return new Macro(name, kind, parameters, Optional.empty(), body);
    }
}
