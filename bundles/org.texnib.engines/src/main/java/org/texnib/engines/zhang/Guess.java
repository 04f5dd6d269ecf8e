package org.texnib.engines.zhang;

import java.util.List;

/**
 * What the network makes of a node or an edge.
 *
 * @param labels the likeliest few, the best first
 * @param probability of the best, from 0 to 1
 */
record Guess(List<String> labels, double probability) {
    Guess(String label, double probability) {
        this(List.of(label), probability);
    }

    String label() {
        return labels.get(0);
    }

    /** The likelier of the two; this one if they are level. */
    Guess or(Guess other) {
        return other.probability > probability ? other : this;
    }
}
