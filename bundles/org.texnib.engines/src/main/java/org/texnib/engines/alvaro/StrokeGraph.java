package org.texnib.engines.alvaro;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texnib.recognition.internal.cancellation.Cancellation;
import org.texnib.recognition.internal.network.PenPath;
import org.texnib.recognition.internal.parser.StrokeSet;

/** The graph of strokes that are visible and close (section 4.1). Distances are in diagonals of the symbol size. */
public final class StrokeGraph {
    /** In a scribble every stroke touches every other, so only the nearest may join it. */
    private static final int MOST_NEIGHBOURS = 8;

    private final List<PenPath> paths;
    private final double[][] gaps;

    /** Infinite between strokes that do not see each other. */
    private final double[][] distances;

    StrokeGraph(List<PenPath> paths, double unit) {
        this.paths = paths;
        gaps = new double[paths.size()][paths.size()];
        distances = new double[paths.size()][paths.size()];
        for (int i = 0; i < paths.size(); i++) {
            Cancellation.check();
            for (int j = 0; j < i; j++) {
                Sight sight = Sight.between(paths.get(i), paths.get(j));
                gaps[i][j] = sight.length() / unit;
                gaps[j][i] = gaps[i][j];
                distances[i][j] = isClear(sight, i, j) ? gaps[i][j] : Double.POSITIVE_INFINITY;
                distances[j][i] = distances[i][j];
            }
        }
    }

    /** Definition 4.3: between the closest points, whatever lies between. */
    double gap(int one, int other) {
        return gaps[one][other];
    }

    /** The least distance between strokes of the two sets that see each other (definition 4.4); else infinite. */
    double distance(StrokeSet some, StrokeSet others) {
        double least = Double.POSITIVE_INFINITY;
        int[] far = indices(others);
        for (int one : indices(some)) {
            for (int other : far) {
                least = distances[one][other] < least ? distances[one][other] : least;
            }
        }
        return least;
    }

    /**
     * Definition 4.6: the sets of up to {@link Classes#MOST_STROKES} strokes that are connected, the small ones first.
     *
     * @param closeness the threshold of definition 4.5
     * @return for each set, the least threshold that would still connect it
     */
    public Map<StrokeSet, Double> groups(double closeness) {
        List<List<Integer>> nearest = IntStream.range(0, paths.size())
                .mapToObj(stroke -> nearest(stroke, closeness))
                .toList();
        Map<StrokeSet, Double> groups = new LinkedHashMap<>();
        Map<StrokeSet, Double> last = new LinkedHashMap<>();
        for (int stroke = 0; stroke < paths.size(); stroke++) {
            last.put(StrokeSet.of(stroke), 0.0);
        }
        for (int size = 1; size < Classes.MOST_STROKES; size++) {
            Cancellation.check();
            groups.putAll(last);
            last = grown(last, nearest);
        }
        groups.putAll(last);
        return groups;
    }

    /** {@link StrokeSet#toList} without its boxing, for the parser's inner loop. */
    static int[] indices(StrokeSet strokes) {
        int[] indices = new int[strokes.size()];
        int stroke = 0;
        for (int found = 0; found < indices.length; stroke++) {
            if (strokes.has(stroke)) {
                indices[found++] = stroke;
            }
        }
        return indices;
    }

    private Map<StrokeSet, Double> grown(Map<StrokeSet, Double> groups, List<List<Integer>> nearest) {
        Map<StrokeSet, Double> grown = new LinkedHashMap<>();
        groups.forEach((group, reach) -> {
            for (int member : group.toList()) {
                for (int other : nearest.get(member)) {
                    if (!group.has(other) && nearest.get(other).contains(member)) {
                        grown.merge(
                                group.union(StrokeSet.of(other)), Math.max(reach, distances[member][other]), Math::min);
                    }
                }
            }
        });
        return grown;
    }

    private List<Integer> nearest(int stroke, double closeness) {
        return IntStream.range(0, paths.size())
                .filter(other -> other != stroke && distances[stroke][other] < closeness)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> distances[stroke][other]))
                .limit(MOST_NEIGHBOURS)
                .toList();
    }

    private boolean isClear(Sight sight, int one, int other) {
        for (int k = 0; k < paths.size(); k++) {
            if (k != one && k != other && sight.crosses(paths.get(k))) {
                return false;
            }
        }
        return true;
    }
}
