package org.texnib.training.synthesis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.layout.Layout;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.Formulae;
import org.texnib.training.glyphs.GlyphBank;

/** Makes labelled ink from real formulae, real glyphs and the layout habits of CROHME's writers. */
public final class Synthesiser {
    private static final double REAL_SHARE = 0.27;

    /** Of invented formulae. */
    private static final double NONSENSE_SHARE = 0.4;

    /** The shares of careful hands. Who writes nonsense knows that no reader can guess, and takes more care. */
    private static final double CAREFUL = 0.3;

    private static final double CAREFUL_IN_NONSENSE = 0.8;

    private final List<Sample> real;
    private final LayoutStatistics statistics;
    private final Glyphs glyphs;
    private final Inventor inventor;

    private Synthesiser(List<Sample> crohme, GlyphBank bank, List<Layout> formulae) {
        real = crohme.stream().map(Rewriter::withDotsToldApart).toList();
        statistics = LayoutStatistics.fit(real);
        glyphs = new Glyphs(bank);
        inventor = new Inventor(formulae);
    }

    public static Synthesiser forTraining(Path data, Corpus corpus) throws IOException {
        List<Layout> formulae = Formulae.load(data).trainingWith(corpus);
        return new Synthesiser(corpus.training(), GlyphBank.load(data, corpus.training(), false), formulae);
    }

    /** From formulae and glyphs that no model has seen. */
    public static Synthesiser heldBack(Path data, Corpus corpus) throws IOException {
        return new Synthesiser(
                corpus.training(),
                GlyphBank.load(data, corpus.validation(), true),
                Formulae.load(data).heldBack());
    }

    /** The next expression to train on. */
    public Sample lesson(Dice dice) {
        Sample sample = dice.chance(REAL_SHARE)
                ? new Rewriter(hand(CAREFUL, dice), inventor).rewrite(dice.among(real))
                : invention(dice);
        return new Pen(dice).roughen(sample);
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

    /** Any formula that training might invent. */
    public Sample invention(Dice dice) {
        if (dice.chance(NONSENSE_SHARE)) {
            return dice.chance(0.6) ? nonsense(dice) : scrambled(dice);
        }
        return written(inventor.sensible(dice), CAREFUL, dice);
    }

    public Sample table(Dice dice) {
        return written(inventor.table(dice), CAREFUL, dice);
    }

    /** Nothing if the formula has a symbol or a structure that is not read. */
    public Optional<Sample> write(Layout formula, Dice dice) {
        return Writable.of(formula).map(tree -> written(tree, CAREFUL, dice));
    }

    private Sample written(Layout formula, double careful, Dice dice) {
        Layout grouped = Writable.grouped(formula, dice.chance(0.3), dice);
        return new Scribe(hand(careful, dice))
                .part(grouped, Tables.Alignment.RELATION)
                .toSample();
    }

    private Hand hand(double careful, Dice dice) {
        return new Hand(glyphs, statistics, dice.chance(careful), dice);
    }
}
