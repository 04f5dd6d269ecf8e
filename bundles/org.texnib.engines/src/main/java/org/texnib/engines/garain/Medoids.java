package org.texnib.engines.garain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** K-medoids under the first classifier's distance. */
final class Medoids {
    private static final int ROUNDS = 4;

    /** Members that are tried as a cluster's medoid. */
    private static final int TRIED = 24;

    private Medoids() {}

    /** At most so many clusters, none empty. */
    static List<List<Shape>> clusters(List<Shape> shapes, int count) {
        List<List<Shape>> clusters = around(spaced(shapes, count), shapes);
        for (int round = 1; round < ROUNDS; round++) {
            clusters = around(clusters.stream().map(Medoids::medoid).toList(), shapes);
        }
        return clusters;
    }

    /** At most so many, evenly spaced through the list. */
    static <T> List<T> spaced(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    private static List<List<Shape>> around(List<Shape> medoids, List<Shape> shapes) {
        Map<Shape, List<Shape>> clusters = new LinkedHashMap<>();
        for (Shape shape : shapes) {
            Shape nearest = Collections.min(medoids, Comparator.comparingDouble(shape::distance));
            clusters.computeIfAbsent(nearest, medoid -> new ArrayList<>()).add(shape);
        }
        return List.copyOf(clusters.values());
    }

    private static Shape medoid(List<Shape> cluster) {
        List<Shape> tried = spaced(cluster, TRIED);
        return Collections.min(
                tried,
                Comparator.comparingDouble(
                        shape -> tried.stream().mapToDouble(shape::distance).sum()));
    }
}
