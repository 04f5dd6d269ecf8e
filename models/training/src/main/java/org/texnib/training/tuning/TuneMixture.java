package org.texnib.training.tuning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.mixture.Mixture.Group;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import org.texnib.training.teaching.Hands;
import org.texnib.training.words.Sentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tunes the weights between the models. */
@Command(name = "mixture", description = "Tunes the weights between the models on the validation split.")
public final class TuneMixture implements Callable<Integer> {
    private static final int SYNTHETIC_FORMULAE = 600;

    /** The stroke network knows the validation split's writers and the synthesiser, which alone would over-trust it. */
    private static final int BY_STRANGERS = 800;

    /** Few, as in real use: more would trade real formulae for them. */
    private static final int SCRAMBLED = 160;

    private static final int NONSENSE = 80;

    private static final int WITH_WORDS = 300;

    @Mixin
    private CommonOptions options;

    @Mixin
    private Ascent ascent;

    @Override
    public Integer call() throws IOException {
        Models models = Models.shipped();
        Corpus corpus = Corpus.load(options.data());
        Synthesiser synthesiser = Synthesiser.heldBack(options.data(), corpus);
        Dice dice = new Dice(options.seed());
        List<Sample> strangers = new ArrayList<>(Hands.ofStrangers(options.data(), corpus.validation(), dice.fork()));
        Collections.shuffle(strangers, dice.fork());
        List<List<Trial>> sets = List.of(
                Trial.ofAll(corpus.validation().stream(), models),
                Trial.ofAll(Stream.generate(() -> synthesiser.formula(dice)).limit(SYNTHETIC_FORMULAE), models),
                Trial.ofAll(Stream.generate(() -> synthesiser.scrambled(dice)).limit(SCRAMBLED), models),
                Trial.ofAll(Stream.generate(() -> synthesiser.nonsense(dice)).limit(NONSENSE), models),
                Trial.ofAll(strangers.stream().limit(BY_STRANGERS), models),
                Trial.ofAll(
                        Sentences.between(
                                WordCorpus.load(options.data()).heldBack(), corpus.validation(), WITH_WORDS, dice)
                                .stream(),
                        models));
        List<Trial> all = sets.stream().flatMap(List::stream).toList();
        ascent.tune(Group.RECOGNITION, all, models, dice, tuned -> report(sets, tuned));
        return 0;
    }

    private static void report(List<List<Trial>> sets, Models models) {
        System.out.println("CROHME validation: " + Score.of(sets.get(0), models) + "; synthetic formulae: "
                + Score.of(sets.get(1), models) + "; scrambled: " + Score.of(sets.get(2), models) + "; nonsense: "
                + Score.of(sets.get(3), models) + "; strangers: " + Score.of(sets.get(4), models) + "; with words: "
                + Score.of(sets.get(5), models));
    }
}
