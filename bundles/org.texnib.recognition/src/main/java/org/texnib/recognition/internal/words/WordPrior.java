package org.texnib.recognition.internal.words;

import java.util.function.ToDoubleBiFunction;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.words.WordList.Range;

/**
 * How likely a word is before its ink is seen: one from the paper's formulae or prose, a listed word in some case, or
 * any other run of letters. So the lists guide a reading, and do not bind it.
 */
record WordPrior(WordList general, LetterTrigrams unlisted, WordList paper, PaperProse prose) {
    private static final double PAPER = 0.25;
    private static final double UNLISTED = 0.005;

    // The chances of a capital: first, after one capital, after more capitals, and after a small letter.
    private static final double FIRST_CAPITAL = 0.2;
    private static final double SECOND_CAPITAL = 0.15;
    private static final double MORE_CAPITALS = 0.99;
    private static final double INNER_CAPITAL = 0.0005;

    /** As in maxSpeed. These capitals are not just larger than their small letters, so the ink can be believed. */
    private static final String DISTINCT = "ABDEFGHLNQRT";

    private static final double DISTINCT_INNER_CAPITAL = 0.02;

    /**
     * The beginning of a word.
     *
     * @param history and {@code spelt} are the state and the probability of the trigrams
     * @param cased the probability of its pattern of capitals
     */
    record Prefix(String text, Range general, Range paper, Range prose, int history, double spelt, double cased) {}

    Prefix start() {
        return new Prefix("", general.all(), paper.all(), prose.list().all(), 0, 1, 1);
    }

    Prefix after(Prefix prefix, char letter) {
        char small = Character.toLowerCase(letter);
        double capital = chanceOfCapital(prefix.text, letter);
        return new Prefix(
                prefix.text + letter,
                general.after(prefix.general, small),
                paper.after(prefix.paper, letter),
                prose.list().after(prefix.prose, letter),
                LetterTrigrams.after(prefix.history, small),
                prefix.spelt * unlisted.probability(prefix.history, small),
                prefix.cased * (small != letter ? capital : Character.isLetter(letter) ? 1 - capital : 1));
    }

    /** That a word begins so. */
    double logProb(Prefix prefix) {
        return logProb(prefix, WordList::share, prefix.spelt);
    }

    /** That this is the whole word. */
    double wholeLogProb(Prefix prefix) {
        return logProb(prefix, WordList::wholeShare, prefix.spelt * unlisted.probability(prefix.history, ' '));
    }

    Spelling.Source source(Prefix whole) {
        if (paper.wholeShare(whole.paper) > 0) {
            return Spelling.Source.PAPER;
        }
        return general.wholeShare(whole.general) + prose.list().wholeShare(whole.prose) > 0
                ? Spelling.Source.LIST
                : Spelling.Source.INK;
    }

    private double logProb(Prefix prefix, ToDoubleBiFunction<WordList, Range> share, double spelt) {
        return Vectors.log(Double.MIN_NORMAL
                + PAPER * share.applyAsDouble(paper, prefix.paper)
                + prose.weight() * share.applyAsDouble(prose.list(), prefix.prose)
                + prefix.cased * (share.applyAsDouble(general, prefix.general) + UNLISTED * spelt));
    }

    private static double chanceOfCapital(String before, char letter) {
        if (before.isEmpty()) {
            return FIRST_CAPITAL;
        } else if (!Character.isUpperCase(before.charAt(before.length() - 1))) {
            return DISTINCT.indexOf(letter) >= 0 ? DISTINCT_INNER_CAPITAL : INNER_CAPITAL;
        }
        return before.length() > 1 && Character.isUpperCase(before.charAt(before.length() - 2))
                ? MORE_CAPITALS
                : SECOND_CAPITAL;
    }
}
