package org.texnib.training.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.texnib.evaluation.truth.Sample;

/** Sorts an endless stream of expressions into batches of one stroke count. */
final class Buckets {
    /** Longer expressions cost the square of their length and teach little more. */
    private static final int MOST_STROKES = 56;

    private final Supplier<Sample> samples;
    private final int strokesInBatch;
    private final Map<Integer, List<Sample>> waiting = new HashMap<>();

    Buckets(Supplier<Sample> samples, int strokesInBatch) {
        this.samples = samples;
        this.strokesInBatch = strokesInBatch;
    }

    List<Sample> next() {
        while (true) {
            Sample sample = samples.get();
            int strokes = sample.ink().strokes().size();
            if (strokes <= MOST_STROKES) {
                List<Sample> bucket = waiting.computeIfAbsent(strokes, count -> new ArrayList<>());
                bucket.add(sample);
                // A lone stroke counts as several, or its bucket would seldom fill.
                if (bucket.size() * Math.max(strokes, 4) >= strokesInBatch) {
                    return waiting.remove(strokes);
                }
            }
        }
    }
}
