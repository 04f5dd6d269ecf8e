package org.texnib.training.tuning;

import java.util.List;
import java.util.stream.Stream;
import org.texnib.evaluation.measure.Match;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.Hints;
import org.texnib.recognition.Reading;
import org.texnib.recognition.internal.decoder.Decoder;
import org.texnib.recognition.internal.decoder.Evidence;
import org.texnib.recognition.internal.decoder.Models;
import org.texnib.recognition.internal.language.DocumentModel;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;

/** One sample, seen by the networks once, to be read under many mixtures. */
public record Trial(Sample sample, Evidence evidence, DocumentModel notation) {
    /** Readings this far below the best count for nothing in a share of belief. */
    private static final double NEGLIGIBLE = 6;

    static boolean fits(Sample sample) {
        return sample.ink().strokes().size() <= StrokeSet.CAPACITY;
    }

    static Trial of(Sample sample, Models models) {
        return new Trial(
                sample,
                new Evidence(sample.ink(), models),
                new DocumentModel(List.of(), models.language().tokens()));
    }

    /** Of those samples that the parser holds at once. */
    public static List<Trial> ofAll(Stream<Sample> samples, Models models) {
        return samples.filter(Trial::fits).map(sample -> of(sample, models)).toList();
    }

    Trial in(List<Layout> document, Models models) {
        return in(new DocumentModel(document, models.language().tokens()));
    }

    Trial in(DocumentModel document) {
        return new Trial(sample, evidence, document);
    }

    Layout answer(Models models) {
        Decoder decoder = decoder(models);
        return decoder.finished(decoder.readings().get(0).layout());
    }

    int tokenErrors(Models models) {
        return Match.tokenErrors(sample, answer(models));
    }

    /** The share of the recogniser's belief that goes to the truth. */
    double beliefInTruth(Models models) {
        Decoder decoder = decoder(models);
        List<Reading> readings = decoder.readings();
        List<String> truth = Match.tokens(sample.truth(), sample.alphabet());
        double all = 0;
        double right = 0;
        for (Reading reading : readings) {
            double logOdds = reading.logProb() - readings.get(0).logProb();
            if (logOdds > -NEGLIGIBLE) {
                all += Math.exp(logOdds);
                right += truth.equals(Match.tokens(decoder.finished(reading.layout()), sample.alphabet()))
                        ? Math.exp(logOdds)
                        : 0;
            }
        }
        return right / all;
    }

    private Decoder decoder(Models models) {
        return new Decoder(evidence, models, Hints.NONE, notation);
    }
}
