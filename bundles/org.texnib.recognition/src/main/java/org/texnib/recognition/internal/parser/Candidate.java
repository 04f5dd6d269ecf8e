package org.texnib.recognition.internal.parser;

import java.util.Comparator;
import org.texnib.latex.internal.symbols.Symbol.Role;

/** A symbol that some strokes may be. Its score covers both that they are one symbol and that it is this one. */
public record Candidate(String symbol, Role role, double logProb) {
    public static final Comparator<Candidate> BEST_FIRST = (a, b) -> Double.compare(b.logProb, a.logProb);
}
