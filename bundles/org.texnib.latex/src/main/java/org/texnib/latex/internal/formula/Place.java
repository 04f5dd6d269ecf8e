package org.texnib.latex.internal.formula;

/** Where a row stands, as far as that changes how it is typed. */
enum Place {
    LINE,
    /** A subscript, superscript or limit. */
    SCRIPT,
    /** The second column of a case distinction. */
    CONDITION,
    /** The numerator or denominator of a derivative, which starts with a differential. */
    DERIVATIVE
}
