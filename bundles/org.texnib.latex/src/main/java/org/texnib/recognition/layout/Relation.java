package org.texnib.recognition.layout;

/** Where a symbol stands with respect to its parent. The child is the first symbol of its part. */
public enum Relation {
    /** Over the parent: a numerator, the index of a root, or what an underline or underbrace covers. */
    ABOVE,
    /** Under the parent: a denominator, or what an accent, overline or overbrace covers. */
    BELOW,
    /** Under a root sign, or the first cell of the table that an opening bracket starts. */
    INSIDE,
    /** A subscript or lower limit; also the label of an underbrace, or a symbol set under another. */
    SUB,
    /** A superscript, prime or upper limit; also the label of an overbrace, or a symbol set over a relation. */
    SUP,
    /** Next on the same baseline. The bracket that closes a table is right of the one that opens it. */
    RIGHT,
    /** From the last baseline symbol of a table's cell to the first symbol of the next cell. */
    NEXT_CELL,
    /** From the first symbol of a row or line to the first symbol of the one below. */
    NEXT_ROW
}
