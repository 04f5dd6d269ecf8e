package org.texnib.latex.internal.document;

/** How TeX takes what is typed at some place. */
public enum Mode {
    TEXT,
    /** Text that cannot hold a display: inside a formula, or in a heading or caption. */
    BOXED_TEXT,
    MATH,
    /** A comment or verbatim text. */
    LITERAL
}
