package org.texnib.recognition.internal.words;

/**
 * One way to read the ink of a word.
 *
 * @param inkLogProb the word network's belief in it
 * @param wordLogProb how likely the word is without its ink
 */
public record Spelling(String text, double inkLogProb, double wordLogProb, Source source) {
    /** The network has learnt some English itself, so the prior counts less than fully. */
    private static final double PRIOR = 0.55;

    /** Added for each letter, so that a usual word of any length scores about 0. */
    private static final double LETTER = 1.0;

    /** Who knows the word. */
    public enum Source {
        PAPER,
        LIST,
        /** No one: it is read letter by letter. */
        INK
    }

    public double score() {
        return score(inkLogProb, wordLogProb, text.length());
    }

    static double score(double inkLogProb, double wordLogProb, int letters) {
        return inkLogProb + PRIOR * wordLogProb + LETTER * letters;
    }
}
