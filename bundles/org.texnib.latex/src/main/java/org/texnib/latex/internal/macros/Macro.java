package org.texnib.latex.internal.macros;

import java.util.List;

/**
 * One definition.
 *
 * @param name with its backslash; for an environment, without
 * @param body for an environment, what its {@code \begin} does
 */
public record Macro(String name, Kind kind, List<Parameter> parameters, String body) {
    /** How it was defined. */
    public enum Kind {
        COMMAND,
        /** Defined only if it was not before. */
        PROVIDED,
        /** What another command meant at the time: a {@code \let}. */
        COPY,
        /** Only TeX can say what it gives. */
        PROGRAM,
        /** A known package defines it; the body is what it prints. */
        PACKAGE,
        ENVIRONMENT
    }

    /** Copies the parameters. */
    public Macro {
        parameters = List.copyOf(parameters);
    }

    public Macro renamed(String newName) {
        return new Macro(newName, kind, parameters, body);
    }
}
