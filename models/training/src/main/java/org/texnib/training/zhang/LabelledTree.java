package org.texnib.training.zhang;

import org.texnib.engines.zhang.PointTree;

/**
 * A tree to learn from.
 *
 * @param labels for each of its elements, the index of the true label
 */
record LabelledTree(PointTree points, int[] labels) {
    int size() {
        return points.size();
    }
}
