package org.texnib.latex.internal.symbols;

/**
 * One row of {@code grammar/symbols.tsv}.
 *
 * @param latex its name in layout trees
 * @param latexPackage the package that defines it; empty for plain LaTeX
 * @param shape the symbol that it looks like when seen alone, without size or place; often itself
 */
public record Symbol(String latex, String unicode, Role role, Kind kind, String latexPackage, String shape) {
    /** What the symbol does in a formula: the grammar's terminals. */
    public enum Role {
        DIGIT,
        LETTER,
        ORDINARY,
        FUNCTION,
        BINARY,
        RELATION,
        PUNCTUATION,
        OPEN,
        CLOSE,
        FENCE,
        LARGE,
        FRACTION,
        ROOT,
        OVER,
        UNDER,
        BOX
    }

    /** Where the symbol lies between the lines of the text. */
    public enum Kind {
        /** From the baseline to the x-height. */
        SMALL,
        ASCENDING,
        DESCENDING,
        /** Both ascending and descending. */
        LONG,
        /** On the axis, like a plus sign. */
        CENTRED,
        /** A mark on the baseline, like a comma. */
        LOW,
        /** As tall as what it encloses or precedes. */
        TALL,
        /** As wide as what it covers. */
        WIDE
    }
}
