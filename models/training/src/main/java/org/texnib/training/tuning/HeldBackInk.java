package org.texnib.training.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.corpus.WordCorpus;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import org.texnib.training.teaching.Hands;
import org.texnib.training.words.Sentences;

/** Labelled ink that no model has learnt from, and that weights may be chosen on. */
final class HeldBackInk {
    private static final int SYNTHETIC_FORMULAE = 600;

    /** The stroke network knows the validation split's writers and the synthesiser, which alone would over-trust it. */
    private static final int BY_STRANGERS = 800;

    /** Few, as in real use: more would trade real formulae for them. */
    private static final int SCRAMBLED = 160;

    private static final int NONSENSE = 80;

    private static final int WITH_WORDS = 300;

    private HeldBackInk() {}

    /** By the name of its kind. */
    static Map<String, List<Sample>> load(Path data, Dice dice) throws IOException {
        Corpus corpus = Corpus.load(data);
        Synthesiser synthesiser = Synthesiser.heldBack(data, corpus);
        List<Sample> strangers = new ArrayList<>(Hands.ofStrangers(data, corpus.validation(), dice.fork()));
        Collections.shuffle(strangers, dice.fork());
        Map<String, List<Sample>> kinds = new LinkedHashMap<>();
        kinds.put("CROHME validation", corpus.validation());
        kinds.put("synthetic formulae", some(SYNTHETIC_FORMULAE, () -> synthesiser.formula(dice)));
        kinds.put("scrambled", some(SCRAMBLED, () -> synthesiser.scrambled(dice)));
        kinds.put("nonsense", some(NONSENSE, () -> synthesiser.nonsense(dice)));
        kinds.put("strangers", strangers.stream().limit(BY_STRANGERS).toList());
        kinds.put(
                "with words",
                Sentences.between(WordCorpus.load(data).heldBack(), corpus.validation(), WITH_WORDS, dice));
        return kinds;
    }

    private static List<Sample> some(int count, Supplier<Sample> samples) {
        return Stream.generate(samples).limit(count).toList();
    }
}
