package org.texnib.training.tuning;

import static org.texnib.recognition.internal.mixture.Mixture.Weight.CONSISTENCY;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.LANGUAGE;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.NEURAL;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.PLACEMENT;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.PRIOR;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.SHAPE;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.TOKEN;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.WHOLE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.training.synthesis.Dice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What each part of the recogniser adds. */
@Command(name = "parts", description = "Scores labelled ink with each part of the recogniser switched off in turn.")
public final class MeasureParts implements Callable<Integer> {
    /** Not that of the tuning, so that the synthetic ink is new. */
    private static final long SEED = 2;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Also count token errors on the held-back ink of these corpora, with their noise.")
    private Optional<Path> data = Optional.empty();

    @Parameters(paramLabel = "PATH", arity = "0..*", description = "Folders or zips of labelled ink.")
    private List<Path> sets = List.of();

    @Override
    public Integer call() throws IOException {
        if (sets.isEmpty() && data.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "Give a PATH, or --data");
        }
        Models models = Models.shipped();
        for (Path set : sets) {
            List<Trial> trials = Trial.ofAll(Samples.readAll(set).stream(), models);
            System.out.println(set.getFileName());
            variants(models)
                    .forEach((name, variant) -> System.out.println("  " + name + ": " + Score.of(trials, variant)));
        }
        if (data.isPresent()) {
            compare(
                    Trial.ofAll(
                            HeldBackInk.load(data.get(), new Dice(SEED)).values().stream()
                                    .flatMap(List::stream),
                            models),
                    models);
        }
        return 0;
    }

    private static void compare(List<Trial> trials, Models models) {
        int[] usual = errors(trials, models);
        System.out.println(trials.size() + " held-back expressions");
        variants(models).forEach((name, variant) -> {
            int[] own = errors(trials, variant);
            int total = 0;
            double squares = 0;
            for (int i = 0; i < own.length; i++) {
                total += own[i];
                squares += Math.pow(own[i] - usual[i], 2);
            }
            // The standard error of a sum of paired differences, if they are due to chance.
            System.out.printf(Locale.ROOT, "  %s: %d token errors, noise %.0f%n", name, total, Math.sqrt(squares));
        });
    }

    private static int[] errors(List<Trial> trials, Models models) {
        return trials.stream().mapToInt(trial -> trial.tokenErrors(models)).toArray();
    }

    private static Map<String, Models> variants(Models models) {
        Models noLanguage = without(models, LANGUAGE, PRIOR, TOKEN);
        Map<String, Models> variants = new LinkedHashMap<>();
        variants.put("everything", models);
        variants.put("no symbol classifier", without(models, SHAPE, WHOLE));
        variants.put("no placement model", without(models, PLACEMENT));
        variants.put("repeated glyphs not compared", without(models, CONSISTENCY));
        variants.put(
                "n-grams as the only language model",
                models.with(models.mixture().with(NEURAL, Double.NEGATIVE_INFINITY)));
        variants.put("no language model", noLanguage);
        variants.put("network and parser alone", without(noLanguage, SHAPE, WHOLE, PLACEMENT, CONSISTENCY));
        return variants;
    }

    private static Models without(Models models, Mixture.Weight... weights) {
        Mixture mixture = models.mixture();
        for (Mixture.Weight weight : weights) {
            mixture = mixture.with(weight, 0);
        }
        return models.with(mixture);
    }
}
