package org.texnib.latex.internal.writer;

/** Where a row stands, as far as that changes how it is typed. */
enum Place {
    LINE,
    /** A subscript, superscript or limit. */
    SCRIPT,
    /** The second column of a case distinction. */
    CONDITION
}
