package org.texnib.recognition.internal.classifier;

import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Remembers the latest judgements, since each new stroke brings the earlier symbols back. They are kept by their exact
 * features, so no answer depends on what was read before.
 */
final class RecentLooks {
    private static final int KEPT = 256;

    private final Map<FloatBuffer, Appearance> recent = new LinkedHashMap<>(2 * KEPT, 1, true);

    Appearance of(float[] features, Function<float[], Appearance> judge) {
        FloatBuffer key = FloatBuffer.wrap(features);
        synchronized (recent) {
            Appearance known = recent.get(key);
            if (known != null) {
                return known;
            }
        }
        Appearance appearance = judge.apply(features);
        synchronized (recent) {
            recent.put(key, appearance);
            if (recent.size() > KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return appearance;
    }
}
