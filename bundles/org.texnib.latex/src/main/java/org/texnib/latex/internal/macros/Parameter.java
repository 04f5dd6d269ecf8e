package org.texnib.latex.internal.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texnib.latex.internal.source.Tokens;

/**
 * One parameter of a macro.
 *
 * @param opening the token that shows it is given; empty if it must be
 * @param closing the token that ends it; empty for a flag, such as a star
 * @param fallback what stands in for it when it is left out
 */
public record Parameter(String opening, String closing, String fallback) {
    public static final Parameter REQUIRED = new Parameter("", "", "");

    static final String NO_VALUE = "\\NoValue";
    static final String TRUE = "\\BooleanTrue";
    static final String FALSE = "\\BooleanFalse";

    static Parameter option(String fallback) {
        return new Parameter("[", "]", fallback);
    }

    /** The parameters of an xparse signature such as {@code s o m}; nothing if it has a kind that is not read. */
    static Optional<List<Parameter>> ofSignature(String signature) {
        List<Parameter> parameters = new ArrayList<>();
        for (Tokens tokens = new Tokens(signature); !tokens.peek().isEmpty(); ) {
            switch (tokens.next()) {
                case "m" -> parameters.add(REQUIRED);
                case "o" -> parameters.add(option(NO_VALUE));
                case "O" -> parameters.add(option(tokens.argument()));
                case "g" -> parameters.add(new Parameter("{", "}", NO_VALUE));
                case "d" -> parameters.add(new Parameter(tokens.argument(), tokens.argument(), NO_VALUE));
                case "D" -> parameters.add(new Parameter(tokens.argument(), tokens.argument(), tokens.argument()));
                case "s" -> parameters.add(new Parameter("*", "", FALSE));
                case "t" -> parameters.add(new Parameter(tokens.argument(), "", FALSE));
                case "+", "!" -> {
                    // These only say where paragraphs and spaces are allowed.
                }
                default -> {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(parameters);
    }

    public boolean isOptional() {
        return !opening.isEmpty();
    }

    public boolean isFlag() {
        return isOptional() && closing.isEmpty();
    }

    /** The argument as it is typed in a call. */
    public String typed(String argument) {
        return !isOptional() ? "{" + argument + "}" : isFlag() ? opening : opening + argument + closing;
    }
}
