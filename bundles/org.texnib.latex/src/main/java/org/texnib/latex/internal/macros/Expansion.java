package org.texnib.latex.internal.macros;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texnib.latex.internal.formula.Names;
import org.texnib.latex.internal.formula.Vocabulary;
import org.texnib.latex.internal.source.Source;
import org.texnib.latex.internal.source.Span;
import org.texnib.latex.internal.source.Token;
import org.texnib.latex.internal.source.Tokens;

/** Expands the macros of one text. A token of a body points at the call, and one of an argument at itself. */
final class Expansion {
    /** The conditionals that are decided here, as what follows their first two letters. */
    static final String CONDITIONALS =
            "(?:NoValue|Value|Boolean)(?:TF|T|F)|thenelse\\s*\\{\\s*\\\\(?:equal|isempty)" + "|strempty|blank";

    private static final Pattern XPARSE_TEST = Pattern.compile("\\\\If(NoValue|Value|Boolean)(TF|T|F)");
    private static final int MOST_GROWTH = 20_000;

    private final Macros macros;
    private final Source source;
    private final Deque<Token> input;
    private final List<Token> output = new ArrayList<>();
    private int room = MOST_GROWTH;

    /** All that the present call has taken. */
    private Span call = new Span(0, 0);

    Expansion(Macros macros, Source source) {
        this.macros = macros;
        this.source = source;
        input = new ArrayDeque<>(source.tokens());
    }

    List<Token> run() {
        while (!input.isEmpty() && room > 0) {
            Token token = input.pop();
            call = token.span();
            Optional<Macro> macro = token.isCommand() ? macros.find(token.text()) : Optional.empty();
            if (macro.filter(this::isOwnMeaning).isPresent()) {
                expand(token, macro.get());
            } else if (token.macro().isEmpty() || !decide(token.text())) {
                output.add(token);
            }
        }
        return room > 0 ? output : source.tokens();
    }

    /** A program that is called as an accent or a root only draws it better. */
    private boolean isOwnMeaning(Macro macro) {
        return macros.body(macro.name()).isPresent() || !Vocabulary.hasArguments(Names.of(macro.name()));
    }

    private void expand(Token name, Macro macro) {
        List<List<Token>> arguments = new ArrayList<>();
        List<Boolean> given = new ArrayList<>();
        for (Parameter parameter : macro.parameters()) {
            Optional<List<Token>> argument = argument(parameter);
            given.add(argument.isPresent() && !parameter.isFlag());
            arguments.add(argument.orElseGet(() -> new Source(parameter.fallback()).tokens()));
        }
        String caller = name.macro().isEmpty() ? name.text() : name.macro();
        Optional<List<Token>> body = macros.body(macro.name());
        if (body.isEmpty()) {
            // A program may well look for arguments that it does not declare.
            while (macro.parameters().isEmpty()
                    && name.macro().isEmpty()
                    && !input.isEmpty()
                    && input.peek().is("{")) {
                required();
            }
            output.add(
                    new Token(name.macro().isEmpty() ? call.of(source.text()) : name.text(), call, name.macro(), true));
            return;
        }
        List<Token> result = new ArrayList<>();
        List<Token> tokens = body.get();
        for (int i = 0; i < tokens.size() && result.size() < room; i++) {
            int number = tokens.get(i).is("#") && i + 1 < tokens.size()
                    ? tokens.get(i + 1).text().charAt(0) - '1'
                    : -1;
            if (number < 0 || number >= arguments.size()) {
                result.add(new Token(tokens.get(i).text(), call, caller, false));
                continue;
            }
            for (Token token : arguments.get(number)) {
                result.add(given.get(number) ? token : new Token(token.text(), call, caller, false));
            }
            i++;
        }
        room -= result.size() + 1;
        if (macro.kind() == Macro.Kind.COPY) {
            output.addAll(result);
        } else {
            push(result);
        }
    }

    /** Takes a conditional and leaves its branch, if the command is one. */
    private boolean decide(String command) {
        if (command.equals("\\expandafter")) {
            // All is expanded before it is read, so the order does not matter.
            return true;
        } else if (!command.startsWith("\\If") && !command.startsWith("\\if")) {
            return false;
        }
        Matcher xparse = XPARSE_TEST.matcher(command);
        String branches = "TF";
        boolean holds;
        if (xparse.matches()) {
            String value = Source.print(required()).strip();
            holds = xparse.group(1).equals("Boolean")
                    ? value.equals(Parameter.TRUE)
                    : value.equals(Parameter.NO_VALUE) == xparse.group(1).equals("NoValue");
            branches = xparse.group(2);
        } else if (command.equals("\\ifthenelse")) {
            Tokens test = new Tokens(Source.print(required()));
            holds = test.next().equals("\\equal")
                    ? test.argument().equals(test.argument())
                    : test.argument().isBlank();
        } else if (command.equals("\\ifstrempty") || command.equals("\\ifblank")) {
            holds = Source.print(required()).isBlank();
        } else {
            return false;
        }
        List<Token> ifTrue = branches.contains("T") ? required() : List.of();
        List<Token> ifFalse = branches.contains("F") ? required() : List.of();
        push(holds ? ifTrue : ifFalse);
        return true;
    }

    private Optional<List<Token>> argument(Parameter parameter) {
        if (!parameter.isOptional()) {
            return Optional.of(required());
        } else if (!accept(parameter.opening())) {
            return Optional.empty();
        }
        return Optional.of(parameter.isFlag() ? new Source(Parameter.TRUE).tokens() : upTo(parameter));
    }

    /** A closing brace is no argument. */
    private List<Token> required() {
        if (accept("{")) {
            return upTo(new Parameter("{", "}", ""));
        }
        while (!input.isEmpty() && input.peek().isBlank()) {
            input.pop();
        }
        return input.isEmpty() || input.peek().is("}") ? List.of() : List.of(take());
    }

    /** Parentheses nest, as xparse has it; square brackets do not, as LaTeX has it. */
    private List<Token> upTo(Parameter parameter) {
        List<Token> tokens = new ArrayList<>();
        boolean nests = parameter.opening().equals("(");
        for (int depth = 0; !input.isEmpty(); ) {
            Token token = take();
            if (depth == 0 && token.is(parameter.closing())) {
                break;
            } else if (token.is("{") || nests && token.is("(")) {
                depth++;
            } else if (depth > 0 && (token.is("}") || nests && token.is(")"))) {
                depth--;
            }
            tokens.add(token);
        }
        return tokens;
    }

    private boolean accept(String text) {
        for (Token token : input) {
            if (token.is(text)) {
                while (input.peek() != token) {
                    input.pop();
                }
                take();
                return true;
            } else if (!token.isBlank()) {
                break;
            }
        }
        return false;
    }

    private Token take() {
        Token token = input.pop();
        call = call.union(token.span());
        return token;
    }

    private void push(List<Token> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            input.push(tokens.get(i));
        }
    }
}
