package org.texnib.recognition.latex;

import org.texnib.latex.internal.writer.MathMlWriter;
import org.texnib.recognition.layout.Layout;

/** Writes Presentation MathML. */
public final class MathMl {
    private MathMl() {}

    /** The formula as one {@code math} element on one line. Every tree gives well-formed XML. */
    public static String write(Layout layout) {
        return MathMlWriter.write(layout);
    }
}
