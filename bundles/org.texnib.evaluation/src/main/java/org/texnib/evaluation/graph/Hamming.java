package org.texnib.evaluation.graph;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.texnib.evaluation.graph.LabelGraph.Segment;

/**
 * The labels on which two graphs disagree (Zanibbi and others, ICDAR 2011). Pairs of strokes are ordered, so n strokes
 * make n(n - 1). A stroke that only one graph has is labelled wrongly.
 *
 * @param strokes how many there are in either graph
 * @param classErrors strokes with the wrong label
 * @param segmentErrors pairs that share a symbol in only one of the graphs
 * @param relationErrors pairs that share a symbol in neither, and differ in their relation
 * @param classPairErrors pairs that share a symbol in both, but not the same class of symbol
 */
public record Hamming(int strokes, int classErrors, int segmentErrors, int relationErrors, int classPairErrors) {
    /** A graph by the index of the stroke. */
    private static final class Labels {
        private final int[] segment;
        private final String[] label;
        private final String[][] relation;

        Labels(LabelGraph graph, List<String> strokes) {
            List<Segment> segments = graph.segments();
            Map<String, Integer> segmentOf = new HashMap<>();
            for (int i = 0; i < segments.size(); i++) {
                for (String stroke : segments.get(i).strokes()) {
                    segmentOf.put(stroke, i);
                }
            }
            segment = strokes.stream()
                    .mapToInt(stroke -> segmentOf.getOrDefault(stroke, -1))
                    .toArray();
            label = segments.stream().map(Segment::label).toArray(String[]::new);
            relation = new String[segments.size()][segments.size()];
            graph.links().forEach(link -> relation[link.from()][link.to()] = link.label());
        }

        String label(int stroke) {
            return segment[stroke] < 0 ? "" : label[segment[stroke]];
        }

        boolean joins(int from, int to) {
            return segment[from] >= 0 && segment[from] == segment[to];
        }

        String relation(int from, int to) {
            return segment[from] < 0 || segment[to] < 0
                    ? ""
                    : Objects.requireNonNullElse(relation[segment[from]][segment[to]], "");
        }
    }

    /** The distances, which are the same in both directions. */
    public static Hamming between(LabelGraph truth, LabelGraph answer) {
        Set<String> names = new LinkedHashSet<>();
        truth.segments().forEach(segment -> names.addAll(segment.strokes()));
        answer.segments().forEach(segment -> names.addAll(segment.strokes()));
        Labels one = new Labels(truth, List.copyOf(names));
        Labels other = new Labels(answer, List.copyOf(names));
        int classes = 0;
        int segments = 0;
        int relations = 0;
        int classPairs = 0;
        for (int from = 0; from < names.size(); from++) {
            int wrongClass = one.label(from).equals(other.label(from)) ? 0 : 1;
            classes += wrongClass;
            for (int to = 0; to < names.size(); to++) {
                if (from == to) {
                    continue;
                }
                if (one.joins(from, to) != other.joins(from, to)) {
                    segments++;
                } else if (one.joins(from, to)) {
                    classPairs += wrongClass;
                } else if (!one.relation(from, to).equals(other.relation(from, to))) {
                    relations++;
                }
            }
        }
        return new Hamming(names.size(), classes, segments, relations, classPairs);
    }

    /** ΔL as CROHME 2013 counted it, when an edge inside a symbol said only that it was one. */
    public int pairErrors() {
        return segmentErrors + relationErrors;
    }

    /** ΔB as LgEval has counted it since, with the class of a symbol on the edges inside it. */
    public int labelErrors() {
        return classErrors + pairErrors() + classPairErrors;
    }

    /** ΔBn, from 0 to 1: the share of the adjacency matrix that is wrong. */
    public double deltaBn() {
        return strokes == 0 ? 0 : (classErrors + pairErrors()) / ((double) strokes * strokes);
    }

    /** ΔE, from 0 to 1: the mean of the errors of class, segmentation and layout for a stroke. */
    public double deltaE() {
        double pairs = strokes * (strokes - 1.0);
        double ofPairs = pairs <= 0 ? 0 : Math.sqrt(segmentErrors / pairs) + Math.sqrt(pairErrors() / pairs);
        return strokes == 0 ? 0 : ((double) classErrors / strokes + ofPairs) / 3;
    }
}
