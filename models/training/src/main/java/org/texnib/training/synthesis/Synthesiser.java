package org.texnib.training.synthesis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.ink.Ink;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.corpus.Word;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.glyphs.GlyphBank;
import org.texnib.training.glyphs.QuickLetters;

/** Makes labelled ink from real formulae, real glyphs and the layout habits of CROHME's writers. */
public final class Synthesiser {
    private static final double REAL_SHARE = 0.3;

    /** Of invented formulae. */
    private static final double NONSENSE_SHARE = 0.3;

    /** The shares of invented formulae with words, and of real ink that has words set beside it. */
    private static final double PROSE_SHARE = 0.2;

    private static final double REAL_WITH_WORDS = 0.12;

    /** Of a real formula beside words. */
    private static final int MOST_STROKES = 20;

    /** The shares of careful hands. Who writes nonsense knows that no reader can guess, and takes more care. */
    private static final double CAREFUL = 0.3;

    private static final double CAREFUL_IN_NONSENSE = 0.8;

    private final List<Sample> real;
    private final LayoutStatistics statistics;
    private final Glyphs glyphs;
    private final Inventor inventor;
    private final WordBank words;

    private Synthesiser(List<Sample> crohme, GlyphBank bank, List<Layout> formulae, List<Word> words) {
        QuickLetters quick = QuickLetters.of(words);
        this.words = new WordBank(words, quick.pairs());
        real = crohme.stream().map(Rewriter::withDotsToldApart).toList();
        statistics = LayoutStatistics.fit(real);
        glyphs = new Glyphs(bank.with(quick.letters()));
        inventor = new Inventor(formulae);
    }

    public static Synthesiser forTraining(Path data, Corpus corpus) throws IOException {
        List<Layout> formulae = Formulae.load(data).trainingWith(corpus);
        return new Synthesiser(
                corpus.training(),
                GlyphBank.load(data, corpus.training(), false),
                formulae,
                WordCorpus.load(data).training());
    }

    /** From formulae and glyphs that no model has seen. */
    public static Synthesiser heldBack(Path data, Corpus corpus) throws IOException {
        return new Synthesiser(
                corpus.training(),
                GlyphBank.load(data, corpus.validation(), true),
                Formulae.load(data).heldBack(),
                WordCorpus.load(data).heldBack());
    }

    /** The next expression to train on. */
    public Sample lesson(Dice dice) {
        if (dice.chance(REAL_SHARE)) {
            return new Pen(dice).roughen(dice.chance(REAL_WITH_WORDS) ? realWithWords(dice) : rewritten(dice));
        }
        return new Pen(dice).roughen(invention(dice));
    }

    private Sample rewritten(Dice dice) {
        return new Rewriter(hand(CAREFUL, dice), inventor).rewrite(dice.among(real));
    }

    private Sample realWithWords(Dice dice) {
        List<Block> formulae = new ArrayList<>();
        for (int count = dice.chance(0.6) ? 2 : 1; formulae.size() < count; ) {
            Sample sample = rewritten(dice);
            if (sample.ink().strokes().size() <= MOST_STROKES) {
                Line.at(sample.truth().baseline(), 0, sample.ink(), Map.of())
                        .ifPresent(line -> formulae.add(Block.of(sample.truth(), sample.ink())
                                .move(0, -line.baseline())
                                .scale(dice.factor(0.15) / line.unit())));
            }
        }
        return new Scribe(hand(CAREFUL, dice), true).withWords(formulae).toSample();
    }

    /** A real formula, unchanged. */
    public Sample formula(Dice dice) {
        return written(inventor.real(dice), CAREFUL, dice);
    }

    public Sample nonsense(Dice dice) {
        return written(inventor.nonsense(dice), CAREFUL_IN_NONSENSE, dice);
    }

    /** A well-formed formula whose symbols are arbitrary. */
    public Sample scrambled(Dice dice) {
        return written(inventor.scrambled(dice), CAREFUL_IN_NONSENSE, dice);
    }

    /** Any formula that training might invent. Its truth may have the {@link Runs}. */
    public Sample invention(Dice dice) {
        if (dice.chance(PROSE_SHARE)) {
            return written(inventor.prose(dice), CAREFUL, true, dice);
        }
        if (dice.chance(NONSENSE_SHARE)) {
            return written(
                    dice.chance(0.6) ? inventor.nonsense(dice) : inventor.scrambled(dice),
                    CAREFUL_IN_NONSENSE,
                    true,
                    dice);
        }
        return written(inventor.sensible(dice), CAREFUL, true, dice);
    }

    /** Without words or empty cells, which its truth could not name. */
    public Sample table(Dice dice) {
        Layout table = Stream.generate(() -> inventor.table(dice))
                .filter(tree -> tree.nodes().stream().allMatch(Writable::isComplete))
                .findFirst()
                .orElseThrow();
        return written(table, CAREFUL, dice);
    }

    /** Two or more letters or digits, one by one as in a formula. */
    public Ink printed(String letters, Dice dice) {
        return new Lettering(hand(CAREFUL_IN_NONSENSE, dice)).spelt(letters, false);
    }

    /** Nothing if the formula has a symbol or a structure that is not read. */
    public Optional<Sample> write(Layout formula, Dice dice) {
        return Writable.of(formula).map(tree -> written(tree, CAREFUL, dice));
    }

    private Sample written(Layout formula, double careful, Dice dice) {
        return written(formula, careful, false, dice);
    }

    private Sample written(Layout formula, double careful, boolean mayJoin, Dice dice) {
        Layout grouped = Writable.grouped(formula, dice.chance(0.3), dice);
        return new Scribe(hand(careful, dice), mayJoin)
                .part(grouped, Tables.Alignment.RELATION)
                .toSample();
    }

    private Hand hand(double careful, Dice dice) {
        return new Hand(glyphs, words, statistics, dice.chance(careful), dice);
    }
}
