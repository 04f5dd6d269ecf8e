package org.texnib.recognition.internal.decoder;

import java.util.List;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.Hints;
import org.texnib.recognition.internal.mixture.Mixture.Weight;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.words.Spelling;
import org.texnib.recognition.internal.words.WordSymbols;

/** Offers words for the groups that the stroke network takes for one. The word network spells them. */
final class WordScorer {
    /** A group whose strokes are on average less likely than this to be in a word is not worth spelling. */
    static final double LEAST_LOG_PROB = -5;

    private static final int SPELLINGS = 7;

    /** A spelling that scores this or more is as good as any word's. */
    private static final double USUAL = -2;

    /** Two letters lose so much more, unless they are a common word such as "if". */
    private static final double PRODUCT = 8;

    private static final double COMMON = -8;

    /** People write a function's name so often that it may fall this far short of its letters. */
    private static final double SLIP = 4;

    private static final double WORST = 8;

    private final Evidence evidence;
    private final Models models;
    private final Hints hints;

    WordScorer(Evidence evidence, Models models, Hints hints) {
        this.evidence = evidence;
        this.models = models;
        this.hints = hints;
    }

    /** The best first. The scores leave out what the stroke network says. */
    List<Candidate> candidates(StrokeSet group) {
        List<Spelling> spellings = spellings(group);
        if (spellings.isEmpty()) {
            return List.of();
        }
        double best = spellings.get(0).score();
        double word = models.mixture().of(Weight.SPELLING)
                * Math.min(0, best - USUAL - (isLikeAProduct(spellings.get(0)) ? PRODUCT : 0));
        return spellings.stream()
                .limit(SPELLINGS)
                .map(spelling -> {
                    String symbol = WordSymbols.of(spelling.text());
                    return new Candidate(symbol, Symbols.standard().role(symbol), word + spelling.score() - best);
                })
                .toList();
    }

    private static boolean isLikeAProduct(Spelling spelling) {
        return spelling.text().length() == 2
                && spelling.source() != Spelling.Source.PAPER
                && spelling.wordLogProb() < COMMON;
    }

    /** The candidate, less what its spelling falls short if it is a function's name: "was" looks much like cos. */
    Candidate spellChecked(Candidate candidate, StrokeSet group) {
        if (candidate.role() != Role.FUNCTION) {
            return candidate;
        }
        List<Spelling> spellings = spellings(group);
        double best = spellings.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : spellings.get(0).inkLogProb();
        double shortfall = Math.max(
                0, best - evidence.letters(group).logProb(candidate.symbol().substring(1)) - SLIP);
        return new Candidate(
                candidate.symbol(), candidate.role(), candidate.logProb() - Math.min(WORST, shortfall / 2));
    }

    boolean isOneLetter(StrokeSet group) {
        return evidence.letters(group).bestPath().matches("[A-Za-z]");
    }

    List<Spelling> spellings(StrokeSet group) {
        return evidence.spellings(group, hints).stream()
                .filter(spelling -> spelling.text().length() > 1)
                .toList();
    }
}
