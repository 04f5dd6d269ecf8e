package org.texnib.engines.zhang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A tree of strokes at the level of points (Figure 11), in depth-first order. Each element is a short sequence of them.
 *
 * @param starts the first point of each element, and at last the number of points
 * @param parents the previous point towards the root; -1 for the root
 */
public record PointTree(List<Element> elements, int[] starts, int[] parents, float[][] features) {
    public static PointTree of(StrokeTree tree, PointFeatures ink) {
        List<Element> elements = tree.elements();
        int[] starts = new int[elements.size() + 1];
        List<float[]> features = new ArrayList<>();
        for (int e = 0; e < elements.size(); e++) {
            features.addAll(Arrays.asList(ink.of(elements.get(e))));
            starts[e + 1] = features.size();
        }
        int[] parents = new int[features.size()];
        Arrays.setAll(parents, point -> point - 1);
        Map<Integer, Integer> lastPoints = new HashMap<>();
        for (int e = 0; e < elements.size(); e++) {
            Element element = elements.get(e);
            if (element.isNode()) {
                lastPoints.put(element.from(), starts[e + 1] - 1);
            } else {
                parents[starts[e]] = lastPoints.get(element.from());
            }
        }
        return new PointTree(elements, starts, parents, features.toArray(float[][]::new));
    }

    public int size() {
        return parents.length;
    }
}
