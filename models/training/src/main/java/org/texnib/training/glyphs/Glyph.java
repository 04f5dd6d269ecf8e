package org.texnib.training.glyphs;

import org.texnib.recognition.ink.Ink;

/**
 * One handwritten symbol. Its size and place mean nothing.
 *
 * @param source {@code crohme}, {@code detexify}, {@code unipen} or the name of another glyph file
 * @param writer empty where the source does not say
 */
public record Glyph(String symbol, Ink ink, String source, String writer) {
    /** The same ink, standing for another symbol. */
    public Glyph as(String other) {
        return new Glyph(other, ink, source, writer);
    }

    /** The same symbol in other strokes. */
    public Glyph with(Ink changed) {
        return new Glyph(symbol, changed, source, writer);
    }
}
