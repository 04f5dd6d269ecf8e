package org.texnib.training.alvaro;

import java.util.List;
import org.texnib.engines.alvaro.Derivation;
import org.texnib.engines.alvaro.Evidence;
import org.texnib.engines.alvaro.Models;
import org.texnib.engines.alvaro.Parameters;
import org.texnib.engines.alvaro.Search;
import org.texnib.evaluation.graph.GraphScore;
import org.texnib.evaluation.graph.LabelGraphs;
import org.texnib.evaluation.truth.Sample;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.layout.Layout;

/** An expression to be read many times. The networks see each group of its strokes only once. */
record Trial(Sample sample, Evidence evidence) {
    /** Of the samples whose truth has strokes. */
    static List<Trial> of(List<Sample> samples, Models models) {
        return samples.stream()
                .filter(sample -> sample.isSegmented() && sample.ink().strokes().size() <= StrokeSet.CAPACITY)
                .map(sample -> new Trial(sample, new Evidence(sample.ink(), models)))
                .toList();
    }

    List<Derivation> read(Models models, Parameters parameters) {
        return new Search(evidence, models, parameters, List.of()).derivations();
    }

    GraphScore score(Layout answer) {
        return GraphScore.of(LabelGraphs.of(sample.truth()), LabelGraphs.of(answer));
    }
}
