package org.texnib.recognition.internal.decoder;

import static org.texnib.recognition.internal.mixture.Mixture.Weight.LABEL;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.SEGMENT;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.SHAPE;
import static org.texnib.recognition.internal.mixture.Mixture.Weight.WHOLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.teaching.Profile;

/** Makes the symbol hypotheses: which strokes may be one symbol, and which symbol. */
final class SymbolScorer {
    private final Evidence evidence;
    private final Models models;
    private final Mixture mixture;
    private final TaughtScorer taught;
    private final StrokeGroups groups;
    private final int[] shapes;
    private final Map<StrokeSet, List<Candidate>> scored = new HashMap<>();

    SymbolScorer(Evidence evidence, Models models, Profile profile) {
        this.evidence = evidence;
        this.models = models;
        taught = new TaughtScorer(evidence, models, profile);
        mixture = models.mixture();
        groups = new StrokeGroups(evidence.strokes().togetherLogOdds());
        shapes = models.network().symbols().stream()
                .mapToInt(symbol -> models.classifier().indexOf(symbol.shape()))
                .toArray();
    }

    List<Hypothesis> hypotheses(Constraints constraints) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        Set<StrokeSet> wanted = new LinkedHashSet<>(groups.likely(constraints));
        wanted.addAll(taught.groups(constraints));
        for (StrokeSet group : wanted) {
            Cancellation.check();
            List<Candidate> candidates =
                    constraints.label(group).map(SymbolScorer::certain).orElseGet(() -> candidates(group));
            hypotheses.add(new Hypothesis(group, candidates));
        }
        return taught.linkable(hypotheses);
    }

    /** What the strokes may be, whatever the user has said; the best first. */
    List<Candidate> candidates(StrokeSet group) {
        return scored.computeIfAbsent(group, this::score);
    }

    private List<Candidate> score(StrokeSet group) {
        float[] labels = new float[models.network().symbols().size()];
        float share = (float) mixture.shareOfStroke(group.size());
        group.toList()
                .forEach(stroke ->
                        Vectors.addScaled(labels, share, evidence.strokes().labelLogProbs()[stroke]));
        Appearance appearance = evidence.appearance(group);
        double together =
                mixture.of(SEGMENT) * groups.logProb(group) + mixture.of(WHOLE) * appearance.oneSymbolLogProb();
        double[] scores = new double[labels.length];
        for (int i = 0; i < labels.length; i++) {
            scores[i] = together + mixture.of(LABEL) * labels[i] + mixture.of(SHAPE) * appearance.logProb(shapes[i]);
        }
        return taught.candidates(group, scores, together);
    }

    private static List<Candidate> certain(String symbol) {
        return List.of(new Candidate(
                Symbols.standard().canonical(symbol), Symbols.standard().role(symbol), 0));
    }
}
