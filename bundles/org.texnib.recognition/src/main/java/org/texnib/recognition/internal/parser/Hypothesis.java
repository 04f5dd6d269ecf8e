package org.texnib.recognition.internal.parser;

import java.util.List;

/** Strokes that may be one symbol, with at least one candidate for it, the best first. */
public record Hypothesis(StrokeSet strokes, List<Candidate> candidates) {
    public double logProb() {
        return candidates.get(0).logProb();
    }
}
