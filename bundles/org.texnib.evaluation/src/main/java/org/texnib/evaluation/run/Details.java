package org.texnib.evaluation.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.texnib.evaluation.graph.Found;
import org.texnib.evaluation.graph.GraphScore;
import org.texnib.evaluation.graph.Hamming;
import org.texnib.evaluation.graph.LabelGraph;
import org.texnib.evaluation.graph.LabelGraphs;
import org.texnib.evaluation.measure.Levels;
import org.texnib.evaluation.measure.PerformanceIndex;
import org.texnib.recognition.layout.Layout;

/** The measures of the papers. They need a truth with strokes, and are over the samples that have one. */
public final class Details implements Measure<Details.Score> {
    private static final int MOST_LABEL_ERRORS = 3;

    /** Whether the tree is right, and more if the truth has strokes. */
    public record Score(boolean right, Optional<ByStroke> byStroke) {}

    /** The label-graph measures, Garain's γ, and the geometric complexity of the truth. */
    public record ByStroke(GraphScore graph, double gamma, int complexity) {}

    @Override
    public Score score(Trial trial) {
        if (!trial.sample().isSegmented()) {
            return new Score(trial.isRight(), Optional.empty());
        }
        Layout truth = trial.sample().truth();
        GraphScore graph = GraphScore.of(
                LabelGraphs.of(truth), trial.answer().map(LabelGraphs::of).orElse(LabelGraph.EMPTY));
        double gamma =
                trial.answer().map(answer -> PerformanceIndex.of(truth, answer)).orElse(0.0);
        return new Score(trial.isRight(), Optional.of(new ByStroke(graph, gamma, new Levels(truth).complexity())));
    }

    @Override
    public List<Figure> figures(List<Score> scores, int files) {
        double[] right = new double[files];
        for (int i = 0; i < scores.size(); i++) {
            right[i] = scores.get(i).right() ? 1 : 0;
        }
        List<ByStroke> segmented =
                scores.stream().flatMap(score -> score.byStroke().stream()).toList();
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.interval("Expressions right, bootstrap", right));
        figures.add(Figure.share("Truths with strokes", segmented.size(), files));
        if (!segmented.isEmpty()) {
            figures.addAll(of(segmented.stream().map(ByStroke::graph).toList(), files));
            figures.add(Figure.of("Performance index γ", "%.3f", meanGamma(segmented)));
            Map<Integer, List<ByStroke>> byComplexity = segmented.stream()
                    .collect(Collectors.groupingBy(ByStroke::complexity, TreeMap::new, Collectors.toList()));
            byComplexity.forEach((lines, group) -> figures.add(
                    Figure.of("γ at geometric complexity " + lines, "%.3f (of %d)", meanGamma(group), group.size())));
        }
        return figures;
    }

    /** The label-graph figures of some answers, at least one, to so many files. */
    public static List<Figure> of(List<GraphScore> graphs, int files) {
        List<Figure> figures = new ArrayList<>();
        figures.add(found("Segments", graphs, GraphScore::segments));
        figures.add(found("Segments with class", graphs, GraphScore::classes));
        figures.add(found("Relations", graphs, GraphScore::relations));
        for (int errors = 0; errors <= MOST_LABEL_ERRORS; errors++) {
            int most = errors;
            long count = graphs.stream()
                    .filter(graph -> graph.direct().labelErrors() <= most)
                    .count();
            figures.add(Figure.share("Label errors at most " + most, count, files));
        }
        List<Hamming> distances = graphs.stream().map(GraphScore::inherited).toList();
        figures.add(Figure.of(
                "Hamming distances",
                "strokes %d, pairs %d, segmentation %d, relations %d",
                sum(distances, Hamming::classErrors),
                sum(distances, Hamming::pairErrors),
                sum(distances, Hamming::segmentErrors),
                sum(distances, Hamming::relationErrors)));
        figures.add(mean("ΔBn", distances, Hamming::deltaBn));
        figures.add(mean("ΔE", distances, Hamming::deltaE));
        return figures;
    }

    private static Figure found(String name, List<GraphScore> graphs, Function<GraphScore, Found> kind) {
        Found all = graphs.stream().map(kind).reduce(Found.NONE, Found::plus);
        return Figure.of(name, "recall %.2f%%, precision %.2f%%", 100 * all.recall(), 100 * all.precision());
    }

    private static long sum(List<Hamming> distances, ToIntFunction<Hamming> kind) {
        return distances.stream().mapToInt(kind).asLongStream().sum();
    }

    private static Figure mean(String name, List<Hamming> distances, ToDoubleFunction<Hamming> kind) {
        double[] values = distances.stream().mapToDouble(kind).toArray();
        return values.length == 1 ? Figure.of(name, "%.2f%%", 100 * values[0]) : Figure.interval(name, values);
    }

    private static double meanGamma(List<ByStroke> scores) {
        return scores.stream().mapToDouble(ByStroke::gamma).average().orElseThrow();
    }
}
