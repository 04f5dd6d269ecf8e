package org.texnib.evaluation.graph;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How many symbols or relations the truth has, how many the answer has, and how many they share. */
public record Found(int targets, int detected, int correct) {
    public static final Found NONE = new Found(0, 0, 0);

    /** Symbols with the right strokes. */
    public static Found segments(LabelGraph truth, LabelGraph answer) {
        return count(
                truth,
                answer,
                graph -> graph.segments().stream()
                        .map(segment -> Set.copyOf(segment.strokes()))
                        .collect(Collectors.toSet()));
    }

    /** Symbols with the right strokes and the right label. */
    public static Found classes(LabelGraph truth, LabelGraph answer) {
        return count(
                truth,
                answer,
                graph -> graph.segments().stream()
                        .map(segment -> List.of(Set.copyOf(segment.strokes()), segment.label()))
                        .collect(Collectors.toSet()));
    }

    /** Links with the right label, between symbols that both have the right strokes. */
    public static Found relations(LabelGraph truth, LabelGraph answer) {
        return count(truth, answer, graph -> {
            List<Set<String>> strokes = graph.segments().stream()
                    .map(segment -> Set.copyOf(segment.strokes()))
                    .toList();
            return graph.links().stream()
                    .map(link -> List.of(strokes.get(link.from()), strokes.get(link.to()), link.label()))
                    .collect(Collectors.toSet());
        });
    }

    private static Found count(LabelGraph truth, LabelGraph answer, Function<LabelGraph, Set<?>> things) {
        Set<?> wanted = things.apply(truth);
        Set<?> given = things.apply(answer);
        int shared = (int) given.stream().filter(wanted::contains).count();
        return new Found(wanted.size(), given.size(), shared);
    }

    public Found plus(Found other) {
        return new Found(targets + other.targets, detected + other.detected, correct + other.correct);
    }

    /** From 0 to 1; 1 if there is nothing to find. */
    public double recall() {
        return targets == 0 ? 1 : (double) correct / targets;
    }

    /** From 0 to 1; 1 if nothing was found. */
    public double precision() {
        return detected == 0 ? 1 : (double) correct / detected;
    }
}
