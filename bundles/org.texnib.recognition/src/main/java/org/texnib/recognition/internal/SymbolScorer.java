package org.texnib.recognition.internal;

import static org.texnib.recognition.internal.Mixture.Weight.LABEL;
import static org.texnib.recognition.internal.Mixture.Weight.SEGMENT;
import static org.texnib.recognition.internal.Mixture.Weight.SHAPE;
import static org.texnib.recognition.internal.Mixture.Weight.WHOLE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.internal.symbols.Symbol;
import org.texnib.recognition.internal.symbols.Symbols;
import org.texnib.recognition.teaching.Profile;

/** Makes the symbol hypotheses: which strokes may be one symbol, and which symbol. */
final class SymbolScorer {
    /** Labels this far below the stroke network's best get no second opinion. */
    private static final float MARGIN = 11;

    private final Evidence evidence;
    private final Models models;
    private final Mixture mixture;
    private final TaughtScorer taught;
    private final StrokeGroups groups;

    SymbolScorer(Evidence evidence, Models models, Profile profile) {
        this.evidence = evidence;
        this.models = models;
        taught = new TaughtScorer(evidence, models, profile);
        mixture = models.mixture();
        groups = new StrokeGroups(evidence.strokes().togetherLogOdds());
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
        float[] labels = new float[models.network().symbols().size()];
        float share = (float) mixture.shareOfStroke(group.size());
        group.toList()
                .forEach(stroke ->
                        Vectors.addScaled(labels, share, evidence.strokes().labelLogProbs()[stroke]));
        Appearance appearance = evidence.appearance(group);
        double together =
                mixture.of(SEGMENT) * groups.logProb(group) + mixture.of(WHOLE) * appearance.oneSymbolLogProb();
        float least = Vectors.largest(labels) - MARGIN;
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < labels.length; i++) {
            Symbol symbol = models.network().symbols().get(i);
            // The parser may need a bar or a root sign where a correction has put a symbol above or inside.
            if (labels[i] > least || symbol.kind() == Symbol.Kind.WIDE) {
                double own = mixture.of(LABEL) * labels[i] + mixture.of(SHAPE) * appearance.logProb(symbol.shape());
                candidates.add(new Candidate(symbol.latex(), symbol.role(), together + own));
            }
        }
        candidates.sort(Candidate.BEST_FIRST);
        return taught.adjusted(group, candidates, together);
    }

    private static List<Candidate> certain(String symbol) {
        return List.of(new Candidate(
                Symbols.standard().canonical(symbol), Symbols.standard().role(symbol), 0));
    }
}
