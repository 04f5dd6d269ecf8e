package org.texnib.latex.internal.macros;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.macros.Macro.Kind;
import org.texnib.latex.internal.source.Tokens;

/** Reads the many ways to define a macro. */
public final class Definitions {
    private static final Set<String> LATEX =
            Vocabulary.words("\\newcommand \\renewcommand \\providecommand \\DeclareRobustCommand \\newrobustcmd");
    private static final Set<String> TEX = Vocabulary.words("\\def \\gdef \\edef \\xdef");
    private static final Set<String> XPARSE = Vocabulary.words(
            "\\NewDocumentCommand \\RenewDocumentCommand \\ProvideDocumentCommand \\DeclareDocumentCommand");
    private static final Set<String> COPIES =
            Vocabulary.words("\\let \\LetLtxMacro \\NewCommandCopy \\RenewCommandCopy \\DeclareCommandCopy");
    private static final Set<String> OTHERS = Vocabulary.words(
            "\\DeclareMathOperator \\DeclarePairedDelimiter \\DeclarePairedDelimiterX \\newenvironment \\renewenvironment");
    private static final String PARAMETERS = "#1#2#3#4#5#6#7#8#9";
    private static final int LONGEST_PARAMETER_TEXT = 80;

    private Definitions() {}

    public static boolean startsDefinition(String command) {
        return LATEX.contains(command)
                || TEX.contains(command)
                || XPARSE.contains(command)
                || COPIES.contains(command)
                || OTHERS.contains(command);
    }

    /** Takes the rest of the definition. It is empty if no plain name is defined. */
    public static Optional<Macro> read(String command, Tokens tokens) {
        boolean starred = tokens.accept("*");
        String name = name(tokens);
        if (command.endsWith("environment")) {
            Macro environment = latex(name, Kind.ENVIRONMENT, tokens);
            tokens.argument();
            return Optional.of(environment).filter(macro -> macro.kind() == Kind.ENVIRONMENT);
        }
        Kind kind = command.contains("rovide") ? Kind.PROVIDED : Kind.COMMAND;
        Macro macro;
        if (LATEX.contains(command)) {
            macro = latex(name, kind, tokens);
        } else if (TEX.contains(command)) {
            macro = tex(name, tokens);
        } else if (XPARSE.contains(command)) {
            Optional<List<Parameter>> parameters = Parameter.ofSignature(tokens.argument());
            String body = tokens.argument();
            macro = parameters.map(known -> new Macro(name, kind, known, body)).orElse(program(name));
        } else if (COPIES.contains(command)) {
            tokens.accept("=");
            macro = new Macro(name, Kind.COPY, List.of(), command.equals("\\let") ? tokens.next() : name(tokens));
        } else if (command.equals("\\DeclareMathOperator")) {
            String operator = starred ? "\\operatorname*{" : "\\operatorname{";
            macro = new Macro(name, kind, List.of(), operator + tokens.argument() + "}");
        } else {
            macro = paired(name, command.endsWith("X"), tokens);
        }
        boolean plain = name.length() > 1 && name.startsWith("\\") && Tokens.endOfToken(name, 0) == name.length();
        return plain ? Optional.of(macro) : Optional.empty();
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

    /** Brackets with a star that makes them grow, and an option for their size. */
    private static Macro paired(String name, boolean hasBody, Tokens tokens) {
        String count = hasBody && tokens.accept("[") ? tokens.upTo("]").strip() : "1";
        String opening = tokens.argument();
        String closing = tokens.argument();
        String content = hasBody ? tokens.argument().replace("\\delimsize", " ") : "#1";
        if (!count.matches("[1-7]")) {
            return program(name);
        }
        for (int i = Integer.parseInt(count); i > 0; i--) {
            content = content.replace("#" + i, "#" + (i + 2));
        }
        String body = "\\IfBooleanTF{#1}{\\left" + opening + " " + content + "\\right" + closing + "}{" + opening + " "
                + content + closing + "}";
        String signature = "s o" + " m".repeat(Integer.parseInt(count));
        return new Macro(name, Kind.COMMAND, Parameter.ofSignature(signature).orElseThrow(), body);
    }

    private static Macro latex(String name, Kind kind, Tokens tokens) {
        String count = tokens.accept("[") ? tokens.upTo("]").strip() : "0";
        Optional<String> fallback = tokens.accept("[") ? Optional.of(tokens.upTo("]")) : Optional.empty();
        String body = tokens.argument();
        if (!count.matches(fallback.isEmpty() ? "[0-9]" : "[1-9]")) {
            return program(name);
        }
        List<Parameter> parameters = new ArrayList<>(Collections.nCopies(Integer.parseInt(count), Parameter.REQUIRED));
        fallback.ifPresent(given -> parameters.set(0, Parameter.option(given)));
        return new Macro(name, kind, parameters, body);
    }

    private static Macro tex(String name, Tokens tokens) {
        int start = tokens.position();
        StringBuilder parameters = new StringBuilder();
        while (!tokens.peek().equals("{")) {
            if (tokens.peek().isEmpty() || parameters.length() > LONGEST_PARAMETER_TEXT) {
                tokens.moveTo(start);
                return program(name);
            }
            parameters.append(tokens.next());
        }
        String body = tokens.argument();
        return parameters.length() % 2 == 0 && PARAMETERS.startsWith(parameters.toString())
                ? new Macro(name, Kind.COMMAND, Collections.nCopies(parameters.length() / 2, Parameter.REQUIRED), body)
                : program(name);
    }

    private static Macro program(String name) {
        return new Macro(name, Kind.PROGRAM, List.of(), "");
    }
}
