package org.texnib.training.tuning;

import static org.texnib.recognition.internal.mixture.Mixture.Weight.CONSISTENCY;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.GRAMMAR;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.LANGUAGE;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.NEURAL;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.PLACEMENT;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.PRIOR;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.SHAPE;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.TOKEN;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.WHOLE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.texnib.evaluation.truth.Samples;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.mixture.Mixture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** What each part of the recogniser adds. */
@Command(name = "parts", description = "Scores labelled ink with each part of the recogniser switched off in turn.")
public final class MeasureParts implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Folders or zips of labelled ink.")
    private List<Path> sets;

    @Override
    public Integer call() throws IOException {
        Models models = Models.shipped();
        Models noLanguage = without(models, LANGUAGE, PRIOR, TOKEN);
        Models nGramsAlone = models.with(models.mixture().with(NEURAL, Double.NEGATIVE_INFINITY));
        for (Path set : sets) {
            List<Trial> trials = Trial.ofAll(Samples.readAll(set).stream(), models);
            System.out.println(set.getFileName());
            System.out.println("  everything: " + Score.of(trials, models));
            System.out.println("  no symbol classifier: " + Score.of(trials, without(models, SHAPE, WHOLE)));
            System.out.println("  no placement model: " + Score.of(trials, without(models, PLACEMENT)));
            System.out.println("  repeated glyphs not compared: " + Score.of(trials, without(models, CONSISTENCY)));
            System.out.println("  n-grams as the only language model: " + Score.of(trials, nGramsAlone));
            System.out.println("  no language model: " + Score.of(trials, noLanguage));
            System.out.println("  network and parser alone: "
                    + Score.of(trials, without(noLanguage, SHAPE, WHOLE, PLACEMENT, CONSISTENCY, GRAMMAR)));
        }
        return 0;
    }

    private static Models without(Models models, Mixture.Weight... weights) {
        Mixture mixture = models.mixture();
        for (Mixture.Weight weight : weights) {
            mixture = mixture.with(weight, 0);
        }
        return models.with(mixture);
    }
}
