package org.texnib.training.teaching;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.mixture.Mixture.Group;
import org.texnib.recognition.teaching.Profile;
import org.texnib.training.corpus.Corpus;
import org.texnib.training.options.CommonOptions;
import org.texnib.training.synthesis.Dice;
import org.texnib.training.synthesis.Synthesiser;
import org.texnib.training.teaching.Hands.Hand;
import org.texnib.training.tuning.Ascent;
import org.texnib.training.tuning.Score;
import org.texnib.training.tuning.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tunes teaching on held-back Unipen writers, whose glyphs are set into validation expressions and into nonsense. */
@Command(name = "samples", description = "Tunes what the user's samples count.")
public final class TuneTeaching implements Callable<Integer> {
    private static final int NONSENSE = 200;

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
        List<Sample> hosts = new ArrayList<>(corpus.validation());
        Stream.generate(() -> synthesiser.nonsense(dice)).limit(NONSENSE).forEach(hosts::add);
        List<Trial> trials = new ArrayList<>();
        for (Hand hand : Hands.heldBack(options.data(), hosts, dice.fork())) {
            Trial.ofAll(hand.expressions().stream(), models).forEach(trial -> trials.add(trial.taught(hand.profile())));
        }
        List<Trial> untaught =
                trials.stream().map(trial -> trial.taught(Profile.empty())).toList();
        System.out.println("Untaught: " + Score.of(untaught, models));
        ascent.tune(
                Group.TEACHING,
                trials,
                models,
                dice,
                tuned -> System.out.println("Taught: " + Score.of(trials, tuned)));
        return 0;
    }
}
