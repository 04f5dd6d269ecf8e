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
import java.util.OptionalInt;
import java.util.Set;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.classifier.Appearance;
import org.texnib.recognition.internal.mixture.Mixture;
import org.texnib.recognition.internal.network.Runs;
import org.texnib.recognition.internal.network.Vectors;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.StrokeSet;
import org.texnib.recognition.teaching.Profile;

/** Makes the symbol hypotheses: which strokes may be one symbol, and which symbol. */
final class SymbolScorer {
    /** A group whose strokes are on average less likely than this to hold two symbols is not worth cutting. */
    private static final double LEAST_JOINED = -4;

    /** Nor is one worth cutting or spelling whose strokes are each less likely than this to belong to it. */
    private static final double LEAST_GROUP = -5;

    /** Shapes count more for joined symbols, since the stroke network does not name them. */
    private static final double HALVES = 1.6;

    private final Evidence evidence;
    private final WordScorer words;
    private final Models models;
    private final Mixture mixture;
    private final TaughtScorer taught;
    private final StrokeGroups groups;
    private final int[] shapes;
    private final Map<StrokeSet, List<Candidate>> scored = new HashMap<>();

    SymbolScorer(Evidence evidence, Models models, Profile profile, WordScorer words) {
        this.words = words;
        this.evidence = evidence;
        this.models = models;
        taught = new TaughtScorer(evidence, models, profile);
        mixture = models.mixture();
        groups = new StrokeGroups(
                evidence.strokes().togetherLogOdds(),
                stroke -> logProb(Runs.WORD, StrokeSet.of(stroke)) > WordScorer.LEAST_LOG_PROB);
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
        // The strokes of a symbol are not independent witnesses, so their mean counts.
        float share = 1f / group.size();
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
        List<Candidate> candidates = new ArrayList<>(taught.candidates(group, scores, together));
        double segment = groups.logProb(group);
        if (logProb(Runs.WORD, group) > WordScorer.LEAST_LOG_PROB && segment > LEAST_GROUP * group.size()) {
            candidates.replaceAll(candidate -> words.spellChecked(candidate, group));
            addRuns(words.candidates(group), networkScore(Runs.WORD, group), 1, candidates);
        }
        if (logProb(Runs.JOINED, group) > LEAST_JOINED && segment > LEAST_GROUP * group.size()) {
            // The stroke network takes any odd glyph for two letters, so the classifier must agree that there are two.
            double joined = networkScore(Runs.JOINED, group) + mixture.of(WHOLE) * appearance.severalSymbolsLogProb();
            addRuns(evidence.pairs(group), joined, mixture.of(SHAPE) * HALVES, candidates);
        }
        return candidates;
    }

    private double networkScore(String label, StrokeSet group) {
        return mixture.of(SEGMENT) * groups.logProb(group) + mixture.of(LABEL) * logProb(label, group);
    }

    private static void addRuns(List<Candidate> runs, double start, double weight, List<Candidate> all) {
        for (Candidate run : runs) {
            double logProb = start + weight * run.logProb();
            // A function's name may be a label of the stroke network too.
            all.removeIf(other -> other.symbol().equals(run.symbol()) && other.logProb() < logProb);
            if (all.stream().noneMatch(other -> other.symbol().equals(run.symbol()))) {
                all.add(new Candidate(run.symbol(), run.role(), logProb));
            }
        }
        all.sort(Candidate.BEST_FIRST);
    }

    /** The mean over the strokes. A network that was trained without the label rules it out. */
    private double logProb(String label, StrokeSet group) {
        OptionalInt index = models.network().indexOf(label);
        return index.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : group.toList().stream()
                        .mapToDouble(stroke -> evidence.strokes().labelLogProbs()[stroke][index.getAsInt()])
                        .average()
                        .orElseThrow();
    }

    private static List<Candidate> certain(String symbol) {
        return List.of(new Candidate(
                Symbols.standard().canonical(symbol), Symbols.standard().role(symbol), 0));
    }
}
