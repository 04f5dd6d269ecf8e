package org.texnib.training.zhang;

import java.util.Arrays;
import java.util.List;

/**
 * A batch of trees, a row for each point, sorted by depth. The points of one depth do not depend on each other in
 * either direction, so one matrix product serves them all. Within a depth, siblings are neighbours.
 */
final class Forest {
    final List<LabelledTree> trees;

    /** By tree and point. */
    private final int[][] rows;

    /** The first row of each depth, and at last the number of rows. */
    private final int[] starts;

    /** For each row, its parent's place within the depth above. */
    private final int[] parents;

    Forest(List<LabelledTree> trees) {
        this.trees = List.copyOf(trees);
        int[][] depths = trees.stream().map(Forest::depthsOf).toArray(int[][]::new);
        starts =
                new int[Arrays.stream(depths).flatMapToInt(Arrays::stream).max().orElseThrow() + 2];
        Arrays.stream(depths).flatMapToInt(Arrays::stream).forEach(depth -> starts[depth + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        rows = new int[trees.size()][];
        parents = new int[size()];
        for (int t = 0; t < rows.length; t++) {
            int[] previous = trees.get(t).points().parents();
            rows[t] = new int[previous.length];
            for (int point = 0; point < previous.length; point++) {
                int depth = depths[t][point];
                rows[t][point] = next[depth]++;
                parents[rows[t][point]] = depth == 0 ? -1 : rows[t][previous[point]] - starts[depth - 1];
            }
        }
    }

    private static int[] depthsOf(LabelledTree tree) {
        int[] previous = tree.points().parents();
        int[] depths = new int[previous.length];
        for (int point = 1; point < depths.length; point++) {
            depths[point] = depths[previous[point]] + 1;
        }
        return depths;
    }

    int size() {
        return starts[depths()];
    }

    int depths() {
        return starts.length - 1;
    }

    int firstRow(int depth) {
        return starts[depth];
    }

    int rowCount(int depth) {
        return starts[depth + 1] - starts[depth];
    }

    int row(int tree, int point) {
        return rows[tree][point];
    }

    /**
     * Gives each point of a depth its parent's values, or else the sum of its children's. Each is the other's
     * transpose, so errors go back by the opposite choice.
     *
     * @param source so many values for each point of the depth above, or else of the depth below
     */
    void carry(int depth, boolean fromParents, float[] source, float[] target, int width) {
        if (fromParents && depth > 0) {
            for (int r = 0; r < rowCount(depth); r++) {
                System.arraycopy(source, parents[starts[depth] + r] * width, target, r * width, width);
            }
            return;
        }
        Arrays.fill(target, 0, rowCount(depth) * width, 0);
        if (!fromParents && depth + 1 < depths()) {
            sumChildren(depth + 1, source, target, width);
        }
    }

    private void sumChildren(int childDepth, float[] source, float[] target, int width) {
        int lastParent = -1;
        for (int r = 0; r < rowCount(childDepth); r++) {
            int parent = parents[starts[childDepth] + r];
            if (parent == lastParent) {
                for (int i = 0; i < width; i++) {
                    target[parent * width + i] += source[r * width + i];
                }
            } else {
                System.arraycopy(source, r * width, target, parent * width, width);
            }
            lastParent = parent;
        }
    }
}
