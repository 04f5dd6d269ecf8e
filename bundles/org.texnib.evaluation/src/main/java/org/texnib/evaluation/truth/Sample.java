package org.texnib.evaluation.truth;

import java.util.List;
import org.texnib.recognition.Correction;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;

/**
 * Ink with its meaning. Some strokes may belong to no symbol of the truth.
 *
 * @param alphabet the symbols that the truth tells apart
 * @param worded the truth with each word as one symbol
 */
public record Sample(String name, Ink ink, Layout truth, Alphabet alphabet, Layout worded) {
    /** A sample whose truth has no words. */
    public Sample(String name, Ink ink, Layout truth, Alphabet alphabet) {
        this(name, ink, truth, alphabet, truth);
    }

    /** A sample whose truth tells all symbols apart. */
    public Sample(String name, Ink ink, Layout truth) {
        this(name, ink, truth, Alphabet.FULL);
    }

    /** Whether every symbol of the truth names its strokes. A truth that was read from LaTeX names none. */
    public boolean isSegmented() {
        return truth.nodes().stream().noneMatch(node -> node.strokes().isEmpty());
    }

    /** The true symbols with their strokes, as corrections, so that a recogniser has only the structure to find. */
    public List<Correction> symbols() {
        return truth.nodes().stream()
                .filter(node -> !node.strokes().isEmpty())
                .<Correction>map(node -> new Correction.Label(node.strokes(), node.symbol()))
                .toList();
    }
}
