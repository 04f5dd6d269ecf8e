package org.texnib.recognition.latex;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.texnib.latex.internal.formula.Handwritten;
import org.texnib.latex.internal.formula.Packages;
import org.texnib.latex.internal.formula.Trees;
import org.texnib.latex.internal.macros.Macros;
import org.texnib.latex.internal.reader.ParsedFormula;
import org.texnib.latex.internal.writer.LatexWriter;
import org.texnib.latex.internal.writer.Notation;
import org.texnib.recognition.layout.Layout;

/** Reads and writes the LaTeX of one formula. */
public final class Latex {
    private Latex() {}

    /** Wraps each term of a formula, for example in a colour, so that a preview can tell its symbols apart. */
    @FunctionalInterface
    public interface Marker {
        /**
         * What to write for a term. Inner terms are marked before those around them.
         *
         * @param symbols the nodes that the term itself draws, from left to right: one symbol, the letters of a
         *     function name, or both brackets of a matrix
         * @param latex the term with its arguments and scripts; it may be put in braces
         */
        String mark(List<Layout> symbols, String latex);
    }

    /**
     * The tree, without strokes, of what this LaTeX shows. A symbol or a word in a font is one node, such as
     * {@code \mathbf{x}}, and so is a wide gap, and an unknown command with its arguments.
     *
     * @throws LatexException if it is malformed or holds no symbol
     */
    public static Layout read(String latex) {
        ParsedFormula formula = ParsedFormula.of(latex, Macros.NONE);
        if (formula.problem().isPresent() || formula.isEmpty()) {
            throw new LatexException(formula.problem().orElse("The formula holds no symbol"));
        }
        Layout layout = Trees.withoutStrokes(formula.layout());
        // A binomial or a labelled relation has the tree that its ink would have, unless that prints otherwise.
        Layout plain = Handwritten.withPlainStacks(layout);
        return plain == layout || write(plain).equals(write(layout)) ? plain : layout;
    }

    /**
     * What a careful author would type, on one line and without math delimiters. Whatever the tree's shape, it
     * compiles with amsmath and amssymb, as long as its symbols do.
     */
    public static String write(Layout layout) {
        return LatexWriter.write(layout, Notation.PLAIN);
    }

    /** The same formula with each of its terms passed through the marker. */
    public static String write(Layout layout, Marker marker) {
        return LatexWriter.write(layout, Notation.PLAIN, marker::mark);
    }

    /** The packages that the formula's LaTeX needs, in alphabetical order. */
    public static Set<String> packages(Layout layout) {
        return Collections.unmodifiableSet(
                new TreeSet<>(Packages.neededBy(write(layout)).values()));
    }
}
