package org.texnib.recognition.internal.language;

import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.StrokeSet;

/** The name that a reading gives to some strokes. */
record Choice(StrokeSet strokes, Candidate candidate) {
    String symbol() {
        return candidate.symbol();
    }
}
