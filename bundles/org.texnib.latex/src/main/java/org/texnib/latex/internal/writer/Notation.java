package org.texnib.latex.internal.writer;

import java.util.List;
import java.util.Optional;

/** How an author spells things. */
public interface Notation {
    /** Plain LaTeX. */
    Notation PLAIN = new Notation() {};

    /** The author's command for a symbol or a font that is usually written so. */
    default String spell(String usual) {
        return usual;
    }

    /** The macros whose patterns are looked for, in the order in which they are tried. */
    default List<Shorthand> shorthands() {
        return List.of();
    }

    /** Whether the author would type the macro where it fits. */
    default boolean prefers(MacroUse use) {
        return false;
    }

    /** The command that takes a number and its unit, if the author has one. */
    default Optional<String> quantity() {
        return Optional.empty();
    }
}
