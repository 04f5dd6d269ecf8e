package org.texnib.engines.alvaro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texnib.latex.internal.symbols.Symbol.Role;
import org.texnib.latex.internal.symbols.Symbols;
import org.texnib.recognition.internal.parser.Candidate;
import org.texnib.recognition.internal.parser.Constraints;
import org.texnib.recognition.internal.parser.Hypothesis;
import org.texnib.recognition.internal.parser.StrokeSet;

/** The symbol likelihood of section 4, which gives the parser its first step (equation 10). */
final class SymbolModel {
    private static final int CLASSES_TRIED = 6;

    /** A group whose weighted log p(b) is lower is not worth the networks' time. */
    private static final double LEAST_SEGMENTATION = -6;

    /** How far a hypothesis may lie below the best that its strokes can have. */
    private static final double MARGIN = 5;

    /** These two bound the work on a scribble. */
    private static final int GROUPS_PER_STROKE = 4;

    private static final int HYPOTHESES_PER_STROKE = 3;

    /** Candidates that differ in either stand differently to their neighbours, so they are separate hypotheses. */
    private record Sort(Role role, Typography typography) {}

    private final Evidence evidence;
    private final Models models;
    private final Parameters parameters;
    private final Constraints constraints;

    SymbolModel(Evidence evidence, Models models, Parameters parameters, Constraints constraints) {
        this.evidence = evidence;
        this.models = models;
        this.parameters = parameters;
        this.constraints = constraints;
    }

    /** Every stroke is in one at least. */
    List<Hypothesis> hypotheses() {
        List<Hypothesis> all = new ArrayList<>();
        for (StrokeSet group : groups()) {
            Map<Sort, List<Candidate>> sorts = new LinkedHashMap<>();
            for (Candidate candidate : candidates(group)) {
                sorts.computeIfAbsent(
                                new Sort(candidate.role(), Typography.of(candidate.symbol())), s -> new ArrayList<>())
                        .add(candidate);
            }
            sorts.values().forEach(candidates -> all.add(new Hypothesis(group, candidates)));
        }
        return likely(all);
    }

    /** The best first, each charged the parser's {@link ChartScores#advance}. */
    List<Candidate> candidates(StrokeSet group) {
        double advance = ChartScores.advance(parameters);
        return constraints
                .label(group)
                .map(Stream::of)
                .orElseGet(() -> likeliestSymbols(group))
                .map(symbol -> new Candidate(
                        symbol, role(symbol), factors(group, symbol).logProb(parameters) - advance))
                .sorted(Candidate.BEST_FIRST)
                .toList();
    }

    /** What the user has said is certain. */
    SymbolFactors factors(StrokeSet group, String symbol) {
        if (constraints.label(group).isPresent()) {
            return new SymbolFactors(0, 0, 1, 1, 0, 0);
        }
        boolean given = constraints.groups().contains(group);
        Evidence.Posteriors posteriors = evidence.posteriors(group);
        int label = models.online().labels().indexOf(Classes.of(symbol));
        Counts counts = models.statistics().counts();
        return new SymbolFactors(
                given ? 0 : evidence.groups().get(group),
                given ? 0 : evidence.segmentationLogProb(group),
                posteriors.online()[label],
                posteriors.offline()[label],
                counts.durationLogProb(symbol, group.size()),
                counts.terminalLogProb(symbol));
    }

    /** The grammar has no accents, so one that the user names is a symbol like any other. */
    private static Role role(String symbol) {
        Role role = Symbols.standard().role(symbol);
        return role == Role.OVER || role == Role.UNDER ? Role.ORDINARY : role;
    }

    private Stream<String> likeliestSymbols(StrokeSet group) {
        Evidence.Posteriors posteriors = evidence.posteriors(group);
        List<String> labels = models.online().labels();
        return IntStream.range(0, labels.size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -parameters.interpolate(
                        posteriors.online()[c], posteriors.offline()[c])))
                .limit(CLASSES_TRIED)
                .flatMap(c -> Classes.symbols(labels.get(c)).stream());
    }

    private List<StrokeSet> groups() {
        List<StrokeSet> groups = new ArrayList<>(constraints.groups());
        Map<StrokeSet, Double> reaches = evidence.groups();
        reaches.keySet().stream()
                .filter(group -> group.size() == 1 || reaches.get(group) < parameters.get(Parameter.CLOSENESS))
                .filter(group ->
                        constraints.admits(group) && !constraints.groups().contains(group))
                .filter(group -> segmentation(group) > LEAST_SEGMENTATION)
                .sorted(Comparator.comparingDouble(group -> -segmentation(group)))
                .limit((long) GROUPS_PER_STROKE * evidence.strokes())
                .forEach(groups::add);
        return groups;
    }

    private double segmentation(StrokeSet group) {
        return parameters.weigh(Parameter.SEGMENTATION, evidence.segmentationLogProb(group));
    }

    private List<Hypothesis> likely(List<Hypothesis> all) {
        double[] bestShare = new double[evidence.strokes()];
        Arrays.fill(bestShare, Double.NEGATIVE_INFINITY);
        for (Hypothesis hypothesis : all) {
            for (int stroke : hypothesis.strokes().toList()) {
                bestShare[stroke] = Math.max(
                        bestShare[stroke],
                        hypothesis.logProb() / hypothesis.strokes().size());
            }
        }
        record Ranked(Hypothesis hypothesis, double regret) {}
        List<Ranked> ranked = all.stream()
                .map(h -> new Ranked(
                        h,
                        h.strokes().toList().stream()
                                        .mapToDouble(s -> bestShare[s])
                                        .sum()
                                - h.logProb()))
                .sorted(Comparator.comparingDouble(Ranked::regret))
                .toList();
        List<Hypothesis> kept = new ArrayList<>();
        Set<StrokeSet> standing = new HashSet<>();
        for (Ranked next : ranked) {
            StrokeSet group = next.hypothesis.strokes();
            // Whatever else goes, each stroke keeps a way to stand with no children, so that a row can cover the ink.
            Role role = next.hypothesis.candidates().get(0).role();
            boolean needed = (group.size() == 1 || constraints.groups().contains(group))
                    && (role != Role.FRACTION && role != Role.ROOT
                            ? standing.add(group)
                            : constraints.label(group).isPresent());
            if (needed || next.regret < MARGIN && kept.size() < HYPOTHESES_PER_STROKE * (evidence.strokes() + 4)) {
                kept.add(next.hypothesis);
            }
        }
        return kept;
    }
}
