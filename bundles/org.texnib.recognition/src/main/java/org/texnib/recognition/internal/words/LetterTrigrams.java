package org.texnib.recognition.internal.words;

/** How the words of a list are spelt, for those that it lacks. It is smoothed so far that other languages pass. */
final class LetterTrigrams {
    /** The edge of a word. The letters follow, and then one class for all other characters. */
    private static final int EDGE = 0;

    private static final int OTHER = 27;
    private static final int CLASSES = 28;
    private static final double TRIGRAMS = 0.6;
    private static final double BIGRAMS = 0.28;
    private static final double ANY = 0.12;

    /** The share of each digit or mark in its class. */
    private static final double EACH_OTHER = 0.05;

    private final int[] trigrams = new int[CLASSES * CLASSES * CLASSES];
    private final int[] bigrams = new int[CLASSES * CLASSES];
    private final int[] afterTwo = new int[CLASSES * CLASSES];
    private final int[] afterOne = new int[CLASSES];

    LetterTrigrams(WordList words) {
        for (int word = 0; word < words.size(); word++) {
            int history = 0;
            int next = OTHER;
            for (int i = 0; next != EDGE; i++) {
                next = classOf(words.letter(word, i));
                trigrams[history * CLASSES + next]++;
                afterTwo[history]++;
                afterOne[history % CLASSES]++;
                history = history % CLASSES * CLASSES + next;
                bigrams[history]++;
            }
        }
    }

    /** The history of a word's start is 0. */
    static int after(int history, char letter) {
        return history % CLASSES * CLASSES + classOf(letter);
    }

    /** Of a small letter, a digit or a mark; or of the word's end, given as a space. */
    double probability(int history, char letter) {
        int next = classOf(letter);
        double probability = TRIGRAMS * trigrams[history * CLASSES + next] / (afterTwo[history] + 1)
                + BIGRAMS * bigrams[after(history, letter)] / (afterOne[history % CLASSES] + 1)
                + ANY / CLASSES;
        return next == OTHER ? EACH_OTHER * probability : probability;
    }

    private static int classOf(char letter) {
        return letter == ' ' ? EDGE : letter >= 'a' && letter <= 'z' ? letter - 'a' + 1 : OTHER;
    }
}
